/* The widget's life, and the questions that it answers. */
#include "canvas-private.h"
#include "tooltip.h"

enum {
  LEAST_WIDTH = 280,
  LEAST_HEIGHT = 200
};

G_DEFINE_FINAL_TYPE (Canvas, canvas, GTK_TYPE_DRAWING_AREA)

Session *
canvas_session (Canvas *self)
{
  return self->session;
}

Targets *
canvas_targets (Canvas *self, SmapScene *scene)
{
  Targets *targets = g_hash_table_lookup (self->targets, smap_scene_id (scene));
  if (!targets || !targets_follow (targets, scene)) {
    targets = targets_new (scene);
    g_hash_table_insert (self->targets, g_strdup (smap_scene_id (scene)), targets);
  }
  return targets;
}

SmapScene *
canvas_current_view (Canvas *self)
{
  SmapScene *scene = figure_view (self->figure, self->current_view);
  return scene || !self->figure ? scene : smap_dataset_nth_scene (self->figure, 0);
}

void
mark_name_set (MarkName *self, SmapScene *scene, SmapMark *mark)
{
  view_state_set_text (&self->view, mark ? smap_scene_id (scene) : NULL);
  view_state_set_text (&self->id, mark ? smap_mark_id (mark) : NULL);
}

SmapMark *
canvas_find (Canvas *self, const MarkName *name, SmapScene **scene)
{
  *scene = figure_view (self->figure, name->view);
  return *scene ? targets_find (canvas_targets (self, *scene), name->id) : NULL;
}

gboolean
canvas_locate (Canvas *self, const char *view, const char *id, SmapPoint *point)
{
  for (guint i = 0; self->figure && i < smap_dataset_n_scenes (self->figure); i++) {
    SmapScene *scene = smap_dataset_nth_scene (self->figure, i);
    if (view && !g_str_equal (view, smap_scene_id (scene)))
      continue;
    const Targets *targets = canvas_targets (self, scene);
    if (targets_locate (targets, targets_find (targets, id), point))
      return TRUE;
  }
  return FALSE;
}

SmapMark *
canvas_mark_at (Canvas *self, SmapPoint point, SmapScene **scene)
{
  SmapScene *view = figure_view_at (self->figure, point);
  if (scene)
    *scene = view;
  return view ? targets_at (canvas_targets (self, view), point, HIT_TO_ACT) : NULL;
}

gboolean
canvas_is_at_rest (Canvas *self)
{
  return !session_is_busy (self->session) && g_queue_is_empty (&self->clicks) &&
         !self->camera_timer && !self->from && !easel_is_busy (self->easel) &&
         (self->is_on_screen || !gtk_widget_is_drawable (GTK_WIDGET (self)));
}

double
canvas_transition (Canvas *self)
{
  return self->picture && self->picture->from ? self->picture->share : self->from ? 0 : 1;
}

static gboolean
draw (GtkWidget *widget, cairo_t *cairo)
{
  screen_draw (WORKBENCH_CANVAS (widget), cairo);
  cues_draw (WORKBENCH_CANVAS (widget), cairo);
  return GDK_EVENT_PROPAGATE;
}

static void
size_allocate (GtkWidget *widget, GtkAllocation *allocation)
{
  GTK_WIDGET_CLASS (canvas_parent_class)->size_allocate (widget, allocation);
  if (allocation->width >= LEAST_WIDTH && allocation->height >= LEAST_HEIGHT)
    session_set_page (WORKBENCH_CANVAS (widget)->session,
                      (SmapSize){ allocation->width, allocation->height });
}

static gboolean
ask_for_tooltip (gpointer data)
{
  Canvas *self = data;
  self->tooltip_timer = 0;
  gtk_widget_trigger_tooltip_query (GTK_WIDGET (self));
  return G_SOURCE_REMOVE;
}

/* GTK leaves a widget's tooltip where it first appeared, however far the pointer goes on. So one
 * that is left behind is withdrawn, and asked for again in case the pointer has come to rest. */
static gboolean
leaves_tooltip_behind (Canvas *self, SmapPoint point)
{
  const double reach = 24;
  if (hypot (point.x - self->tooltip_place.x, point.y - self->tooltip_place.y) <= reach)
    return FALSE;
  self->tooltip_place = point;
  g_clear_handle_id (&self->tooltip_timer, g_source_remove);
  self->tooltip_timer = g_timeout_add (50, ask_for_tooltip, self);
  return TRUE;
}

static gboolean
query_tooltip (GtkWidget *widget, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  Canvas *self = WORKBENCH_CANVAS (widget);
  SmapPoint point = { x, y };
  SmapScene *scene = figure_view_at (self->figure, point);
  if (by_keyboard || !scene || self->is_dragging || self->camera_timer ||
      leaves_tooltip_behind (self, point))
    return FALSE;
  SmapMark *mark = targets_at (canvas_targets (self, scene), point, HIT_TO_READ);
  g_autofree char *text =
      mark ? tooltip_text (mark, session_narrowed (self->session)->selection) : NULL;
  gtk_tooltip_set_text (tooltip, text);
  return text && *text;
}

static void
dispose (GObject *object)
{
  Canvas *self = WORKBENCH_CANVAS (object);
  if (self->session)
    g_signal_handlers_disconnect_by_data (self->session, self);
  if (self->tick)
    gtk_widget_remove_tick_callback (GTK_WIDGET (self), self->tick);
  self->tick = 0;
  g_clear_handle_id (&self->camera_timer, g_source_remove);
  g_clear_handle_id (&self->click_timer, g_source_remove);
  g_clear_handle_id (&self->tooltip_timer, g_source_remove);
  g_clear_pointer (&self->easel, easel_free);
  g_clear_object (&self->pinch);
  G_OBJECT_CLASS (canvas_parent_class)->dispose (object);
}

static void
finalize (GObject *object)
{
  Canvas *self = WORKBENCH_CANVAS (object);
  smap_dataset_unref (self->figure);
  smap_dataset_unref (self->from);
  g_hash_table_unref (self->targets);
  g_hash_table_unref (self->cameras);
  g_free (self->current_view);
  g_clear_pointer (&self->picture, picture_free);
  cairo_surface_destroy (self->screen);
  g_free (self->shown_state);
  g_array_unref (self->lasso);
  g_queue_clear_full (&self->clicks, g_free);
  mark_name_set (&self->first_clicked, NULL, NULL);
  mark_name_set (&self->cursor, NULL, NULL);
  g_clear_pointer (&self->before_click, view_state_free);
  g_object_unref (self->session);
  G_OBJECT_CLASS (canvas_parent_class)->finalize (object);
}

static void
canvas_class_init (CanvasClass *class)
{
  G_OBJECT_CLASS (class)->dispose = dispose;
  G_OBJECT_CLASS (class)->finalize = finalize;
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  widget->draw = draw;
  widget->size_allocate = size_allocate;
  widget->query_tooltip = query_tooltip;
  widget->key_press_event = keys_press;
  pointer_class_init (widget);
  g_signal_new ("mark-opened", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 3, G_TYPE_POINTER, G_TYPE_POINTER, G_TYPE_BOOLEAN);
  g_signal_new ("changed", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
canvas_init (Canvas *self)
{
  self->targets =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) targets_free);
  self->cameras = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_object_set (self, "can-focus", TRUE, "has-tooltip", TRUE, "expand", TRUE, "name", "canvas",
                "visible", TRUE, "width-request", LEAST_WIDTH, "height-request", LEAST_HEIGHT,
                NULL);
  atk_object_set_name (gtk_widget_get_accessible (GTK_WIDGET (self)), "Figure");
  pointer_init (self);
}

GtkWidget *
canvas_new (Session *session)
{
  Canvas *self = g_object_new (canvas_get_type (), NULL);
  self->session = g_object_ref (session);
  showing_init (self);
  return GTK_WIDGET (self);
}
