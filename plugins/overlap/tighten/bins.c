#include "bins.h"

Bins *
bins_new (SmapBox area, guint n_bins)
{
  Bins *self = g_new (Bins, 1);
  area.right = MAX (area.right, area.left + 1e-9);
  area.bottom = MAX (area.bottom, area.top + 1e-9);
  double across = sqrt (n_bins * (area.right - area.left) / (area.bottom - area.top) / 3);
  self->area = area;
  self->width = (int) CLAMP (across, 1, MAX (n_bins, 1));
  self->height = MAX (1, (int) n_bins / self->width);
  self->bins = g_new0 (Bin, (gsize) self->width * self->height);
  return self;
}

void
bins_free (Bins *self)
{
  for (int i = 0; i < self->width * self->height; i++)
    g_free (self->bins[i].boxes);
  g_free (self->bins);
  g_free (self);
}

static int
bin_of (double place, int count)
{
  return place > 0 ? (int) MIN (place, count - 1) : 0;
}

BinRange
bins_under (const Bins *self, SmapPoint centre, SmapSize half_size)
{
  double across = self->width / (self->area.right - self->area.left),
         down = self->height / (self->area.bottom - self->area.top);
  double x = centre.x - self->area.left, y = centre.y - self->area.top;
  return (BinRange){ bin_of ((x - half_size.width) * across, self->width),
                     bin_of ((y - half_size.height) * down, self->height),
                     bin_of ((x + half_size.width) * across, self->width),
                     bin_of ((y + half_size.height) * down, self->height) };
}

void
bins_add (Bins *self, BinRange range, guint box)
{
  for (int y = range.top; y <= range.bottom; y++)
    for (int x = range.left; x <= range.right; x++) {
      Bin *bin = self->bins + y * self->width + x;
      if (bin->length == bin->room) {
        bin->room = 2 * bin->room + 8;
        bin->boxes = g_renew (guint, bin->boxes, bin->room);
      }
      bin->boxes[bin->length++] = box;
    }
}

void
bins_remove (Bins *self, BinRange range, guint box)
{
  for (int y = range.top; y <= range.bottom; y++)
    for (int x = range.left; x <= range.right; x++) {
      Bin *bin = self->bins + y * self->width + x;
      guint i = 0;
      while (bin->boxes[i] != box)
        i++;
      bin->boxes[i] = bin->boxes[--bin->length];
    }
}
