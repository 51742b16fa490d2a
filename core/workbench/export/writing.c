#include "writing.h"

#include "engine/folders.h"
#include "engine/result-folder.h"
#include "engine/step.h"

#include <glib/gstdio.h>

typedef struct {
  Session *session; /* the thread uses only its registry and cache */
  char *path;
  Written written;
  gpointer data;
  SmapDataset *figure;
  char *exporter;
  double scale;
  char *text, *origin; /* of the workflow */
  char **unmet;
  GError *error;
} Errand;

static gboolean
run_exporter (const Errand *errand, const char *folder, GError **error)
{
  Registry *registry = session_registry (errand->session);
  g_autoptr (GPtrArray) found = registry_find (registry, errand->exporter, error);
  g_autoptr (GObject) plugin = found ? registry_create (registry, found->pdata[0], error) : NULL;
  char scale[SMAP_NUMBER_SIZE];
  if (!plugin ||
      (errand->scale != 0 &&
       !smap_param_set (plugin, "scale", smap_format_number (scale, errand->scale), error)))
    return FALSE;
  SmapSize size = smap_picture_size (errand->figure);
  g_autoptr (SmapView) view = smap_view_new ("export", (SmapBox){ 0, 0, size.width, size.height });
  g_autoptr (SmapJob) job = smap_job_new (1, g_get_num_processors (), NULL, view, folder);
  g_autoptr (SmapDataset) done =
      step_run (registry, found->pdata[0], plugin, errand->figure, NULL, job, error);
  return done != NULL;
}

/* An exporter chooses its file's name, so it writes in a folder of its own. */
static void
export_figure (GTask *task, gpointer unused, gpointer data, GCancellable *cancellable)
{
  Errand *errand = data;
  g_autofree char *folder = g_dir_make_tmp ("smap-figure-XXXXXX", &errand->error);
  gboolean is_made = folder && run_exporter (errand, folder, &errand->error);
  g_auto (GStrv) names = folder ? folder_entries (folder, NULL) : NULL;
  for (guint i = 0; names && names[i]; i++) {
    g_autofree char *made = g_build_filename (folder, names[i], NULL), *bytes = NULL;
    g_autoptr (GFile) target = g_file_new_for_path (errand->path);
    gsize length;
    if (i == 0 && is_made && g_file_get_contents (made, &bytes, &length, &errand->error))
      g_file_replace_contents (target, bytes, length, NULL, FALSE, 0, NULL, NULL, &errand->error);
    g_unlink (made);
  }
  if (folder)
    g_rmdir (folder);
  g_task_return_boolean (task, TRUE);
}

static void
export_result (GTask *task, gpointer unused, gpointer data, GCancellable *cancellable)
{
  Errand *errand = data;
  GError **error = &errand->error;
  RunOptions options = { g_get_num_processors (), .cache = session_cache (errand->session) };
  Workflow *workflow = workflow_parse (errand->text, errand->origin, error);
  Plan *plan = workflow ? plan_new (workflow, session_registry (errand->session), error) : NULL;
  Run *run = plan ? result_folder_write (plan, &options, errand->path, error) : NULL;
  errand->unmet = run ? run_unmet_requirements (run, workflow) : NULL;
  g_clear_pointer (&run, run_free);
  g_clear_pointer (&plan, plan_free);
  g_clear_pointer (&workflow, workflow_free);
  g_task_return_boolean (task, TRUE);
}

static void
finish (GObject *unused, GAsyncResult *result, gpointer data)
{
  Errand *errand = data;
  g_object_unref (errand->session);
  errand->written (errand->path, errand->unmet ? errand->unmet[0] : NULL, errand->error,
                   errand->data);
  g_free (errand->path);
  smap_dataset_unref (errand->figure);
  g_free (errand->exporter);
  g_free (errand->text);
  g_free (errand->origin);
  g_strfreev (errand->unmet);
  g_clear_error (&errand->error);
  g_free (errand);
}

static void
start (Errand errand, GTaskThreadFunc work)
{
  Errand *kept = g_memdup2 (&errand, sizeof errand);
  g_autoptr (GTask) task = g_task_new (NULL, NULL, finish, kept);
  g_task_set_task_data (task, kept, NULL);
  g_task_run_in_thread (task, work);
}

void
write_figure (Session *session, const char *exporter, double scale, const char *path,
              Written written, gpointer data)
{
  start ((Errand){ g_object_ref (session), g_strdup (path), written, data,
                   smap_dataset_ref (session_figure (session)),
                   g_strconcat ("exporter/", exporter, NULL), scale },
         export_figure);
}

void
write_result (Session *session, const char *path, Written written, gpointer data)
{
  start ((Errand){ g_object_ref (session), g_strdup (path), written, data,
                   .text = session_text_with_view (session),
                   .origin = g_strdup (session_path (session)) },
         export_result);
}
