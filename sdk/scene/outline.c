#include "outline-private.h"

enum {
  MOST_SKIPPED = 8
};

typedef struct {
  SmapPoint from, to;
} Segment;

void
smap_outline_init (SmapOutline *self, const SmapPixels *pixels)
{
  *self = (SmapOutline){ smap_coverage_make (pixels),
                         .lines = g_array_new (FALSE, FALSE, sizeof (SmapOutlineLine)),
                         .segments = g_array_new (FALSE, FALSE, sizeof (Segment)) };
  smap_outline_reset (self);
}

void
smap_outline_clear (SmapOutline *self)
{
  smap_coverage_clear (&self->coverage);
  g_array_unref (self->lines);
  g_array_unref (self->segments);
  g_free (self->points);
}

void
smap_outline_reset (SmapOutline *self)
{
  self->n_points = 0;
  if (self->lines->len > 0)
    g_array_set_size (self->lines, 0);
  self->bounds = (SmapBox){ INFINITY, INFINITY, -INFINITY, -INFINITY };
  self->is_broken = FALSE;
}

void
smap_outline_end_line (SmapOutline *self, gboolean closed)
{
  guint n_lines = self->lines->len;
  if (self->n_points >
      (n_lines ? g_array_index (self->lines, SmapOutlineLine, n_lines - 1).end : 0))
    g_array_append_vals (self->lines, &(SmapOutlineLine){ self->n_points, closed }, 1);
}

void
smap_outline_add_arc (SmapOutline *self, SmapPoint centre, double radius, double from, double to)
{
  double n_chords = ceil (fabs (to - from) * sqrt (fabs (radius) / (8 * SMAP_TOLERANCE)));
  int n = n_chords > 1 ? (int) MIN (n_chords, 20000) : 1;
  for (int i = 0; i <= n; i++) {
    double angle = from + (to - from) * i / n;
    smap_outline_add_point (
        self, (SmapPoint){ centre.x + radius * cos (angle), centre.y + radius * sin (angle) });
  }
}

static inline SmapPoint
transformed (const cairo_matrix_t *matrix, const cairo_path_data_t *data)
{
  return (SmapPoint){ matrix->x0 + matrix->xx * data->point.x + matrix->xy * data->point.y,
                      matrix->y0 + matrix->yx * data->point.x + matrix->yy * data->point.y };
}

static void
trace_curve (SmapOutline *self, SmapPoint a, SmapPoint b, SmapPoint c, SmapPoint d)
{
  double bend = MAX (fabs (a.x - 2 * b.x + c.x) + fabs (a.y - 2 * b.y + c.y),
                     fabs (b.x - 2 * c.x + d.x) + fabs (b.y - 2 * c.y + d.y));
  int n = 1 + (int) sqrt (MIN (0.75 * bend / SMAP_TOLERANCE, 1e5));
  for (int i = 1; i < n; i++) {
    double t = (double) i / n, s = 1 - t;
    smap_outline_add_point (
        self, (SmapPoint){ s * s * (s * a.x + 3 * t * b.x) + t * t * (3 * s * c.x + t * d.x),
                           s * s * (s * a.y + 3 * t * b.y) + t * t * (3 * s * c.y + t * d.y) });
  }
  smap_outline_add_point (self, d);
}

void
smap_outline_add_path (SmapOutline *self, const cairo_path_t *path, const cairo_matrix_t *matrix)
{
  SmapPoint pen = { 0 };
  gboolean is_down = FALSE;
  for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
    const cairo_path_data_t *step = path->data + i;
    if (step->header.type == CAIRO_PATH_MOVE_TO || step->header.type == CAIRO_PATH_CLOSE_PATH) {
      smap_outline_end_line (self, TRUE);
      is_down = FALSE;
      pen = step->header.type == CAIRO_PATH_MOVE_TO ? transformed (matrix, step + 1) : pen;
      continue;
    }
    if (!is_down)
      smap_outline_add_point (self, pen);
    is_down = TRUE;
    SmapPoint end = transformed (matrix, step + step->header.length - 1);
    if (step->header.type == CAIRO_PATH_CURVE_TO)
      trace_curve (self, pen, transformed (matrix, step + 1), transformed (matrix, step + 2), end);
    else
      smap_outline_add_point (self, end);
    pen = end;
  }
  smap_outline_end_line (self, TRUE);
}

void
smap_outline_fill (SmapOutline *self, SmapCoverRule rule, SmapColour colour)
{
  SmapCoverage *coverage = &self->coverage;
  if (self->is_broken || !(colour & 0xff))
    return;
  for (gboolean more = smap_coverage_begin (coverage, self->bounds, 0); more;
       more = smap_coverage_finish_band (coverage, rule, colour))
    for (guint line = 0, i = 0; line < self->lines->len; line++)
      for (guint end = g_array_index (self->lines, SmapOutlineLine, line).end, before = end - 1;
           i < end; before = i++)
        if (MAX (self->points[before].y, self->points[i].y) > coverage->box.top &&
            MIN (self->points[before].y, self->points[i].y) < coverage->box.bottom)
          smap_coverage_add_edge (coverage, self->points[before], self->points[i]);
}

static gboolean
lies_on_the_way (SmapPoint from, SmapPoint point, SmapPoint to, double tolerance)
{
  double x = to.x - from.x, y = to.y - from.y, squared_length = x * x + y * y;
  double ahead = (point.x - from.x) * x + (point.y - from.y) * y,
         aside = (point.x - from.x) * y - (point.y - from.y) * x;
  return ahead > 0 && ahead < squared_length &&
         aside * aside < tolerance * tolerance * squared_length;
}

/* A stroke costs its width squared at every point, so those that change nothing are left out. */
static void
list_segments (SmapOutline *self, double width)
{
  SmapPixelBox clip = self->coverage.pixels->clip;
  double tolerance = SMAP_TOLERANCE * MIN (1 + width / 4, 5), reach = width / 2 + 0.5;
  g_array_set_size (self->segments, 0);
  for (guint index = 0, start = 0; index < self->lines->len; index++) {
    SmapOutlineLine line = g_array_index (self->lines, SmapOutlineLine, index);
    SmapPoint from = self->points[line.closed ? line.end - 1 : start];
    for (guint i = start + !line.closed, n_skipped = 0; i < line.end; i++) {
      SmapPoint to = self->points[i];
      if (i + 1 < line.end && n_skipped++ < MOST_SKIPPED &&
          lies_on_the_way (from, to, self->points[i + 1], tolerance))
        continue;
      if (MAX (from.x, to.x) + reach > clip.left && MIN (from.x, to.x) - reach < clip.right &&
          MAX (from.y, to.y) + reach > clip.top && MIN (from.y, to.y) - reach < clip.bottom)
        g_array_append_vals (self->segments, &(Segment){ from, to }, 1);
      from = to;
      n_skipped = 0;
    }
    start = line.end;
  }
}

void
smap_outline_stroke (SmapOutline *self, double width, SmapColour colour)
{
  SmapCoverage *coverage = &self->coverage;
  double reach = width / 2 + 0.5;
  if (self->is_broken || !(colour & 0xff) || !(width > 0) ||
      !smap_coverage_begin (coverage, self->bounds, reach))
    return;
  list_segments (self, width);
  do {
    for (guint i = 0; i < self->segments->len; i++) {
      Segment segment = g_array_index (self->segments, Segment, i);
      if (MAX (segment.from.y, segment.to.y) + reach > coverage->box.top &&
          MIN (segment.from.y, segment.to.y) - reach < coverage->box.bottom)
        smap_coverage_add_segment (coverage, segment.from, segment.to, width);
    }
  } while (smap_coverage_finish_band (coverage, SMAP_COVER_SEGMENTS, colour));
}
