#include "painter-private.h"

static gboolean
use_colour (cairo_t *cairo, SmapColour colour)
{
  cairo_set_source_rgba (cairo, (colour >> 24) / 255.0, (colour >> 16 & 0xff) / 255.0,
                         (colour >> 8 & 0xff) / 255.0, (colour & 0xff) / 255.0);
  return (colour & 0xff) != 0;
}

static void
begin_clip (gpointer cairo, SmapBox page)
{
  cairo_save (cairo);
  cairo_rectangle (cairo, page.left, page.top, page.right - page.left, page.bottom - page.top);
  cairo_clip (cairo);
  cairo_set_fill_rule (cairo, CAIRO_FILL_RULE_EVEN_ODD);
  cairo_set_line_join (cairo, CAIRO_LINE_JOIN_ROUND);
  cairo_set_line_cap (cairo, CAIRO_LINE_CAP_ROUND);
}

static void
end_clip (gpointer cairo)
{
  cairo_restore (cairo);
}

static void
trace_line (gpointer cairo, const SmapPoint *points, guint n_points, gboolean closed)
{
  cairo_new_sub_path (cairo);
  for (guint i = 0; i < n_points; i++)
    cairo_line_to (cairo, points[i].x, points[i].y);
  if (closed)
    cairo_close_path (cairo);
}

static void
trace_wedge (gpointer cairo, SmapWedge wedge)
{
  gboolean whole = wedge.end_angle - wedge.start_angle >= 2 * G_PI;
  cairo_new_sub_path (cairo);
  cairo_arc (cairo, wedge.centre.x, wedge.centre.y, wedge.outer_radius, wedge.start_angle,
             wedge.end_angle);
  if (whole && wedge.inner_radius > 0)
    cairo_new_sub_path (cairo);
  if (!whole || wedge.inner_radius > 0)
    cairo_arc_negative (cairo, wedge.centre.x, wedge.centre.y, wedge.inner_radius, wedge.end_angle,
                        wedge.start_angle);
  cairo_close_path (cairo);
}

static void
finish_shape (gpointer cairo, const SmapMark *mark)
{
  if (mark->shape != SMAP_SHAPE_PATH && use_colour (cairo, mark->style.fill))
    cairo_fill_preserve (cairo);
  cairo_set_line_width (cairo, mark->style.stroke_width);
  if (use_colour (cairo, mark->style.stroke))
    cairo_stroke_preserve (cairo);
  cairo_new_path (cairo);
}

static void
draw_text (gpointer cairo, const SmapMark *mark, SmapPoint point, double scale)
{
  SmapPlacedText text = smap_text_place (mark, point, scale);
  cairo_save (cairo);
  cairo_translate (cairo, text.point.x, text.point.y);
  cairo_rotate (cairo, mark->style.angle);
  cairo_scale (cairo, text.scale, text.scale);
  cairo_translate (cairo, text.corner.x, text.corner.y);
  if (use_colour (cairo, mark->style.stroke)) {
    pango_cairo_layout_path (cairo, text.layout);
    cairo_set_line_width (cairo, mark->style.stroke_width / text.scale);
    cairo_stroke (cairo);
  }
  use_colour (cairo, mark->style.fill);
  cairo_move_to (cairo, 0, 0);
  /* On pixels, Cairo would snap each glyph to the grid and spoil the spacing of small text. */
  if (cairo_surface_get_type (cairo_get_target (cairo)) == CAIRO_SURFACE_TYPE_PDF) {
    pango_cairo_show_layout (cairo, text.layout);
  } else {
    pango_cairo_layout_path (cairo, text.layout);
    cairo_set_fill_rule (cairo, CAIRO_FILL_RULE_WINDING);
    cairo_fill (cairo);
  }
  cairo_new_path (cairo);
  cairo_restore (cairo);
}

void
smap_picture_paint (SmapDataset *data, cairo_t *cairo)
{
  static const SmapDevice calls = { begin_clip,  end_clip,     trace_line,
                                    trace_wedge, finish_shape, draw_text };
  SmapSize size = smap_picture_size (data);
  cairo_save (cairo);
  cairo_set_source_rgb (cairo, 1, 1, 1);
  cairo_rectangle (cairo, 0, 0, size.width, size.height);
  cairo_fill (cairo);
  if (!smap_picture_draw_on_pixels (data, cairo))
    smap_picture_draw (data, &calls, cairo);
  cairo_restore (cairo);
}
