#include "trial.h"

#include "engine/folders.h"
#include "engine/step.h"

G_LOCK_DEFINE_STATIC (remarks);

static void
keep_warning (SmapJob *job, const char *message, Trial *trial)
{
  G_LOCK (remarks);
  g_string_append_printf (trial->warnings, "%s\n", message);
  G_UNLOCK (remarks);
}

static void
keep_figure (SmapJob *job, const char *name, double value, Trial *trial)
{
  G_LOCK (remarks);
  g_hash_table_insert (trial->figures, g_strdup (name), g_memdup2 (&value, sizeof value));
  G_UNLOCK (remarks);
}

gboolean
trial_set_parameters (GObject *plugin, const char *const *settings, GError **error)
{
  for (guint i = 0; settings[i]; i++) {
    g_auto (GStrv) pair = g_strsplit (settings[i], "=", 2);
    if (g_strv_length (pair) < 2) {
      smap_fail (error, SMAP_ERROR_USAGE, "'%s' sets nothing; write PARAM=VALUE", settings[i]);
      return FALSE;
    }
    if (!smap_param_set (plugin, pair[0], pair[1], error))
      return FALSE;
  }
  return TRUE;
}

static SmapJob *
make_job (Trial *self, SmapDataset *data, const TrialOptions *options)
{
  g_autoptr (SmapView) view = smap_view_new ("layout", (SmapBox){ 0, 0, 1200, 900 });
  if (options->selection) {
    g_autoptr (SmapRecordSet) selection =
        smap_expression_select (options->selection, smap_dataset_records (data), &self->error);
    if (!selection)
      return NULL;
    smap_view_set_selection (view, selection);
  }
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  SmapJob *job = smap_job_new (options->seed, options->n_threads ? options->n_threads : 2,
                               cancellable, view, self->folder);
  g_signal_connect (job, "warning", G_CALLBACK (keep_warning), self);
  g_signal_connect (job, "figure", G_CALLBACK (keep_figure), self);
  /* The host reports progress as it starts the plugin, and cancelling just then reaches it. */
  if (options->cancelled)
    g_signal_connect_swapped (job, "progress", G_CALLBACK (g_cancellable_cancel), cancellable);
  return job;
}

Trial *
trial_new (Registry *registry, const Manifest *manifest, const char *const *settings,
           SmapDataset *data, const TrialOptions *options)
{
  static const char *const no_inputs[] = { NULL };
  Trial *self = g_new0 (Trial, 1);
  self->warnings = g_string_new (NULL);
  self->figures = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  self->folder = g_dir_make_tmp ("smap-trial-XXXXXX", &self->error);
  g_autoptr (GObject) plugin =
      self->folder ? registry_create (registry, manifest, &self->error) : NULL;
  g_autoptr (SmapJob) job = plugin ? make_job (self, data, options) : NULL;
  if (job && trial_set_parameters (plugin, settings, &self->error))
    self->data = step_run (registry, manifest, plugin, data,
                           options->inputs ? options->inputs : no_inputs, job, &self->error);
  return self;
}

void
trial_free (Trial *self)
{
  if (self->folder)
    folder_remove (self->folder);
  g_free (self->folder);
  smap_dataset_unref (self->data);
  g_clear_error (&self->error);
  g_string_free (self->warnings, TRUE);
  g_hash_table_unref (self->figures);
  g_free (self);
}
