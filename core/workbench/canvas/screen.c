/* Puts the easel's last picture on the screen. Where a camera has moved on since, that view of it
 * is moved to suit, so a gesture never waits for the painter. */
#include "canvas-private.h"

/* The colour of a box that lies still under the whole frame, such as a sea. */
static SmapColour
ground_colour (SmapScene *scene)
{
  SmapPoint middle = box_middle (smap_scene_frame (scene));
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    const SmapStyle *style = smap_mark_style (mark);
    if (style->on_page && style->layer <= SMAP_LAYER_GROUND && (style->fill & 0xff) == 0xff &&
        shape_holds (mark, middle))
      return style->fill;
  }
  return 0xffffffff;
}

/* The picture is sent to the display once, and not again for each frame that shows it. */
static void
upload (Canvas *self)
{
  const Picture *picture = self->picture;
  SmapSize size = smap_picture_size (picture->figure);
  if (!self->screen || size.width != self->screen_size.width ||
      size.height != self->screen_size.height ||
      self->screen_scale != gtk_widget_get_scale_factor (GTK_WIDGET (self))) {
    cairo_surface_destroy (self->screen);
    self->screen = gdk_window_create_similar_surface (gtk_widget_get_window (GTK_WIDGET (self)),
                                                      CAIRO_CONTENT_COLOR, (int) size.width,
                                                      (int) size.height);
    self->screen_size = size;
    self->screen_scale = gtk_widget_get_scale_factor (GTK_WIDGET (self));
  }
  cairo_t *cairo = cairo_create (self->screen);
  cairo_set_operator (cairo, CAIRO_OPERATOR_SOURCE);
  cairo_set_source_surface (cairo, picture->bitmap, 0, 0);
  cairo_paint (cairo);
  cairo_destroy (cairo);
}

static SmapBox
whole_pixels_in (SmapBox box)
{
  return (SmapBox){ ceil (box.left), ceil (box.top), floor (box.right), floor (box.bottom) };
}

/* Fills @box with the source, and takes it out of the clip, so that no pixel is painted twice. */
static void
fill_once (SmapBox box, cairo_t *cairo)
{
  SmapBox all;
  cairo_clip_extents (cairo, &all.left, &all.top, &all.right, &all.bottom);
  if (!(box.left < box.right && box.top < box.bottom))
    return;
  trace_box (cairo, box);
  cairo_fill (cairo);
  trace_box (cairo, all);
  trace_box (cairo, box);
  cairo_clip (cairo);
}

static void
move_view (cairo_surface_t *surface, SmapScene *painted, SmapCamera camera, cairo_t *cairo)
{
  SmapProjection then = camera_projection (painted, NULL),
                 now = smap_scene_projection_through (painted, camera);
  SmapBox frame = smap_scene_frame (painted);
  /* The frame's own rule stays where it is. */
  frame = whole_pixels_in (
      (SmapBox){ frame.left + 1, frame.top + 1, frame.right - 1, frame.bottom - 1 });
  SmapProjection move = { now.scale / then.scale,
                          project (now, unproject (then, (SmapPoint){ 0 })) };
  if (move.scale == 1) /* whole pixels need no filter */
    move.offset = (SmapPoint){ round (move.offset.x), round (move.offset.y) };
  SmapBox covered = whole_pixels_in (project_box (move, frame));
  cairo_matrix_t matrix;
  cairo_matrix_init_scale (&matrix, 1 / move.scale, 1 / move.scale);
  cairo_matrix_translate (&matrix, -move.offset.x, -move.offset.y);
  cairo_set_source_surface (cairo, surface, 0, 0);
  cairo_pattern_set_matrix (cairo_get_source (cairo), &matrix);
  cairo_pattern_set_filter (cairo_get_source (cairo), CAIRO_FILTER_BILINEAR);
  cairo_pattern_set_extend (cairo_get_source (cairo), CAIRO_EXTEND_PAD);
  fill_once ((SmapBox){ MAX (covered.left, frame.left), MAX (covered.top, frame.top),
                        MIN (covered.right, frame.right), MIN (covered.bottom, frame.bottom) },
             cairo);
  SmapColour ground = ground_colour (painted);
  cairo_set_source_rgb (cairo, (ground >> 24) / 255.0, (ground >> 16 & 0xff) / 255.0,
                        (ground >> 8 & 0xff) / 255.0);
  fill_once (frame, cairo);
}

void
screen_draw (Canvas *self, cairo_t *cairo)
{
  const Picture *picture = self->picture;
  if (picture && !self->is_on_screen)
    upload (self);
  self->is_on_screen = TRUE;
  if (!picture)
    return;
  cairo_save (cairo);
  cairo_set_operator (cairo, CAIRO_OPERATOR_SOURCE);
  cairo_set_fill_rule (cairo, CAIRO_FILL_RULE_EVEN_ODD);
  for (guint i = 0; !self->from && i < smap_dataset_n_scenes (picture->figure); i++) {
    SmapScene *painted = smap_dataset_nth_scene (picture->figure, i),
              *wanted = figure_view (self->figure, smap_scene_id (painted));
    if (wanted && !camera_equal (smap_scene_camera (painted), smap_scene_camera (wanted)))
      move_view (self->screen, painted, smap_scene_camera (wanted), cairo);
  }
  cairo_set_source_surface (cairo, self->screen, 0, 0);
  fill_once ((SmapBox){ 0, 0, self->screen_size.width, self->screen_size.height }, cairo);
  cairo_set_source_rgb (cairo, 1, 1, 1);
  cairo_paint (cairo);
  cairo_restore (cairo);
}
