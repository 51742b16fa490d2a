/* Any outline. For a fill, each edge notes in the cells that it crosses how much it changes the
 * covered area, and a running sum along each row gives that area exactly (as in libart and
 * FreeType). A stroke with round joins is all that lies within half its width of a segment. */
#include "pixels-private.h"

enum {
  SPARE_CELLS = 8 /* beyond each row, so that four can be taken at a time */
};

SmapCoverage
smap_coverage_make (const SmapPixels *pixels)
{
  gsize widest = MAX (pixels->clip.right - pixels->clip.left, SMAP_LEAST_COVERAGE_WIDTH);
  return (SmapCoverage){ pixels,
                         .cells = g_new0 (float, (widest + SPARE_CELLS) * SMAP_BAND_HEIGHT) };
}

void
smap_coverage_clear (SmapCoverage *self)
{
  g_free (self->cells);
}

static gboolean
begin_band (SmapCoverage *self, int top)
{
  self->box.top = top;
  self->box.bottom = MIN (top + SMAP_BAND_HEIGHT, self->bottom);
  for (int row = 0; row < self->box.bottom - top; row++) {
    self->first[row] = G_MAXINT;
    self->last[row] = -1;
  }
  return top < self->bottom;
}

gboolean
smap_coverage_begin (SmapCoverage *self, SmapBox bounds, double margin)
{
  if (!smap_pixels_touched (self->pixels, bounds, margin, &self->box))
    return FALSE;
  self->bottom = self->box.bottom;
  self->stride = self->box.right - self->box.left + SPARE_CELLS;
  return begin_band (self, self->box.top);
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
  int width = self->box.right - self->box.left;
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
  cells[first] += (float) (rate * (start - left));
  cells[last] += (float) (rate * (right - end));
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
    /* From the nearest point to the first of them, as a far end is too far for floats. */
    double across = box.left + first + 0.5 - from.x;
    double foot = CLAMP ((across * run + down * rise) * inverse, 0, 1);
    float aside = (float) (across - foot * run), below = (float) (down - foot * rise);
    SmapFourShares back = (SmapFourShares){ 0 } - (float) foot,
                   on = (SmapFourShares){ 0 } + (float) (1 - foot);
    for (int x = first; x <= last; x += 4) {
      SmapFourShares offsets = SMAP_LANES + (aside + (float) (x - first));
      SmapFourShares along =
          smap_four_max ((offsets * (float) run + below * (float) rise) * (float) inverse, back);
      along = smap_four_choose (along < on, along, on);
      SmapFourShares distances =
          smap_four_lengths (offsets - along * (float) run, below - along * (float) rise);
      SmapFourShares *four = (SmapFourShares *) (cells + x);
      *four = smap_four_max (*four, smap_four_clamp ((float) reach - distances, most));
    }
  }
}

void
smap_coverage_raise (SmapCoverage *self, int x, int y, SmapFourShares shares)
{
  x -= self->box.left;
  float *cells = use_cells (self, y - self->box.top, MAX (x, 0), x + 3);
  if (x >= 0)
    *(SmapFourShares *) (cells + x) = smap_four_max (*(SmapFourShares *) (cells + x), shares);
  for (int i = -x; x < 0 && i < 4; i++)
    cells[x + i] = MAX (cells[x + i], shares[i]);
}

static inline gboolean
are_four_empty (const float *cells)
{
  guint64 halves[2];
  memcpy (halves, cells, sizeof halves);
  return (halves[0] | halves[1]) == 0;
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
    for (end = x + 1; end + 4 <= length && are_four_empty (cells + end);)
      end += 4;
    while (end < length && cells[end] == 0)
      end++;
    if (end == x + 1)
      smap_ink_pixel (ink, pixels + x, share_of (sum, rule));
    else
      smap_ink_span (ink, pixels + x, end - x, share_of (sum, rule));
  }
}

gboolean
smap_coverage_finish_band (SmapCoverage *self, SmapCoverRule rule, SmapColour colour)
{
  SmapInk ink = smap_ink (colour);
  int width = self->box.right - self->box.left;
  for (int row = 0; row < self->box.bottom - self->box.top; row++) {
    int first = self->first[row], last = self->last[row], end = MIN (last + 1, width);
    if (first > last)
      continue;
    float *cells = self->cells + row * self->stride;
    guint32 *pixels =
        self->pixels->data + (self->box.top + row) * self->pixels->stride + self->box.left;
    if (rule != SMAP_COVER_SEGMENTS)
      fill_row (cells + first, end - first, rule, &ink, pixels + first);
    for (int x = first; rule == SMAP_COVER_SEGMENTS && x < end; x += 4)
      if (!are_four_empty (cells + x))
        smap_ink_four (&ink, pixels + x, *(SmapFourShares *) (cells + x), width - x);
    memset (cells + first, 0, (last + 4 - first) * sizeof (float));
  }
  return begin_band (self, self->box.bottom);
}
