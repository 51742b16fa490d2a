/* Keeps the easel up with the figure, always giving it the newest state, and times transitions. */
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
