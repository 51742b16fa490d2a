#include "paths.h"

#include "editing/parameters.h"
#include "editing/session-edit.h"

static char *
path_from (const char *folder, const char *path)
{
  g_autoptr (GFile) parent = folder ? g_file_new_for_path (folder) : NULL;
  g_autoptr (GFile) file = g_file_new_for_path (path);
  char *relative = parent ? g_file_get_relative_path (parent, file) : NULL;
  return relative ? relative : g_strdup (path);
}

char *
setting_file (const Setting *setting, const Workflow *workflow, Registry *registry)
{
  const Manifest *manifest = workflow_step_manifest (workflow, registry, setting->step, NULL);
  return *setting->value && parameter_is_file (registry, manifest, setting->name)
             ? g_canonicalize_filename (setting->value, setting->folder)
             : NULL;
}

char *
text_for_folder (const char *text, const char *path, const char *folder, Registry *registry)
{
  g_autoptr (Workflow) workflow = workflow_parse (text, path, NULL);
  if (!workflow)
    return g_strdup (text);
  g_auto (GStrv) inputs = g_new0 (char *, workflow->inputs->len + 1);
  for (guint i = 0; i < workflow->inputs->len; i++)
    inputs[i] = path_from (folder, ((Input *) workflow->inputs->pdata[i])->path);
  char *moved = workflow_edit_set_inputs (text, (const char *const *) inputs);
  for (guint i = 0; i < workflow->settings->len; i++) {
    const Setting *setting = workflow->settings->pdata[i];
    g_autofree char *whole = setting_file (setting, workflow, registry);
    if (!whole)
      continue;
    g_autofree char *value = path_from (folder, whole);
    workflow_edit_take (&moved,
                        workflow_edit_set_parameter (moved, setting->step, setting->name, value));
  }
  return moved;
}
