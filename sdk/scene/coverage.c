/* Any outline. For a fill, each edge notes in the cells that it crosses how much it changes the
 * covered area, and a running sum along each row gives that area exactly (as in libart and
 * FreeType). A stroke with round joins is all that lies within half its width of a segment. */
#include "pixels-private.h"

SmapCoverage
smap_coverage_make (const SmapPixels *pixels)
{
  gsize n_rows = MAX (pixels->clip.bottom - pixels->clip.top, 1);
  return (SmapCoverage){ pixels, .first = g_new (int, n_rows), .last = g_new (int, n_rows) };
}

void
smap_coverage_clear (SmapCoverage *self)
{
  g_free (self->cells);
  g_free (self->first);
  g_free (self->last);
}

gboolean
smap_coverage_begin (SmapCoverage *self, SmapBox bounds, double margin)
{
  if (!smap_pixels_touched (self->pixels, bounds, margin, &self->box))
    return FALSE;
  gsize n_rows = self->box.bottom - self->box.top;
  self->stride = self->box.right - self->box.left + 2;
  if (n_rows * self->stride > self->capacity) {
    g_free (self->cells);
    self->capacity = MAX (n_rows * self->stride, 2 * self->capacity);
    self->cells = g_new0 (float, self->capacity);
  }
  for (gsize row = 0; row < n_rows; row++) {
    self->first[row] = G_MAXINT;
    self->last[row] = -1;
  }
  return TRUE;
}

static inline float *
use_cells (SmapCoverage *self, int row, int first, int last)
{
  self->first[row] = MIN (self->first[row], first);
  self->last[row] = MAX (self->last[row], last);
  return self->cells + row * self->stride;
}

/* An edge's passage through one row, between @left and @right, in which it climbs or falls by
 * @height. What lies to the left of the cells counts as at their edge. */
static inline void
add_passage (SmapCoverage *self, int row, double left, double right, double height)
{
  int width = (int) self->stride - 2;
  double start = CLAMP (left, 0, width), end = CLAMP (right, 0, width);
  int first = (int) start, last = (int) end;
  float *cells = use_cells (self, row, first, last + 1);
  if (start == end || (first == last && left >= 0 && right <= width)) {
    double beyond = height * ((start + end) / 2 - first);
    cells[first] += (float) (height - beyond);
    cells[first + 1] += (float) beyond;
    return;
  }
  double rate = height / (right - left);
  cells[0] += (float) (rate * (start - left));
  cells[width] += (float) (rate * (right - end));
  for (int x = first; x <= last; x++) {
    double from = MAX (start, x), to = MIN (end, x + 1), part = rate * (to - from);
    double beyond = part * ((from + to) / 2 - x);
    cells[x] += (float) (part - beyond);
    cells[x + 1] += (float) beyond;
  }
}

void
smap_coverage_add_edge (SmapCoverage *self, SmapPoint from, SmapPoint to)
{
  double top = MAX (MIN (from.y, to.y), self->box.top),
         bottom = MIN (MAX (from.y, to.y), self->box.bottom);
  if (!(bottom - top > 1e-9))
    return;
  double slope = (to.x - from.x) / (to.y - from.y), sign = to.y > from.y ? 1 : -1;
  double x = from.x + slope * (top - from.y) - self->box.left;
  for (int y = (int) top; y < bottom; y++) {
    double height = MIN (bottom, y + 1) - MAX (top, y), next = x + slope * height;
    add_passage (self, y - self->box.top, MIN (x, next), MAX (x, next), sign * height);
    x = next;
  }
}

void
smap_coverage_add_segment (SmapCoverage *self, SmapPoint from, SmapPoint to, double width)
{
  SmapPixelBox box = self->box;
  double reach = width / 2 + 0.5, run = to.x - from.x, rise = to.y - from.y;
  double left = MAX (MIN (from.x, to.x) - reach, box.left),
         right = MIN (MAX (from.x, to.x) + reach, box.right);
  double top = MAX (MIN (from.y, to.y) - reach, box.top),
         bottom = MIN (MAX (from.y, to.y) + reach, box.bottom);
  if (!(left < right && top < bottom))
    return;
  double squared_length = MAX (run * run + rise * rise, 1e-12), inverse = 1 / squared_length;
  /* Of a long segment's bounds, each row needs only the stretch round its crossing. */
  gboolean is_long = fabs (rise) > 1 && fabs (run) > 4;
  double slope = is_long ? run / rise : 0,
         spread = is_long ? reach * sqrt (squared_length) / fabs (rise) : INFINITY;
  float most = (float) MIN (width, 1);
  for (int y = (int) (top + 0.5); y + 0.5 < bottom; y++) {
    double down = y + 0.5 - from.y, crossing = from.x + slope * down;
    double start = MAX (left, crossing - spread), end = MIN (right, crossing + spread);
    if (start >= end)
      continue;
    int first = (int) (start + 0.5) - box.left, last = (int) (end + 0.5) - box.left - 1;
    float *cells = use_cells (self, y - box.top, first, last);
    for (int x = first; x <= last; x++) {
      double across = box.left + x + 0.5 - from.x, along = (across * run + down * rise) * inverse;
      along = MAX (along, 0);
      along = MIN (along, 1);
      float aside = (float) (across - along * run), below = (float) (down - along * rise);
      float share = MIN ((float) reach - sqrtf (aside * aside + below * below), most);
      cells[x] = MAX (cells[x], share);
    }
  }
}

static inline float
share_of (float sum, SmapCoverRule rule)
{
  sum = fabsf (sum);
  if (rule == SMAP_COVER_NONZERO)
    return MIN (sum, 1);
  sum -= (float) (2 * (int) (sum / 2));
  return MIN (sum, 2 - sum);
}

static void
fill_row (const float *cells, int length, SmapCoverRule rule, const SmapInk *ink, guint32 *pixels)
{
  float sum = 0;
  for (int x = 0, end; x < length; x = end) {
    sum += cells[x];
    for (end = x + 1; end < length && cells[end] == 0;)
      end++;
    if (end == x + 1)
      smap_ink_pixel (ink, pixels + x, share_of (sum, rule));
    else
      smap_ink_span (ink, pixels + x, end - x, share_of (sum, rule));
  }
}

void
smap_coverage_finish (SmapCoverage *self, SmapCoverRule rule, SmapColour colour)
{
  SmapInk ink = smap_ink (colour);
  for (int row = 0; row < self->box.bottom - self->box.top; row++) {
    int first = self->first[row], last = self->last[row], width = (int) self->stride - 2;
    if (first > last)
      continue;
    float *cells = self->cells + row * self->stride;
    guint32 *pixels =
        self->pixels->data + (self->box.top + row) * self->pixels->stride + self->box.left;
    if (rule != SMAP_COVER_SEGMENTS)
      fill_row (cells + first, MIN (last + 1, width) - first, rule, &ink, pixels + first);
    for (int x = first; rule == SMAP_COVER_SEGMENTS && x <= last; x++)
      if (cells[x] > 0)
        smap_ink_pixel (&ink, pixels + x, cells[x]);
    memset (cells + first, 0, (last + 1 - first) * sizeof (float));
    cells[0] = cells[width] = 0;
  }
}
