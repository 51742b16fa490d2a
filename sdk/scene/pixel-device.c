/* The device for images: the window and PNG files. It takes the quickest way for each shape. */
#include "painter-private.h"
#include "pixels-private.h"

#define TOLERANCE 0.05    /* pixels by which a chord may leave its curve */
#define THIN_STROKE 2.1   /* up to which the shape of ends and corners cannot be seen */
#define SMALL_RADIUS 24.0 /* up to which a disc is quickest pixel by pixel */
#define FARTHEST 1e15

typedef struct {
  guint end;
  gboolean closed;
} Line;

typedef struct {
  SmapPixels pixels;
  SmapPixelBox whole;
  SmapProjection to_pixels;
  SmapCoverage coverage;

  /* The shape in hand: lines, or else a small disc. */
  SmapPoint *points;
  guint n_points, capacity;
  GArray *lines;
  SmapBox bounds;
  gboolean is_broken; /* by a point that is no number */
  SmapWedge disc;
} Device;

static SmapPoint
in_pixels (const Device *self, SmapPoint point)
{
  return (SmapPoint){ self->to_pixels.offset.x + self->to_pixels.scale * point.x,
                      self->to_pixels.offset.y + self->to_pixels.scale * point.y };
}

static SmapPixelBox
clip_within (const Device *self, SmapPixelBox limit, SmapBox box)
{
  SmapPoint first = in_pixels (self, (SmapPoint){ box.left, box.top }),
            last = in_pixels (self, (SmapPoint){ box.right, box.bottom });
  return (SmapPixelBox){ (int) lround (CLAMP (first.x, limit.left, limit.right)),
                         (int) lround (CLAMP (first.y, limit.top, limit.bottom)),
                         (int) lround (CLAMP (last.x, limit.left, limit.right)),
                         (int) lround (CLAMP (last.y, limit.top, limit.bottom)) };
}

static void
begin_clip (gpointer device, SmapBox box)
{
  Device *self = device;
  self->pixels.clip = clip_within (self, self->whole, box);
}

static void
end_clip (gpointer device)
{
}

static void
forget_shape (Device *self)
{
  self->n_points = 0;
  g_array_set_size (self->lines, 0);
  self->bounds = (SmapBox){ INFINITY, INFINITY, -INFINITY, -INFINITY };
  self->is_broken = FALSE;
  self->disc.outer_radius = 0;
}

static inline void
add_point (Device *self, SmapPoint point)
{
  if (self->n_points == self->capacity) {
    self->capacity = 2 * self->capacity + 256;
    self->points = g_renew (SmapPoint, self->points, self->capacity);
  }
  self->points[self->n_points++] = point;
  self->is_broken |= !(fabs (point.x) + fabs (point.y) < FARTHEST);
  self->bounds = (SmapBox){ MIN (self->bounds.left, point.x), MIN (self->bounds.top, point.y),
                            MAX (self->bounds.right, point.x), MAX (self->bounds.bottom, point.y) };
}

static void
end_line (Device *self, gboolean closed)
{
  guint start = self->lines->len ? g_array_index (self->lines, Line, self->lines->len - 1).end : 0;
  if (self->n_points > start)
    g_array_append_vals (self->lines, &(Line){ self->n_points, closed }, 1);
}

static void
trace_line (gpointer device, const SmapPoint *points, guint n_points, gboolean closed)
{
  for (guint i = 0; i < n_points; i++)
    add_point (device, in_pixels (device, points[i]));
  end_line (device, closed);
}

static void
trace_arc (Device *self, SmapPoint centre, double radius, double from, double to)
{
  double n_chords = ceil (fabs (to - from) * sqrt (fabs (radius) / (8 * TOLERANCE)));
  int n = n_chords > 1 ? (int) MIN (n_chords, 20000) : 1;
  for (int i = 0; i <= n; i++) {
    double angle = from + (to - from) * i / n;
    add_point (self,
               (SmapPoint){ centre.x + radius * cos (angle), centre.y + radius * sin (angle) });
  }
}

static void
trace_wedge (gpointer device, SmapWedge wedge)
{
  Device *self = device;
  gboolean whole = wedge.end_angle - wedge.start_angle >= 2 * G_PI;
  SmapPoint centre = in_pixels (self, wedge.centre);
  double outer = self->to_pixels.scale * wedge.outer_radius,
         inner = self->to_pixels.scale * wedge.inner_radius;
  if (whole && inner <= 0 && outer <= SMALL_RADIUS) {
    self->disc = (SmapWedge){ centre, 0, outer };
    self->is_broken = !isfinite (centre.x + centre.y);
    return;
  }
  if (whole)
    wedge.end_angle = wedge.start_angle + 2 * G_PI;
  trace_arc (self, centre, outer, wedge.start_angle, wedge.end_angle);
  if (whole)
    end_line (self, TRUE);
  if (!whole || inner > 0)
    trace_arc (self, centre, inner, wedge.end_angle, wedge.start_angle);
  end_line (self, TRUE);
}

static void
fill_lines (Device *self, SmapCoverRule rule, SmapColour colour)
{
  if (!(colour & 0xff) || !smap_coverage_begin (&self->coverage, self->bounds, 0))
    return;
  for (guint line = 0, i = 0; line < self->lines->len; line++)
    for (guint end = g_array_index (self->lines, Line, line).end, before = end - 1; i < end;
         before = i++)
      smap_coverage_add_edge (&self->coverage, self->points[before], self->points[i]);
  smap_coverage_finish (&self->coverage, rule, colour);
}

static void
stroke_lines (Device *self, double width, SmapColour colour)
{
  if (!(colour & 0xff) || !(width > 0) ||
      !smap_coverage_begin (&self->coverage, self->bounds, width / 2 + 0.5))
    return;
  /* Points this close together change nothing that can be seen. */
  double least_step = CLAMP (width / 2, 0.5, 1.5);
  for (guint index = 0, start = 0; index < self->lines->len; index++) {
    Line line = g_array_index (self->lines, Line, index);
    SmapPoint from = self->points[line.closed ? line.end - 1 : start];
    for (guint i = start + !line.closed; i < line.end; i++) {
      SmapPoint to = self->points[i], next = self->points[MIN (i + 1, line.end - 1)];
      if (i + 1 < line.end && fabs (next.x - from.x) + fabs (next.y - from.y) < 2 * least_step &&
          fabs (to.x - from.x) + fabs (to.y - from.y) < least_step)
        continue;
      smap_coverage_add_segment (&self->coverage, from, to, width);
      from = to;
    }
    start = line.end;
  }
  smap_coverage_finish (&self->coverage, SMAP_COVER_SEGMENTS, colour);
}

static gboolean
is_upright_box (const Device *self)
{
  const SmapPoint *corner = self->points;
  return self->n_points == 4 && self->lines->len == 1 && corner[0].y == corner[1].y &&
         corner[1].x == corner[2].x && corner[2].y == corner[3].y && corner[3].x == corner[0].x;
}

static SmapBox
widened (SmapBox box, double margin)
{
  return (SmapBox){ box.left - margin, box.top - margin, box.right + margin, box.bottom + margin };
}

static void
paint_box (Device *self, const SmapStyle *style, double width)
{
  if (style->fill & 0xff)
    smap_pixels_box (&self->pixels, self->bounds, (SmapBox){ 0 }, style->fill);
  if (width > THIN_STROKE)
    stroke_lines (self, width, style->stroke);
  else if (width > 0)
    smap_pixels_box (&self->pixels, widened (self->bounds, width / 2),
                     widened (self->bounds, -width / 2), style->stroke);
}

static void
paint_path (Device *self, double width, SmapColour colour)
{
  /* Where the lines of one translucent mark cross, it must be no darker. */
  if (width > THIN_STROKE || (self->lines->len > 1 && (colour & 0xff) != 0xff)) {
    stroke_lines (self, width, colour);
    return;
  }
  for (guint line = 0, i = 1; width > 0 && line < self->lines->len; line++, i++)
    for (; i < g_array_index (self->lines, Line, line).end; i++)
      smap_pixels_thin_line (&self->pixels, self->points[i - 1], self->points[i], width, colour);
}

static void
paint_shape (Device *self, const SmapMark *mark)
{
  const SmapStyle *style = &mark->style;
  double width = style->stroke & 0xff ? self->to_pixels.scale * style->stroke_width : 0;
  width = width > 0 && width < FARTHEST ? width : 0;
  if (self->disc.outer_radius > 0) {
    smap_pixels_disc (&self->pixels, self->disc.centre, self->disc.outer_radius, 0, style->fill);
    if (width > 0)
      smap_pixels_disc (&self->pixels, self->disc.centre, self->disc.outer_radius, width,
                        style->stroke);
  } else if (mark->shape == SMAP_SHAPE_PATH) {
    paint_path (self, width, style->stroke);
  } else if (is_upright_box (self)) {
    paint_box (self, style, width);
  } else {
    fill_lines (self, SMAP_COVER_EVEN_ODD, style->fill);
    stroke_lines (self, width, style->stroke);
  }
}

static void
finish_shape (gpointer device, const SmapMark *mark)
{
  if (!((Device *) device)->is_broken)
    paint_shape (device, mark);
  forget_shape (device);
}

static inline SmapPoint
transformed (const cairo_matrix_t *matrix, const cairo_path_data_t *data)
{
  return (SmapPoint){ matrix->x0 + matrix->xx * data->point.x + matrix->xy * data->point.y,
                      matrix->y0 + matrix->yx * data->point.x + matrix->yy * data->point.y };
}

static void
trace_curve (Device *self, SmapPoint a, SmapPoint b, SmapPoint c, SmapPoint d)
{
  double bend = MAX (fabs (a.x - 2 * b.x + c.x) + fabs (a.y - 2 * b.y + c.y),
                     fabs (b.x - 2 * c.x + d.x) + fabs (b.y - 2 * c.y + d.y));
  int n = 1 + (int) sqrt (MIN (0.75 * bend / TOLERANCE, 1e5));
  for (int i = 1; i < n; i++) {
    double t = (double) i / n, s = 1 - t;
    add_point (self,
               (SmapPoint){ s * s * (s * a.x + 3 * t * b.x) + t * t * (3 * s * c.x + t * d.x),
                            s * s * (s * a.y + 3 * t * b.y) + t * t * (3 * s * c.y + t * d.y) });
  }
  add_point (self, d);
}

static void
trace_glyph (Device *self, const SmapGlyph *glyph, cairo_matrix_t matrix)
{
  const cairo_path_t *path = *glyph->outline;
  matrix.x0 += matrix.xx * glyph->x + matrix.xy * glyph->y;
  matrix.y0 += matrix.yx * glyph->x + matrix.yy * glyph->y;
  SmapPoint pen = { 0 };
  gboolean is_down = FALSE;
  for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
    const cairo_path_data_t *step = path->data + i;
    if (step->header.type == CAIRO_PATH_MOVE_TO || step->header.type == CAIRO_PATH_CLOSE_PATH) {
      end_line (self, TRUE);
      is_down = FALSE;
      pen = step->header.type == CAIRO_PATH_MOVE_TO ? transformed (&matrix, step + 1) : pen;
      continue;
    }
    if (!is_down)
      add_point (self, pen);
    is_down = TRUE;
    SmapPoint end = transformed (&matrix, step + step->header.length - 1);
    if (step->header.type == CAIRO_PATH_CURVE_TO)
      trace_curve (self, pen, transformed (&matrix, step + 1), transformed (&matrix, step + 2),
                   end);
    else
      add_point (self, end);
    pen = end;
  }
  end_line (self, TRUE);
}

static void
draw_text (gpointer device, const SmapMark *mark, SmapPoint point, double scale)
{
  Device *self = device;
  const SmapStyle *style = &mark->style;
  g_autoptr (SmapLettering) text = smap_lettering_get (mark->label, style->font, style->align);
  SmapPoint corner = smap_text_corner (style->align, text->width, text->height);
  double halo = self->to_pixels.scale * style->stroke_width;
  point = in_pixels (self, point);
  scale *= self->to_pixels.scale;
  double reach = halo + scale * ((double) text->width + text->height) / PANGO_SCALE;
  SmapPixelBox near;
  if (!isfinite (point.x + point.y + reach + style->angle) ||
      !smap_pixels_touched (&self->pixels, (SmapBox){ point.x, point.y, point.x, point.y }, reach,
                            &near))
    return;
  cairo_matrix_t matrix;
  cairo_matrix_init_translate (&matrix, point.x, point.y);
  cairo_matrix_rotate (&matrix, style->angle);
  cairo_matrix_scale (&matrix, scale, scale);
  cairo_matrix_translate (&matrix, corner.x, corner.y);
  for (guint i = 0; i < text->n_glyphs; i++)
    trace_glyph (self, text->glyphs + i, matrix);
  if (!self->is_broken) {
    stroke_lines (self, halo, style->stroke);
    fill_lines (self, SMAP_COVER_NONZERO, style->fill);
  }
  forget_shape (self);
}

static gboolean
find_pixels (Device *self, cairo_t *cairo, SmapSize size)
{
  cairo_surface_t *surface = cairo_get_group_target (cairo);
  if (cairo_status (cairo) || cairo_surface_get_type (surface) != CAIRO_SURFACE_TYPE_IMAGE ||
      cairo_image_surface_get_format (surface) > CAIRO_FORMAT_RGB24)
    return FALSE;
  cairo_matrix_t matrix;
  cairo_get_matrix (cairo, &matrix);
  SmapPoint scale, offset;
  cairo_surface_get_device_scale (surface, &scale.x, &scale.y);
  cairo_surface_get_device_offset (surface, &offset.x, &offset.y);
  self->to_pixels =
      (SmapProjection){ scale.x * matrix.xx,
                        { offset.x + scale.x * matrix.x0, offset.y + scale.y * matrix.y0 } };
  SmapPixelBox image = { 0, 0, cairo_image_surface_get_width (surface),
                         cairo_image_surface_get_height (surface) };
  cairo_rectangle_list_t *clip = cairo_copy_clip_rectangle_list (cairo);
  gboolean is_plain = !clip->status && clip->num_rectangles == 1;
  cairo_rectangle_list_destroy (clip);
  SmapBox extents;
  cairo_clip_extents (cairo, &extents.left, &extents.top, &extents.right, &extents.bottom);
  self->whole = clip_within (self, clip_within (self, image, extents),
                             (SmapBox){ 0, 0, size.width, size.height });
  self->pixels =
      (SmapPixels){ (guint32 *) cairo_image_surface_get_data (surface),
                    cairo_image_surface_get_stride (surface) / sizeof (guint32), self->whole };
  return is_plain && self->pixels.data && matrix.xy == 0 && matrix.yx == 0 &&
         self->to_pixels.scale > 0 && self->to_pixels.scale == scale.y * matrix.yy;
}

gboolean
smap_figure_draw_on_pixels (SmapDataset *data, cairo_t *cairo)
{
  static const SmapDevice calls = { begin_clip,  end_clip,     trace_line,
                                    trace_wedge, finish_shape, draw_text };
  Device self = { 0 };
  if (!find_pixels (&self, cairo, smap_figure_size (data)))
    return FALSE;
  self.coverage = smap_coverage_make (&self.pixels);
  self.lines = g_array_new (FALSE, FALSE, sizeof (Line));
  forget_shape (&self);
  cairo_surface_flush (cairo_get_group_target (cairo));
  smap_figure_draw (data, &calls, &self);
  cairo_surface_mark_dirty (cairo_get_group_target (cairo));
  smap_coverage_clear (&self.coverage);
  g_array_unref (self.lines);
  g_free (self.points);
  return TRUE;
}
