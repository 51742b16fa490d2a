#include "own-study.h"

#include "document/paths.h"
#include "study/execute/study-folder.h"

#define STUDY_FILE "window-study.xml"
#define WORKFLOW_FILE "window-workflow.xml"

static const Manifest *
present_plugin (Session *session, const char *id)
{
  g_autoptr (Plan) plan = plan_new (session_workflow (session), session_registry (session), NULL);
  for (guint i = 0; plan && i < plan->steps->len; i++)
    if (g_str_equal (((PlanStep *) plan->steps->pdata[i])->id, id))
      return ((PlanStep *) plan->steps->pdata[i])->manifest;
  return NULL;
}

static gboolean
fits (Session *session, const char *step, const Manifest *manifest)
{
  g_autoptr (Workflow) workflow =
      workflow_parse (session_text (session), session_path (session), NULL);
  g_autoptr (Plan) plan = workflow && workflow_use (workflow, step, manifest->full_name, "", NULL)
                              ? plan_new (workflow, session_registry (session), NULL)
                              : NULL;
  return plan != NULL;
}

GPtrArray *
own_study_alternatives (Session *session, const char *step)
{
  const Manifest *present = present_plugin (session, step);
  const GPtrArray *all = registry_manifests (session_registry (session));
  GPtrArray *found = g_ptr_array_new ();
  for (guint i = 0; present && i < all->len; i++) {
    const Manifest *manifest = all->pdata[i];
    if (manifest == present)
      g_ptr_array_insert (found, 0, (gpointer) manifest);
    else if (manifest->stage == present->stage && manifest->adds == present->adds &&
             fits (session, step, manifest))
      g_ptr_array_add (found, (gpointer) manifest);
  }
  return found;
}

gboolean
own_study_has_columns (Session *session, const Manifest *manifest)
{
  SmapTable *records = session_records (session);
  g_autoptr (GObject) plugin = registry_create (session_registry (session), manifest, NULL);
  guint n_properties = 0;
  g_autofree GParamSpec **properties =
      plugin && records
          ? g_object_class_list_properties (G_OBJECT_GET_CLASS (plugin), &n_properties)
          : NULL;
  for (guint i = 0; properties && i < n_properties; i++) {
    g_autofree char *name = smap_param_get (plugin, properties[i]);
    if (smap_param_kind (properties[i]) == SMAP_PARAM_COLUMN && *name &&
        !smap_table_find (records, name))
      return FALSE;
  }
  return TRUE;
}

/* Each variant is a listed workflow, so that the present plugin keeps its parameters. */
static char *
compose (Session *session, const char *step, const GPtrArray *manifests)
{
  const Manifest *present = present_plugin (session, step);
  g_autofree char *head = g_markup_printf_escaped (
      "<study version=\"1\" title=\"Methods for the step %s\" seeds=\"1-3\">\n", step);
  GString *text = g_string_new (head);
  for (guint i = 0; i < manifests->len; i++) {
    const Manifest *manifest = manifests->pdata[i];
    g_autofree char *use =
        g_markup_printf_escaped ("<use step=\"%s\" plugin=\"%s\"/>", step, manifest->full_name);
    g_autofree char *label = g_markup_escape_text (manifest->name, -1);
    g_string_append_printf (text,
                            "  <workflow name=\"" WORKFLOW_FILE "\" label=\"%s\">%s</workflow>\n",
                            label, manifest == present ? "" : use);
  }
  return g_string_free (g_string_append (text, "</study>\n"), FALSE);
}

char *
own_study_write (Session *session, const char *step, const GPtrArray *manifests, const char *folder,
                 GError **error)
{
  if (manifests->len < 2)
    return smap_fail (error, SMAP_ERROR_USAGE, "Tick two methods or more.");
  g_auto (Lock) lock = { 0 };
  if (!study_folder_claim (folder, folder, &lock, error))
    return NULL;
  g_autofree char *workflow = text_for_folder (session_text (session), session_path (session), NULL,
                                               session_registry (session));
  g_autofree char *study = compose (session, step, manifests);
  g_autofree char *workflow_path = g_build_filename (folder, WORKFLOW_FILE, NULL);
  g_autofree char *path = g_build_filename (folder, STUDY_FILE, NULL);
  if (!g_file_set_contents (workflow_path, workflow, -1, error) ||
      !g_file_set_contents (path, study, -1, error))
    return NULL;
  return g_steal_pointer (&path);
}
