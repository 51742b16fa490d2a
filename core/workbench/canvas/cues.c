/* What the canvas draws over the figure, and no export has. */
#include "canvas-private.h"
#include "tooltip.h"

enum {
  CAPTION_WIDTH = 340,
  CAPTION_PADDING = 7
};

/* Dark on a pale edge, so that it shows on any colour. */
static void
stroke_cue (cairo_t *cairo, double width)
{
  cairo_set_line_join (cairo, CAIRO_LINE_JOIN_ROUND);
  cairo_set_source_rgba (cairo, 1, 1, 1, 0.7);
  cairo_set_line_width (cairo, width + 2);
  cairo_stroke_preserve (cairo);
  cairo_set_source_rgb (cairo, 0.1, 0.37, 0.75);
  cairo_set_line_width (cairo, width);
  cairo_stroke (cairo);
}

/* Returns the bounds of the outline. */
static SmapBox
outline (Canvas *self, SmapScene *scene, SmapMark *mark, double width, cairo_t *cairo)
{
  SmapMark *body = targets_body (canvas_targets (self, scene), mark);
  SmapProjection projection = camera_projection (scene, body);
  SmapWedge disc = smap_mark_wedge (body);
  cairo_save (cairo);
  trace_box (cairo,
             smap_mark_style (body)->on_page ? smap_scene_page (scene) : smap_scene_frame (scene));
  cairo_clip (cairo);
  if (smap_mark_shape (body) == SMAP_SHAPE_CIRCLE) {
    SmapPoint centre = project (projection, disc.centre);
    cairo_arc (cairo, centre.x, centre.y, projection.scale * disc.outer_radius + 2.5, 0, 2 * G_PI);
  } else {
    shape_trace (body, projection, cairo);
  }
  stroke_cue (cairo, width);
  cairo_restore (cairo);
  return project_box (projection, smap_mark_bounds (body));
}

/* GTK shows no tooltip for the keyboard unless it is asked to. */
static void
draw_caption (Canvas *self, SmapMark *mark, SmapBox beside, cairo_t *cairo)
{
  GtkWidget *widget = GTK_WIDGET (self);
  g_autofree char *text = tooltip_text (mark, session_narrowed (self->session)->selection);
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (widget, text);
  pango_layout_set_width (layout, CAPTION_WIDTH * PANGO_SCALE);
  pango_layout_set_wrap (layout, PANGO_WRAP_WORD_CHAR);
  int width, height;
  pango_layout_get_pixel_size (layout, &width, &height);
  width += 2 * CAPTION_PADDING;
  height += 2 * CAPTION_PADDING;
  double rightmost = gtk_widget_get_allocated_width (widget) - width,
         lowest = gtk_widget_get_allocated_height (widget) - height;
  double x = round (MAX (0, MIN (box_middle (beside).x - width / 2.0, rightmost))),
         y = round (
             MAX (0, beside.bottom + 8 <= lowest ? beside.bottom + 8 : beside.top - 8 - height));
  cairo_set_source_rgba (cairo, 0.1, 0.1, 0.1, 0.88);
  cairo_rectangle (cairo, x, y, width, height);
  cairo_fill (cairo);
  cairo_set_source_rgb (cairo, 1, 1, 1);
  cairo_move_to (cairo, x + CAPTION_PADDING, y + CAPTION_PADDING);
  pango_cairo_show_layout (cairo, layout);
  cairo_new_path (cairo);
}

static void
draw_lasso (const GArray *lasso, cairo_t *cairo)
{
  for (guint i = 0; i < lasso->len; i++)
    cairo_line_to (cairo, g_array_index (lasso, SmapPoint, i).x,
                   g_array_index (lasso, SmapPoint, i).y);
  cairo_close_path (cairo);
  cairo_set_fill_rule (cairo, CAIRO_FILL_RULE_EVEN_ODD);
  cairo_set_source_rgba (cairo, 0.1, 0.37, 0.75, 0.12);
  cairo_fill_preserve (cairo);
  stroke_cue (cairo, 1.5);
}

void
cues_draw (Canvas *self, cairo_t *cairo)
{
  if (self->lasso->len > 0)
    draw_lasso (self->lasso, cairo);
  if (!self->picture || self->is_dragging || self->camera_timer || self->from)
    return;
  SmapScene *scene;
  SmapMark *mark = canvas_find (self, &self->cursor, &scene);
  if (mark && gtk_widget_is_focus (GTK_WIDGET (self))) {
    draw_caption (self, mark, outline (self, scene, mark, 2.5, cairo), cairo);
    return;
  }
  mark = canvas_mark_at (self, self->pointer, &scene);
  if (mark)
    outline (self, scene, mark, 1.5, cairo);
}
