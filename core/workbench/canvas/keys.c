/* The keyboard. A cursor stands on one mark, and stands in for the pointer. */
#include "canvas-private.h"
#include "tooltip.h"

#define PAN_STEP 60.0

typedef struct {
  SmapScene *scene;
  SmapMark *mark;
} Stop;

/* Every mark of every view on which the cursor can stand. */
static GArray *
list_stops (Canvas *self)
{
  GArray *stops = g_array_new (FALSE, FALSE, sizeof (Stop));
  for (guint i = 0; i < smap_dataset_n_scenes (self->figure); i++) {
    SmapScene *scene = smap_dataset_nth_scene (self->figure, i);
    g_autoptr (GPtrArray) marks = targets_in_view (canvas_targets (self, scene));
    for (guint j = 0; j < marks->len; j++)
      if (smap_mark_id (marks->pdata[j]))
        g_array_append_vals (stops, &(Stop){ scene, marks->pdata[j] }, 1);
  }
  return stops;
}

static SmapPoint
place_of (Stop stop)
{
  return project (camera_projection (stop.scene, stop.mark), shape_middle (stop.mark));
}

static void
move_cursor (Canvas *self, Stop stop)
{
  mark_name_set (&self->cursor, stop.scene, stop.mark);
  view_state_set_text (&self->current_view, smap_scene_id (stop.scene));
  g_autofree char *text = tooltip_text (stop.mark, session_narrowed (self->session)->selection);
  atk_object_set_description (gtk_widget_get_accessible (GTK_WIDGET (self)), text);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

/* To the nearest mark that lies that way, where going aside counts double. The first key goes to
 * the mark in the middle of the view. */
static void
step_towards (Canvas *self, Stop now, SmapPoint direction)
{
  g_autoptr (GArray) stops = list_stops (self);
  SmapPoint from =
      now.mark ? place_of (now) : box_middle (smap_scene_frame (canvas_current_view (self)));
  Stop best = { 0 };
  double least = INFINITY;
  for (guint i = 0; i < stops->len; i++) {
    SmapPoint to = place_of (g_array_index (stops, Stop, i));
    double ahead = (to.x - from.x) * direction.x + (to.y - from.y) * direction.y,
           aside = (to.x - from.x) * direction.y - (to.y - from.y) * direction.x;
    double cost = hypot (ahead, 2 * aside);
    if (cost < least && (!now.mark || ahead > 0.2 * fabs (aside))) {
      least = cost;
      best = g_array_index (stops, Stop, i);
    }
  }
  if (best.mark)
    move_cursor (self, best);
}

/* The order of the scenes reaches every mark, even one that shares its middle with another. */
static void
step_in_order (Canvas *self, Stop now, gboolean forwards)
{
  g_autoptr (GArray) stops = list_stops (self);
  guint n = stops->len, next = forwards ? 0 : n - 1;
  for (guint i = 0; i < n; i++)
    if (g_array_index (stops, Stop, i).mark == now.mark)
      next = (i + (forwards ? 1 : n - 1)) % n;
  if (n > 0)
    move_cursor (self, g_array_index (stops, Stop, next));
}

static gboolean
press_arrow (Canvas *self, Stop now, const GdkEventKey *event)
{
  guint key = event->keyval;
  SmapPoint direction = { (key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                          (key == GDK_KEY_Down) - (key == GDK_KEY_Up) };
  SmapScene *scene = canvas_current_view (self);
  if (direction.x == 0 && direction.y == 0)
    return FALSE;
  if (event->state & GDK_SHIFT_MASK)
    steering_move (
        self, scene,
        camera_panned (scene, (SmapPoint){ -PAN_STEP * direction.x, -PAN_STEP * direction.y }));
  else
    step_towards (self, now, direction);
  return TRUE;
}

static gboolean
press_zoom_key (Canvas *self, Stop now, guint key)
{
  gboolean in = key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add;
  double factor = in ? CANVAS_ZOOM_STEP : 1 / CANVAS_ZOOM_STEP;
  if (key == GDK_KEY_0 || key == GDK_KEY_KP_0 || key == GDK_KEY_Home)
    canvas_fit (self);
  else if (key == GDK_KEY_BackSpace)
    canvas_zoom_out (self);
  else if (!in && key != GDK_KEY_minus && key != GDK_KEY_KP_Subtract)
    return FALSE;
  else if (now.mark)
    steering_move (self, now.scene, camera_zoomed (now.scene, factor, place_of (now)));
  else
    canvas_zoom (self, factor);
  return TRUE;
}

static void
press_escape (Canvas *self)
{
  if (self->is_dragging) {
    pointer_end_drag (self);
    return;
  }
  mark_name_set (&self->cursor, NULL, NULL);
  clicks_select (self, NULL, NULL, 0);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

gboolean
keys_press (GtkWidget *widget, GdkEventKey *event)
{
  Canvas *self = WORKBENCH_CANVAS (widget);
  if (!self->figure || event->state & GDK_MOD1_MASK)
    return GDK_EVENT_PROPAGATE;
  Stop now;
  now.mark = canvas_find (self, &self->cursor, &now.scene);
  guint key = event->keyval;
  if (key == GDK_KEY_Escape)
    press_escape (self);
  else if (key == GDK_KEY_Page_Down || key == GDK_KEY_Page_Up)
    step_in_order (self, now, key == GDK_KEY_Page_Down);
  else if (key == GDK_KEY_space && now.mark)
    clicks_select (self, now.scene, now.mark, event->state);
  else if ((key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) && now.mark)
    clicks_activate (self, now.scene, now.mark, NULL);
  else
    return press_arrow (self, now, event) || press_zoom_key (self, now, key);
  return GDK_EVENT_STOP;
}
