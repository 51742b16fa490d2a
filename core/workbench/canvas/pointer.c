/* The mouse, the touchpad and the touch screen. */
#include "canvas-private.h"

#define WHEEL_STEP 1.25
#define NOWHERE ((SmapPoint){ NAN, NAN })

void
pointer_tell_views (Canvas *self, SmapPoint point)
{
  g_autoptr (ViewState) state = NULL;
  for (guint i = 0; self->figure && i < smap_dataset_n_scenes (self->figure); i++) {
    SmapScene *scene = smap_dataset_nth_scene (self->figure, i);
    SmapBox page = smap_scene_page (scene);
    SmapPoint wanted = smap_scene_follows (scene) & SMAP_FOLLOWS_POINTER && box_holds (page, point)
                           ? (SmapPoint){ (point.x - page.left) / (page.right - page.left),
                                          (point.y - page.top) / (page.bottom - page.top) }
                           : NOWHERE;
    const Pane *pane = view_state_find_pane (session_view (self->session), smap_scene_id (scene));
    SmapPoint known = pane ? pane->pointer : NOWHERE;
    if ((known.x == wanted.x && known.y == wanted.y) || (isnan (known.x) && isnan (wanted.x)))
      continue;
    state = state ? state : steering_begin_change (self);
    view_state_pane (state, smap_scene_id (scene))->pointer = wanted;
  }
  if (state)
    session_set_view (self->session, state, NULL);
}

static void
show_cursor (Canvas *self)
{
  GdkWindow *window = gtk_widget_get_window (GTK_WIDGET (self));
  const char *name = self->lasso_is_on || self->lasso->len > 0 ? "crosshair"
                     : self->is_dragging                       ? "grabbing"
                                                               : NULL;
  if (!window)
    return;
  g_autoptr (GdkCursor) cursor =
      name ? gdk_cursor_new_from_name (gdk_window_get_display (window), name) : NULL;
  gdk_window_set_cursor (window, cursor);
}

void
canvas_set_lasso (Canvas *self, gboolean lasso)
{
  self->lasso_is_on = lasso;
  show_cursor (self);
}

static SmapScene *
enter_view_at (Canvas *self, SmapPoint point)
{
  SmapScene *scene = figure_view_at (self->figure, point);
  if (scene)
    view_state_set_text (&self->current_view, smap_scene_id (scene));
  return scene;
}

static gboolean
on_press (GtkWidget *widget, GdkEventButton *event)
{
  Canvas *self = WORKBENCH_CANVAS (widget);
  SmapPoint point = { event->x, event->y };
  SmapScene *scene = enter_view_at (self, point);
  gtk_widget_grab_focus (GTK_WIDGET (self));
  mark_name_set (&self->cursor, NULL, NULL);
  self->pointer = point;
  if (event->button == GDK_BUTTON_SECONDARY) {
    if (event->type == GDK_BUTTON_PRESS)
      steering_zoom_out (self, scene);
  } else if (event->button <= GDK_BUTTON_MIDDLE) {
    self->pressed_at = point;
    self->is_second_press = event->type == GDK_2BUTTON_PRESS;
  }
  return GDK_EVENT_STOP;
}

static void
drag_to (Canvas *self, SmapPoint point, GdkModifierType modifiers)
{
  SmapPoint from = self->pointer;
  if (!self->is_dragging) {
    from = self->pressed_at;
    if (!gtk_drag_check_threshold (GTK_WIDGET (self), (int) from.x, (int) from.y, (int) point.x,
                                   (int) point.y))
      return;
    self->is_dragging = TRUE;
    if (!(modifiers & GDK_BUTTON2_MASK) &&
        (self->lasso_is_on || modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)))
      g_array_append_val (self->lasso, from);
    show_cursor (self);
  }
  SmapScene *scene = canvas_current_view (self);
  if (self->lasso->len > 0)
    g_array_append_val (self->lasso, point);
  else if (scene)
    steering_move (self, scene,
                   camera_panned (scene, (SmapPoint){ point.x - from.x, point.y - from.y }));
}

static gboolean
on_motion (GtkWidget *widget, GdkEventMotion *event)
{
  Canvas *self = WORKBENCH_CANVAS (widget);
  SmapPoint point = { event->x, event->y };
  if (!isnan (self->pressed_at.x)) {
    drag_to (self, point, event->state);
  } else {
    enter_view_at (self, point);
    if (g_queue_is_empty (&self->clicks))
      pointer_tell_views (self, point);
  }
  /* A pan redraws by itself, and must not pay for finding marks. */
  if (self->lasso->len > 0 ||
      (!self->is_dragging &&
       canvas_mark_at (self, point, NULL) != canvas_mark_at (self, self->pointer, NULL)))
    gtk_widget_queue_draw (widget);
  self->pointer = point;
  return GDK_EVENT_STOP;
}

static void
close_lasso (Canvas *self, gboolean adds)
{
  if (!self->figure)
    return;
  g_autoptr (SmapRecordSet) rows =
      smap_record_set_new (smap_table_n_rows (smap_dataset_records (self->figure)));
  for (guint i = 0; i < smap_dataset_n_scenes (self->figure); i++)
    targets_gather (canvas_targets (self, smap_dataset_nth_scene (self->figure, i)),
                    (const SmapPoint *) self->lasso->data, self->lasso->len, rows);
  session_select (self->session, rows, adds ? SELECT_ADD : SELECT_REPLACE);
}

void
pointer_end_drag (Canvas *self)
{
  self->pressed_at = NOWHERE;
  self->is_dragging = FALSE;
  g_array_set_size (self->lasso, 0);
  show_cursor (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static gboolean
on_release (GtkWidget *widget, GdkEventButton *event)
{
  Canvas *self = WORKBENCH_CANVAS (widget);
  if (isnan (self->pressed_at.x) || event->button > GDK_BUTTON_MIDDLE)
    return GDK_EVENT_PROPAGATE;
  if (self->lasso->len > 0)
    close_lasso (self, (event->state & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0);
  else if (!self->is_dragging && event->button == GDK_BUTTON_PRIMARY)
    clicks_add (self, self->pressed_at, event->state, self->is_second_press);
  pointer_end_drag (self);
  return GDK_EVENT_STOP;
}

static gboolean
on_leave (GtkWidget *widget, GdkEventCrossing *event)
{
  Canvas *self = WORKBENCH_CANVAS (widget);
  if (!isnan (self->pressed_at.x) || event->mode != GDK_CROSSING_NORMAL)
    return GDK_EVENT_PROPAGATE;
  self->pointer = NOWHERE;
  if (g_queue_is_empty (&self->clicks))
    pointer_tell_views (self, NOWHERE);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  return GDK_EVENT_PROPAGATE;
}

static void
zoom_at (Canvas *self, SmapPoint point, double factor)
{
  SmapScene *scene = enter_view_at (self, point);
  if (scene && factor != 1)
    steering_move (self, scene, camera_zoomed (scene, factor, point));
}

static gboolean
on_scroll (GtkWidget *widget, GdkEventScroll *event)
{
  Canvas *self = WORKBENCH_CANVAS (widget);
  double steps = event->direction == GDK_SCROLL_SMOOTH ? -event->delta_y
                 : event->direction == GDK_SCROLL_UP   ? 1
                 : event->direction == GDK_SCROLL_DOWN ? -1
                                                       : 0;
  zoom_at (self, (SmapPoint){ event->x, event->y }, pow (WHEEL_STEP, steps));
  return GDK_EVENT_STOP;
}

static void
on_pinch_begun (Canvas *self)
{
  self->pinch_scale = 1;
  pointer_end_drag (self);
}

static void
on_pinch (Canvas *self, double scale)
{
  SmapPoint middle = self->pointer;
  gtk_gesture_get_bounding_box_center (self->pinch, &middle.x, &middle.y);
  if (!(scale > 0))
    return;
  zoom_at (self, middle, scale / self->pinch_scale);
  self->pinch_scale = scale;
}

void
pointer_class_init (GtkWidgetClass *class)
{
  class->button_press_event = on_press;
  class->button_release_event = on_release;
  class->motion_notify_event = on_motion;
  class->leave_notify_event = on_leave;
  class->scroll_event = on_scroll;
}

void
pointer_init (Canvas *self)
{
  self->pointer = self->pressed_at = NOWHERE;
  self->lasso = g_array_new (FALSE, FALSE, sizeof (SmapPoint));
  self->pinch = gtk_gesture_zoom_new (GTK_WIDGET (self));
  gtk_widget_add_events (GTK_WIDGET (self), GDK_BUTTON_PRESS_MASK | GDK_BUTTON_RELEASE_MASK |
                                                GDK_POINTER_MOTION_MASK | GDK_LEAVE_NOTIFY_MASK |
                                                GDK_SCROLL_MASK | GDK_SMOOTH_SCROLL_MASK |
                                                GDK_TOUCHPAD_GESTURE_MASK);
  g_object_connect (self->pinch, "swapped-signal::begin", on_pinch_begun, self,
                    "swapped-signal::scale-changed", on_pinch, self, NULL);
}
