/* Runs a plan into a result folder. */
#include "result-folder.h"
#include "run-record.h"

#include <glib/gstdio.h>

/* A result would take the place of the base map that it is drawn on. */
static gboolean
check_not_a_parameter (const Plan *plan, const char *path, GError **error)
{
  GStatBuf output, other;
  if (g_stat (path, &output) != 0)
    return TRUE;
  for (guint i = 0; i < plan->steps->len; i++) {
    const PlanStep *step = plan->steps->pdata[i];
    guint n_properties;
    g_autofree GParamSpec **properties =
        g_object_class_list_properties (G_OBJECT_GET_CLASS (step->plugin), &n_properties);
    for (guint j = 0; j < n_properties; j++) {
      g_autofree char *value = smap_param_get (step->plugin, properties[j]);
      if (smap_param_kind (properties[j]) == SMAP_PARAM_FILE && g_stat (value, &other) == 0 &&
          other.st_dev == output.st_dev && other.st_ino == output.st_ino) {
        smap_fail (error, SMAP_ERROR_USAGE,
                   "step '%s' reads %s, which the result would replace; give -o another folder",
                   step->id, path);
        return FALSE;
      }
    }
  }
  return TRUE;
}

Run *
result_folder_write (const Plan *plan, const RunOptions *options, const char *path, GError **error)
{
  g_autoptr (ResultFolder) folder =
      check_not_a_parameter (plan, path, error) ? result_folder_begin (path, error) : NULL;
  if (!folder)
    return NULL;
  RunOptions writing = *options;
  writing.folder = result_folder_draft (folder);
  g_autoptr (Run) run = run_plan (plan, &writing, error);
  return run && run_record_write (plan, run, &writing, path, error) &&
                 result_folder_commit (folder, error)
             ? g_steal_pointer (&run)
             : NULL;
}
