#include "layers.h"

#include "editing/session-edit.h"
#include "renderings.h"
#include "widgets/stock.h"

G_DECLARE_FINAL_TYPE (Layers, layers, WORKBENCH, LAYERS, GtkMenuButton)

struct _Layers {
  GtkMenuButton parent;
  Session *session;
  GtkWidget *list;
};

G_DEFINE_FINAL_TYPE (Layers, layers, GTK_TYPE_MENU_BUTTON)

typedef struct {
  const Manifest *manifest;
  const char *step; /* NULL for one that is not in the workflow */
} Layer;

static gboolean
is_listed (const GArray *layers, const Manifest *manifest)
{
  for (guint i = 0; i < layers->len; i++)
    if (g_array_index (layers, Layer, i).manifest == manifest)
      return TRUE;
  return FALSE;
}

static GArray *
list_layers (Session *session, SmapStage stage)
{
  GArray *layers = g_array_new (FALSE, FALSE, sizeof (Layer));
  const Workflow *workflow = session_workflow (session);
  for (guint i = 0; workflow && i < workflow->steps->len; i++) {
    const char *id = ((Step *) workflow->steps->pdata[i])->id;
    Layer layer = { session_step_manifest (session, id), id };
    if (layer.manifest && layer.manifest->stage == stage)
      g_array_append_val (layers, layer);
  }
  if (stage == SMAP_STAGE_LAYOUT && layers->len == 1)
    return g_array_set_size (layers, 0);
  SmapParts parts;
  if (stage == SMAP_STAGE_LAYOUT || !find_map_step (session, &parts))
    return layers;
  GPtrArray *all = registry_manifests (session_registry (session));
  for (guint i = 0; i < all->len; i++) {
    Layer layer = { all->pdata[i] };
    if (layer.manifest->stage == stage && !is_listed (layers, layer.manifest) &&
        manifest_can_run_on (layer.manifest, parts | SMAP_SCENE))
      g_array_append_val (layers, layer);
  }
  return layers;
}

static gboolean
is_shown (const ViewState *view, const char *step)
{
  const Pane *pane = view_state_find_pane (view, step);
  return step && !(pane && pane->hidden);
}

static gboolean
shows_a_view (Session *session, const ViewState *state)
{
  g_autoptr (GArray) views = list_layers (session, SMAP_STAGE_LAYOUT);
  for (guint i = 0; i < views->len; i++)
    if (is_shown (state, g_array_index (views, Layer, i).step))
      return TRUE;
  return views->len == 0;
}

/* The id of the last step before the view that follows the map; NULL if none follows. */
static const char *
find_end_of_map (Session *session)
{
  SmapParts parts;
  const Step *map = find_map_step (session, &parts);
  const GPtrArray *steps = session_workflow (session)->steps;
  gboolean is_past_map = FALSE;
  for (guint i = 0; i + 1 < steps->len; i++) {
    is_past_map |= steps->pdata[i] == map;
    const Manifest *next = session_step_manifest (session, ((Step *) steps->pdata[i + 1])->id);
    if (is_past_map && next && next->stage == SMAP_STAGE_LAYOUT)
      return ((Step *) steps->pdata[i])->id;
  }
  return NULL;
}

static void
on_ticked (Layers *self, GtkToggleButton *tick)
{
  const char *step = g_object_get_data (G_OBJECT (tick), "step");
  gboolean wanted = gtk_toggle_button_get_active (tick);
  if (wanted == is_shown (session_view (self->session), step))
    return;
  if (!step) {
    char *added = session_add_step (self->session, g_object_get_data (G_OBJECT (tick), "manifest"),
                                    find_end_of_map (self->session), NULL);
    g_object_set_data_full (G_OBJECT (tick), "step", added, g_free);
    return;
  }
  g_autoptr (ViewState) state = view_state_copy (session_view (self->session));
  view_state_pane (state, step)->hidden = !wanted;
  if (!shows_a_view (self->session, state)) {
    gtk_toggle_button_set_active (tick, TRUE);
    gtk_widget_error_bell (GTK_WIDGET (tick));
    return;
  }
  const char *culprit = NULL;
  gboolean has_failed = session_failure (self->session, &culprit) && g_strcmp0 (culprit, step) == 0;
  session_set_view (self->session, state, NULL);
  if (has_failed) /* without that overlay, the run can end */
    session_rerun (self->session);
}

static void
add_section (Layers *self, const char *heading, SmapStage stage)
{
  g_autoptr (GArray) layers = list_layers (self->session, stage);
  const ViewState *view = session_view (self->session);
  if (layers->len > 0)
    widget_append (self->list, heading_label_new (heading));
  for (guint i = 0; i < layers->len; i++) {
    Layer layer = g_array_index (layers, Layer, i);
    const Pane *pane = layer.step ? view_state_find_pane (view, layer.step) : NULL;
    /* "Layout" would not tell one view from another. */
    gboolean by_step =
        stage == SMAP_STAGE_LAYOUT && g_strcmp0 (layer.step, stage_names[stage]) != 0;
    g_autofree char *name = name_for_button (by_step ? layer.step : layer.manifest->name);
    GtkWidget *tick =
        g_object_new (GTK_TYPE_CHECK_BUTTON, "label", pane && pane->title ? pane->title : name,
                      "active", layer.step && is_shown (view, layer.step), "tooltip-text",
                      layer.manifest->summary, "visible", TRUE, NULL);
    g_object_set_data (G_OBJECT (tick), "manifest", (gpointer) layer.manifest);
    g_object_set_data_full (G_OBJECT (tick), "step", g_strdup (layer.step), g_free);
    g_signal_connect_swapped (widget_append (self->list, tick), "toggled", G_CALLBACK (on_ticked),
                              self);
  }
}

static void
toggled (GtkToggleButton *button)
{
  Layers *self = WORKBENCH_LAYERS (button);
  /* The tooltip would cover the top of the list. */
  gtk_widget_set_has_tooltip (GTK_WIDGET (self), !gtk_toggle_button_get_active (button));
  if (gtk_toggle_button_get_active (button)) {
    widget_empty (self->list);
    add_section (self, "Views", SMAP_STAGE_LAYOUT);
    add_section (self, "Overlays", SMAP_STAGE_OVERLAY);
  }
  GTK_TOGGLE_BUTTON_CLASS (layers_parent_class)->toggled (button);
}

static void
update (Layers *self)
{
  g_autoptr (GArray) views = list_layers (self->session, SMAP_STAGE_LAYOUT),
                     overlays = list_layers (self->session, SMAP_STAGE_OVERLAY);
  gtk_widget_set_visible (GTK_WIDGET (self), views->len + overlays->len > 0);
}

static void
layers_class_init (LayersClass *class)
{
  GTK_TOGGLE_BUTTON_CLASS (class)->toggled = toggled;
}

static void
layers_init (Layers *self)
{
  GtkWidget *popover = gtk_popover_new (GTK_WIDGET (self));
  self->list = widget_append (popover, column_box_new (4));
  g_object_set (self->list, "margin", 10, NULL);
  gtk_menu_button_set_popover (GTK_MENU_BUTTON (self), popover);
}

GtkWidget *
layers_new (Session *session)
{
  Layers *self =
      g_object_new (layers_get_type (), "label", "Layers", "relief", GTK_RELIEF_NONE,
                    "tooltip-text", "Show or hide views and overlays", "no-show-all", TRUE, NULL);
  self->session = session;
  g_signal_connect_object (session, "workflow-changed", G_CALLBACK (update), self,
                           G_CONNECT_SWAPPED);
  update (self);
  return GTK_WIDGET (self);
}
