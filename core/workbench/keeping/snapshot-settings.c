/* What a figure was made from and what was done to it, in words that two snapshots can be compared
 * by. */
#include "editing/session-edit.h"
#include "snapshot.h"
#include "view-names.h"
#include "widgets/wording.h"

/* Takes @value, and leaves out a setting that has none. */
static void
add (GPtrArray *settings, const char *step, const char *name, char *value)
{
  if (!value)
    return;
  g_ptr_array_add (settings, step ? g_strconcat (step, ".", name, NULL) : g_strdup (name));
  g_ptr_array_add (settings, value);
}

static char *
word_control (const ControlState *control)
{
  char low[SMAP_NUMBER_SIZE], high[SMAP_NUMBER_SIZE];
  if (control->is_switch)
    return g_strdup (control->low != 0 ? "on" : "off");
  return g_strconcat (isfinite (control->low) ? smap_format_number (low, control->low) : "", "..",
                      isfinite (control->high) ? smap_format_number (high, control->high) : "",
                      NULL);
}

static void
add_pane (GPtrArray *settings, Session *session, const Pane *pane)
{
  add (settings, pane->step, "hidden", g_strdup (pane->hidden ? "yes" : NULL));
  add (settings, pane->step, "focus", g_strdup (session_focus_label (session, pane)));
  add (settings, pane->step, "zoom",
       pane->camera.zoom != 1 ? word_number (pane->camera.zoom) : NULL);
  add (settings, pane->step, "expanded",
       pane->expanded->len ? word_count (pane->expanded->len, "mark") : NULL);
  for (guint i = 0; i < pane->controls->len; i++) {
    const ControlState *control = pane->controls->pdata[i];
    add (settings, pane->step, control->id, word_control (control));
  }
}

/* @plugin is new, or NULL. */
static gboolean
is_default (GObject *plugin, const Setting *setting)
{
  GParamSpec *property =
      plugin ? g_object_class_find_property (G_OBJECT_GET_CLASS (plugin), setting->name) : NULL;
  g_autofree char *initial = property ? smap_param_get (plugin, property) : NULL;
  return g_strcmp0 (initial, setting->value) == 0;
}

/* A result's workflow spells out every default, which would bury what was chosen. */
static void
add_step (GPtrArray *settings, Session *session, const Step *step)
{
  const Workflow *workflow = session_workflow (session);
  const Manifest *manifest = session_step_manifest (session, step->id);
  g_autoptr (GObject) plugin =
      manifest ? registry_create (session_registry (session), manifest, NULL) : NULL;
  add (settings, step->id, "plugin", g_strdup (step->plugin));
  for (guint i = 0; i < workflow->settings->len; i++) {
    const Setting *setting = workflow->settings->pdata[i];
    if (g_str_equal (setting->step, step->id) && !is_default (plugin, setting))
      add (settings, step->id, setting->name, g_strdup (setting->value));
  }
}

GPtrArray *
session_list_settings (Session *session)
{
  GPtrArray *settings = g_ptr_array_new_with_free_func (g_free);
  const Workflow *workflow = session_workflow (session);
  const ViewState *state = session_view (session);
  SmapDataset *figure = session_figure (session);
  SmapRecordSet *shown = session_narrowed (session)->shown;
  add (settings, NULL, "Workflow", g_strdup (workflow->title ? workflow->title : workflow->name));
  add (settings, NULL, "Data",
       g_strdup (workflow->inputs->len ? smap_dataset_note (figure, "source") : "the sample"));
  add (settings, NULL, "Records shown",
       word_number (shown ? smap_record_set_size (shown)
                          : smap_table_n_rows (smap_dataset_records (figure))));
  add (settings, NULL, "Filter", g_strdup (workflow->filter));
  add (settings, NULL, "Shown", narrowing_describe_shown (state));
  add (settings, NULL, "Selected", session_name_selection (session));
  add (settings, NULL, "Search", g_strdup (state->search));
  add (settings, NULL, "Related to", g_strdup (state->related));
  add (settings, NULL, "Highlight scale",
       state->highlight_scale != 1 ? word_number (state->highlight_scale) : NULL);
  add (settings, NULL, "Seed", g_strdup_printf ("%" G_GUINT64_FORMAT, workflow->seed));
  for (guint i = 0; i < workflow->steps->len; i++) {
    const Step *step = workflow->steps->pdata[i];
    const Pane *pane = view_state_find_pane (state, step->id);
    add_step (settings, session, step);
    if (pane)
      add_pane (settings, session, pane);
  }
  return settings;
}
