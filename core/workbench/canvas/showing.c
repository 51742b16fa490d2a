/* Keeps the screen up with the figure. The easel is always given the newest state; until it has
 * painted that, its last bitmap is moved to where the cameras are now. */
#include "canvas-private.h"
#include "tween.h"

#define TRANSITION_SECONDS 0.45

/* A figure that takes longer would show only a frame or two of a transition, and come late. */
#define SLOWEST_ANIMATED_PAINT 0.15

/* The share of the transition's time that has passed. */
static double
elapsed (const Canvas *self)
{
  return (double) (g_get_monotonic_time () - self->transition_start) / G_USEC_PER_SEC /
         TRANSITION_SECONDS;
}

static gboolean
on_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
  WORKBENCH_CANVAS (widget)->tick = 0;
  showing_paint_if_stale (WORKBENCH_CANVAS (widget));
  return G_SOURCE_REMOVE;
}

void
showing_paint_if_stale (Canvas *self)
{
  if (!self->figure || !self->easel || easel_is_busy (self->easel))
    return;
  if (elapsed (self) >= 1)
    g_clear_pointer (&self->from, smap_dataset_unref);
  Picture wanted = { self->figure, self->from, slow_in_slow_out (elapsed (self)),
                     gtk_widget_get_scale_factor (GTK_WIDGET (self)) };
  const Picture *last = self->picture;
  if (!last || last->figure != wanted.figure || last->scale != wanted.scale || last->from ||
      wanted.from)
    easel_paint (self->easel, &wanted, last);
}

static void
take_picture (Picture *picture, gpointer canvas)
{
  Canvas *self = canvas;
  g_clear_pointer (&self->picture, picture_free);
  if (!self->figure) {
    picture_free (picture);
    return;
  }
  self->picture = picture;
  self->is_on_screen = FALSE;
  if (!picture->from)
    self->paint_seconds = picture->seconds;
  gtk_widget_queue_draw (canvas);
  /* A transition is painted no faster than the screen shows it. */
  if (!self->from || !gtk_widget_is_drawable (canvas))
    showing_paint_if_stale (self);
  else if (!self->tick)
    self->tick = gtk_widget_add_tick_callback (canvas, on_tick, NULL, NULL);
}

void
showing_update_figure (Canvas *self)
{
  SmapDataset *drawn = session_figure (self->session);
  guint n_views = drawn ? smap_dataset_n_scenes (drawn) : 0;
  smap_dataset_unref (self->figure);
  self->figure = n_views ? smap_dataset_ref (drawn) : NULL;
  for (guint i = 0; i < n_views && g_hash_table_size (self->cameras) > 0; i++) {
    SmapScene *scene = smap_dataset_nth_scene (drawn, i);
    const SmapCamera *camera = g_hash_table_lookup (self->cameras, smap_scene_id (scene));
    g_autoptr (SmapScene) seen =
        smap_scene_with_camera (scene, camera ? *camera : smap_scene_camera (scene));
    g_autoptr (SmapDataset) before = self->figure;
    self->figure = smap_dataset_with_scene (before, seen);
  }
  if (!self->figure) {
    g_clear_pointer (&self->picture, picture_free);
    g_clear_pointer (&self->from, smap_dataset_unref);
    g_hash_table_remove_all (self->targets);
  }
  showing_paint_if_stale (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "changed");
}

static gboolean
can_animate (Canvas *self)
{
  gboolean enabled;
  g_object_get (gtk_widget_get_settings (GTK_WIDGET (self)), "gtk-enable-animations", &enabled,
                NULL);
  return enabled && self->figure && self->picture && !self->camera_timer &&
         gtk_widget_is_drawable (GTK_WIDGET (self)) && self->paint_seconds < SLOWEST_ANIMATED_PAINT;
}

static void
on_figure_changed (Canvas *self)
{
  /* A transition that has hardly begun is bent towards the new figure. */
  if (self->wants_transition && can_animate (self) && !(self->from && elapsed (self) < 0.4)) {
    smap_dataset_unref (self->from);
    self->from = smap_dataset_ref (self->figure);
    self->transition_start = g_get_monotonic_time ();
  }
  if (!session_is_drawing (self->session)) {
    self->wants_transition = FALSE;
    if (!self->camera_timer)
      g_hash_table_remove_all (self->cameras);
  }
  showing_update_figure (self);
  if (!isnan (self->pointer.x))
    gtk_widget_trigger_tooltip_query (GTK_WIDGET (self));
}

/* What is set by dragging must follow the hand at once, so it is left out. */
static char *
sign_without_sliders (const ViewState *view)
{
  g_autoptr (ViewState) state = view_state_copy (view);
  state->highlight_scale = state->highlight_opacity = 0;
  for (guint i = state->limits->len; i-- > 0;)
    if (!((Limit *) state->limits->pdata[i])->values)
      g_ptr_array_remove_index (state->limits, i);
  for (guint i = 0; i < state->panes->len; i++) {
    GPtrArray *controls = ((Pane *) state->panes->pdata[i])->controls;
    for (guint j = controls->len; j-- > 0;)
      if (!((ControlState *) controls->pdata[j])->is_switch)
        g_ptr_array_remove_index (controls, j);
  }
  return view_state_signature (state);
}

static void
on_view_changed (Canvas *self)
{
  g_autofree char *before = self->shown_state;
  self->shown_state = sign_without_sliders (session_view (self->session));
  self->wants_transition |= before && !g_str_equal (before, self->shown_state);
}

static void
on_workflow_changed (Canvas *self)
{
  self->wants_transition = TRUE;
}

void
showing_init (Canvas *self)
{
  self->easel = easel_new (take_picture, self);
  g_object_connect (self->session, "swapped-signal::figure-changed", on_figure_changed, self,
                    "swapped-signal::view-changed", on_view_changed, self,
                    "swapped-signal::workflow-changed", on_workflow_changed, self, NULL);
  g_signal_connect (self, "notify::scale-factor", G_CALLBACK (showing_paint_if_stale), NULL);
  on_view_changed (self);
  showing_update_figure (self);
}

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

static void
move_view (cairo_surface_t *bitmap, SmapScene *painted, SmapCamera camera, cairo_t *cairo)
{
  SmapProjection then = camera_projection (painted, NULL),
                 now = smap_scene_projection_through (painted, camera);
  SmapBox frame = smap_scene_frame (painted);
  /* The frame's own rule stays where it is. */
  frame = (SmapBox){ ceil (frame.left) + 1, ceil (frame.top) + 1, floor (frame.right) - 1,
                     floor (frame.bottom) - 1 };
  SmapProjection move = { now.scale / then.scale,
                          project (now, unproject (then, (SmapPoint){ 0 })) };
  if (move.scale == 1) /* whole pixels need no filter */
    move.offset = (SmapPoint){ round (move.offset.x), round (move.offset.y) };
  SmapBox covered = project_box (move, frame);
  SmapColour ground = ground_colour (painted);
  cairo_save (cairo);
  trace_box (cairo, frame);
  cairo_clip (cairo);
  cairo_set_source_rgb (cairo, (ground >> 24) / 255.0, (ground >> 16 & 0xff) / 255.0,
                        (ground >> 8 & 0xff) / 255.0);
  cairo_paint (cairo);
  trace_box (cairo, (SmapBox){ ceil (covered.left), ceil (covered.top), floor (covered.right),
                               floor (covered.bottom) });
  cairo_clip (cairo);
  cairo_translate (cairo, move.offset.x, move.offset.y);
  cairo_scale (cairo, move.scale, move.scale);
  cairo_set_source_surface (cairo, bitmap, 0, 0);
  cairo_pattern_set_filter (cairo_get_source (cairo), CAIRO_FILTER_BILINEAR);
  cairo_paint (cairo);
  cairo_restore (cairo);
}

void
showing_draw (Canvas *self, cairo_t *cairo)
{
  const Picture *picture = self->picture;
  self->is_on_screen = TRUE;
  if (!picture)
    return;
  SmapSize size = smap_figure_size (picture->figure);
  if (size.width < gtk_widget_get_allocated_width (GTK_WIDGET (self)) ||
      size.height < gtk_widget_get_allocated_height (GTK_WIDGET (self))) {
    cairo_set_source_rgb (cairo, 1, 1, 1);
    cairo_paint (cairo);
  }
  cairo_set_source_surface (cairo, picture->bitmap, 0, 0);
  cairo_paint (cairo);
  for (guint i = 0; !self->from && i < smap_dataset_n_scenes (picture->figure); i++) {
    SmapScene *painted = smap_dataset_nth_scene (picture->figure, i),
              *wanted = figure_view (self->figure, smap_scene_id (painted));
    if (wanted && !camera_equal (smap_scene_camera (painted), smap_scene_camera (wanted)))
      move_view (picture->bitmap, painted, smap_scene_camera (wanted), cairo);
  }
}
