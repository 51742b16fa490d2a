/* The device for images: the window and PNG files. It takes the quickest way for each shape. */
#include "outline-private.h"
#include "painter-private.h"

#define THIN_STROKE 2.1   /* up to which the shape of ends and corners cannot be seen */
#define SMALL_RADIUS 24.0 /* up to which a disc is quickest pixel by pixel */

typedef struct {
  SmapPixels pixels;
  SmapPixelBox whole;
  SmapProjection to_pixels;
  SmapOutline outline; /* the shape in hand, */
  SmapWedge disc;      /* unless that is a small disc */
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
trace_line (gpointer device, const SmapPoint *points, guint n_points, gboolean closed)
{
  Device *self = device;
  for (guint i = 0; i < n_points; i++)
    smap_outline_add_point (&self->outline, in_pixels (self, points[i]));
  smap_outline_end_line (&self->outline, closed);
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
    self->outline.is_broken = !isfinite (centre.x + centre.y);
    return;
  }
  if (whole)
    wedge.end_angle = wedge.start_angle + 2 * G_PI;
  smap_outline_add_arc (&self->outline, centre, outer, wedge.start_angle, wedge.end_angle);
  if (whole)
    smap_outline_end_line (&self->outline, TRUE);
  if (!whole || inner > 0)
    smap_outline_add_arc (&self->outline, centre, inner, wedge.end_angle, wedge.start_angle);
  smap_outline_end_line (&self->outline, TRUE);
}

static gboolean
is_upright_box (const SmapOutline *self)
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
    smap_pixels_box (&self->pixels, self->outline.bounds, (SmapBox){ 0 }, style->fill);
  if (width > THIN_STROKE)
    smap_outline_stroke (&self->outline, width, style->stroke);
  else if (width > 0)
    smap_pixels_box (&self->pixels, widened (self->outline.bounds, width / 2),
                     widened (self->outline.bounds, -width / 2), style->stroke);
}

static void
paint_path (Device *self, double width, SmapColour colour)
{
  const GArray *lines = self->outline.lines;
  const SmapPoint *points = self->outline.points;
  /* Where the lines of one translucent mark cross, it must be no darker. */
  if (width > THIN_STROKE || (lines->len > 1 && (colour & 0xff) != 0xff)) {
    smap_outline_stroke (&self->outline, width, colour);
    return;
  }
  for (guint line = 0, i = 1; width > 0 && line < lines->len; line++, i++)
    for (; i < g_array_index (lines, SmapOutlineLine, line).end; i++)
      smap_pixels_thin_line (&self->pixels, points[i - 1], points[i], width, colour);
}

/* In pixels; 0 for a stroke that cannot be seen. */
static double
stroke_width_of (const Device *self, const SmapStyle *style)
{
  double width = style->stroke & 0xff ? self->to_pixels.scale * style->stroke_width : 0;
  return width > 0 && width < SMAP_FARTHEST ? width : 0;
}

static void
paint_shape (Device *self, const SmapMark *mark)
{
  const SmapStyle *style = &mark->style;
  double width = stroke_width_of (self, style);
  if (self->disc.outer_radius > 0) {
    smap_pixels_disc (&self->pixels, self->disc.centre, self->disc.outer_radius, 0, style->fill);
    if (width > 0)
      smap_pixels_disc (&self->pixels, self->disc.centre, self->disc.outer_radius, width,
                        style->stroke);
  } else if (mark->shape == SMAP_SHAPE_PATH) {
    paint_path (self, width, style->stroke);
  } else if (is_upright_box (&self->outline)) {
    paint_box (self, style, width);
  } else {
    smap_outline_fill (&self->outline, SMAP_COVER_EVEN_ODD, style->fill);
    smap_outline_stroke (&self->outline, width, style->stroke);
  }
}

static void
finish_shape (gpointer device, const SmapMark *mark)
{
  Device *self = device;
  if (!self->outline.is_broken)
    paint_shape (self, mark);
  smap_outline_reset (&self->outline);
  self->disc.outer_radius = 0;
}

static void
draw_text (gpointer device, const SmapMark *mark, SmapPoint point, double scale)
{
  Device *self = device;
  const SmapStyle *style = &mark->style;
  g_autoptr (SmapLettering) text = smap_lettering_get (mark->label, style->font, style->align);
  SmapPoint corner = smap_text_corner (style->align, text->width, text->height);
  double halo = stroke_width_of (self, style);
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
  smap_outline_draw_text (&self->outline, text, matrix, style, halo);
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
smap_picture_draw_on_pixels (SmapDataset *data, cairo_t *cairo)
{
  static const SmapDevice calls = { begin_clip,  end_clip,     trace_line,
                                    trace_wedge, finish_shape, draw_text };
  Device self = { 0 };
  if (!find_pixels (&self, cairo, smap_picture_size (data)))
    return FALSE;
  smap_outline_init (&self.outline, &self.pixels);
  cairo_surface_flush (cairo_get_group_target (cairo));
  smap_picture_draw (data, &calls, &self);
  cairo_surface_mark_dirty (cairo_get_group_target (cairo));
  smap_outline_clear (&self.outline);
  return TRUE;
}
