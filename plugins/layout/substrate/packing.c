#include "packing.h"

#define PITCH 1.2 /* from one node to the next, in diameters */

enum {
  HALVINGS = 18
};

/* The end of the column that starts at @first. A column is as wide as its first node. */
static guint
end_column (const Packing *self, guint first, double height, double *used)
{
  guint end = first + 1;
  *used = self->diameters[first];
  while (end < self->n_nodes && *used + self->diameters[end] <= height)
    *used += self->diameters[end++];
  return end;
}

/* The width of columns of that height. It stops counting once that is over @limit. */
static double
measure_width (const Packing *self, double height, double limit)
{
  double width = 0, used;
  for (guint first = 0; first < self->n_nodes && width <= limit;
       first = end_column (self, first, height, &used))
    width += self->diameters[first];
  return width;
}

/* In the units of the diameters. */
static SmapSize
measure_room (const Packing *self, double scale)
{
  return (SmapSize){ (self->box.right - self->box.left) / (PITCH * scale),
                     (self->box.bottom - self->box.top) / (PITCH * scale) };
}

static gboolean
has_room (const Packing *self, double scale)
{
  SmapSize room = measure_room (self, scale);
  return self->diameters[0] <= room.height &&
         measure_width (self, room.height, room.width) <= room.width;
}

double
packing_fit (const Packing *self, double most)
{
  if (has_room (self, most))
    return most;
  double low = 0, high = most;
  for (int i = 0; i < HALVINGS; i++) {
    double middle = (low + high) / 2;
    *(has_room (self, middle) ? &low : &high) = middle;
  }
  return low;
}

/* Columns are as low as they can be without taking more width than is meant for them. */
static double
choose_height (const Packing *self, SmapSize room)
{
  double width = self->spreads_across ? room.width : measure_width (self, room.height, INFINITY);
  if (self->spreads_across && self->spreads_down) {
    double area = 0;
    for (guint i = 0; i < self->n_nodes; i++)
      area += self->diameters[i] * self->diameters[i];
    width = MIN (width, MAX (sqrt (area * room.width / room.height), self->diameters[0]));
  }
  double low = 0, high = room.height;
  for (int i = 0; i < HALVINGS; i++) {
    double middle = (low + high) / 2;
    *(measure_width (self, middle, width) <= width ? &high : &low) = middle;
  }
  return MAX (high, self->diameters[0]);
}

void
packing_place (const Packing *self, double scale, SmapPoint *centres)
{
  SmapSize room = measure_room (self, scale);
  double height = choose_height (self, room), width = measure_width (self, height, INFINITY);
  double across = self->spreads_across ? room.width / width : 1, unit = PITCH * scale;
  double x = (room.width - across * width) / 2, used;
  for (guint first = 0, end; first < self->n_nodes; first = end) {
    end = end_column (self, first, height, &used);
    double gap = self->spreads_down ? (room.height - used) / (end - first) : 0;
    double y = self->spreads_down ? gap / 2 : (room.height - height) / 2;
    for (guint i = first; i < end; i++) {
      centres[i] = (SmapPoint){ self->box.left + unit * (x + across * self->diameters[first] / 2),
                                self->box.top + unit * (y + self->diameters[i] / 2) };
      y += self->diameters[i] + gap;
    }
    x += across * self->diameters[first];
  }
}
