#include "arguments.h"

#include "editing/parameters.h"
#include "editing/session-edit.h"
#include "engine/plan.h"
#include "session/view-text.h"

static gboolean
is_from_option (const char *origin)
{
  return g_str_has_prefix (origin, "--");
}

static void
write_steps (char **text, const Workflow *workflow, Registry *registry)
{
  for (guint i = 0; i < workflow->steps->len; i++) {
    const Step *step = workflow->steps->pdata[i];
    if (!is_from_option (step->origin))
      continue;
    const Manifest *manifest = workflow_step_manifest (workflow, registry, step->id, NULL);
    const char *plugin = manifest ? registry_short_name (registry, manifest) : step->plugin;
    g_autofree char *unused = workflow_edit_free_id (*text, step->id);
    if (g_str_equal (unused, step->id))
      workflow_edit_take (text,
                          workflow_edit_add_step (*text, step->id, plugin,
                                                  ((Step *) workflow->steps->pdata[i - 1])->id));
    else
      workflow_edit_take (text, workflow_edit_set_plugin (*text, step->id, plugin));
  }
}

/* A setting may be for a step that the workflow only implies, which is then written out. */
static void
write_implied_step (char **text, const Plan *plan, const char *id)
{
  const char *above = NULL;
  for (guint i = 0; plan && i < plan->steps->len; i++) {
    const PlanStep *step = plan->steps->pdata[i];
    g_autofree char *unused = workflow_edit_free_id (*text, step->id);
    if (!g_str_equal (unused, step->id))
      above = step->id;
    else if (g_str_equal (step->id, id))
      workflow_edit_take (
          text, workflow_edit_add_step (
                    *text, id, registry_short_name (plan->registry, step->manifest), above));
  }
}

static void
write_settings (char **text, const char *path, const Workflow *workflow, const Plan *plan,
                Registry *registry)
{
  for (guint i = 0; i < workflow->settings->len; i++) {
    const Setting *setting = workflow->settings->pdata[i];
    if (!is_from_option (setting->origin))
      continue;
    write_implied_step (text, plan, setting->step);
    g_autoptr (Workflow) written = workflow_parse (*text, path, NULL);
    const Manifest *manifest = workflow_step_manifest (written, registry, setting->step, NULL);
    g_autofree char *value =
        *setting->value && parameter_is_file (registry, manifest, setting->name)
            ? g_canonicalize_filename (setting->value, NULL)
            : g_strdup (setting->value);
    workflow_edit_take (text,
                        workflow_edit_set_parameter (*text, setting->step, setting->name, value));
  }
}

static gboolean
write_options (Opening *self, const WorkflowOptions *options, Registry *registry, GError **error)
{
  g_autoptr (Workflow) workflow = workflow_parse (self->text, self->path, error);
  if (!workflow || !workflow_options_apply (options, workflow, error))
    return FALSE;
  /* A fault of the workflow itself is shown in the window, where it can be mended. */
  g_autoptr (GError) fault = NULL;
  g_autoptr (Plan) plan = plan_new (workflow, registry, &fault);
  if (fault && is_from_option (fault->message)) {
    g_propagate_error (error, g_steal_pointer (&fault));
    return FALSE;
  }
  write_steps (&self->text, workflow, registry);
  write_settings (&self->text, self->path, workflow, plan, registry);
  if (options->seed)
    workflow_edit_take (&self->text, workflow_edit_set_seed (self->text, workflow->seed));
  if (options->title)
    workflow_edit_take (&self->text, workflow_edit_set_title (self->text, workflow->title));
  if (options->filter)
    workflow_edit_take (&self->text, workflow_edit_set_filter (self->text, workflow->filter));
  if (options->page)
    workflow_edit_take (&self->text, workflow_edit_set_page (self->text, options->page));
  g_autofree char *viewed = text_with_view (self->text, workflow->view);
  workflow_edit_take (&self->text, workflow_edit_copy_view (self->text, viewed));
  return TRUE;
}

Opening *
opening_from_arguments (char **named, const WorkflowOptions *options, Registry *registry,
                        GError **error)
{
  const char *workflow = named[0] && names_workflow (named[0]) ? named[0] : NULL;
  char **inputs = workflow ? named + 1 : named;
  for (guint i = 0; inputs[i]; i++)
    if (!g_file_test (inputs[i], G_FILE_TEST_EXISTS))
      return smap_fail (error, SMAP_ERROR_INPUT, "there is no file %s; check the path", inputs[i]);
  g_autoptr (Opening) self = opening_new (workflow, (const char *const *) inputs, error);
  if (!self || memcmp (options, &(WorkflowOptions){ 0 }, sizeof *options) == 0)
    return g_steal_pointer (&self);
  if (!workflow)
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "the options change a workflow; name one, as in `smap open topic-map FILE`");
  return write_options (self, options, registry, error) ? g_steal_pointer (&self) : NULL;
}
