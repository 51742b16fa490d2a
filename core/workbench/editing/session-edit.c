#include "session-edit.h"

#include "placement.h"

gboolean
session_apply (Session *self, char *edited, const char *gesture, GError **error)
{
  g_autofree char *text = edited;
  return g_str_equal (text, session_text (self)) || session_edit (self, text, gesture, error);
}

char *
session_text_to_save (Session *self)
{
  g_autofree char *viewed = session_text_with_view (self);
  return workflow_edit_copy_view (session_text (self), viewed);
}

const Step *
session_find_step (Session *self, const char *step)
{
  const Workflow *workflow = session_workflow (self);
  return workflow ? workflow_find_step (workflow, step) : NULL;
}

SmapDataset *
session_step_input (Session *self, const char *step)
{
  const Workflow *workflow = session_workflow (self);
  for (guint i = 1; workflow && i < workflow->steps->len; i++) {
    const Step *each = workflow->steps->pdata[i], *above = workflow->steps->pdata[i - 1];
    if (!g_str_equal (each->id, step))
      continue;
    const StepResult *result = session_step_result (self, each->from ? each->from : above->id);
    return result ? result->data : NULL;
  }
  return NULL;
}

const Manifest *
workflow_step_manifest (const Workflow *workflow, Registry *registry, const char *step,
                        SmapParts *reaching)
{
  g_autofree Placement *trace = placement_trace (workflow, registry);
  for (guint i = 0; i < workflow->steps->len; i++)
    if (g_str_equal (((Step *) workflow->steps->pdata[i])->id, step)) {
      if (reaching)
        *reaching = trace[i].reaching;
      return trace[i].manifest;
    }
  return NULL;
}

const Manifest *
session_step_manifest (Session *self, const char *step)
{
  return workflow_step_manifest (session_workflow (self), session_registry (self), step, NULL);
}

static const Setting *
find_setting (Session *self, const char *step, const char *name)
{
  const Workflow *workflow = session_workflow (self);
  return workflow ? workflow_find_setting (workflow, step, name) : NULL;
}

const char *
session_parameter (Session *self, const char *step, const char *name)
{
  const Setting *setting = find_setting (self, step, name);
  return setting ? setting->value : NULL;
}

char *
session_parameter_path (Session *self, const char *step, const char *name)
{
  const Setting *setting = find_setting (self, step, name);
  return setting && *setting->value ? g_canonicalize_filename (setting->value, setting->folder)
                                    : NULL;
}

gboolean
session_set_parameter (Session *self, const char *step, const char *name, const char *value,
                       GError **error)
{
  if (!session_find_step (self, step)) {
    smap_fail (error, SMAP_ERROR_USAGE, "the step '%s' has been removed; undo that first", step);
    return FALSE;
  }
  const Manifest *manifest = value ? session_step_manifest (self, step) : NULL;
  g_autoptr (GObject) plugin =
      manifest ? registry_create (session_registry (self), manifest, NULL) : NULL;
  if (plugin && !smap_param_set (plugin, name, value, error))
    return FALSE;
  g_autofree char *gesture = g_strconcat (step, ".", name, NULL);
  return session_apply (self, workflow_edit_set_parameter (session_text (self), step, name, value),
                        gesture, error);
}

/* Whether @paths begin with the present inputs, perhaps in other folders. */
static gboolean
keeps_rows (const GPtrArray *inputs, const char *const *paths)
{
  for (guint i = 0; i < inputs->len; i++) {
    if (!paths || !paths[i])
      return FALSE;
    g_autofree char *old = g_path_get_basename (((Input *) inputs->pdata[i])->path),
                    *new = g_path_get_basename (paths[i]);
    if (!g_str_equal (old, new))
      return FALSE;
  }
  return inputs->len > 0 || !paths || !paths[0];
}

gboolean
session_set_inputs (Session *self, const char *const *paths, GError **error)
{
  if (!workflow_edit_check_paths (paths, error))
    return FALSE;
  g_autofree char *text = workflow_edit_set_inputs (session_text (self), paths);
  SmapTable *records = session_records (self);
  if (!records || smap_table_find (records, "id") ||
      keeps_rows (session_workflow (self)->inputs, paths))
    return session_apply (self, g_steal_pointer (&text), NULL, error);
  /* Records with no id go by their row numbers, which in other data would pick at random. */
  g_autoptr (ViewState) state = view_state_copy (session_view (self));
  g_clear_pointer (&state->picked, picks_unref);
  g_clear_pointer (&state->kept, picks_unref);
  g_clear_pointer (&state->related, g_free);
  return session_restore (self, text, state, error);
}

char *
session_text_with_step (Session *self, const char *id, const Manifest *plugin, const char *after)
{
  char *text = workflow_edit_add_step (
      session_text (self), id, registry_short_name (session_registry (self), plugin), after);
  const GPtrArray *steps = session_workflow (self)->steps;
  for (guint i = 0; after && plugin->stage < SMAP_STAGE_LAYOUT && i < steps->len; i++)
    if (g_strcmp0 (((Step *) steps->pdata[i])->from, after) == 0)
      workflow_edit_take (&text, workflow_edit_set_from (text, ((Step *) steps->pdata[i])->id, id));
  return text;
}

char *
session_add_step (Session *self, const Manifest *plugin, const char *after, GError **error)
{
  g_autofree char *id = workflow_edit_free_id (session_text (self), plugin->name);
  return session_apply (self, session_text_with_step (self, id, plugin, after), NULL, error)
             ? g_steal_pointer (&id)
             : NULL;
}

gboolean
session_set_plugin (Session *self, const char *step, const Manifest *plugin, GError **error)
{
  g_autofree char *text = workflow_edit_set_plugin (
      session_text (self), step, registry_short_name (session_registry (self), plugin));
  if (!view_state_find_pane (session_view (self), step))
    return session_edit (self, text, NULL, error);
  /* Marks and controls are the old plugin's. Its place, title and camera suit the new one too. */
  g_autoptr (ViewState) state = view_state_copy (session_view (self));
  Pane *pane = view_state_pane (state, step);
  g_clear_pointer (&pane->focus, g_free);
  g_ptr_array_set_size (pane->expanded, 0);
  g_ptr_array_set_size (pane->controls, 0);
  return session_restore (self, text, state, error);
}
