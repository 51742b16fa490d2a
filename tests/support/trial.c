#include "trial.h"

#include "engine/folders.h"
#include "engine/step.h"

#include <glib/gstdio.h>

static void
fail_on_skipped_plugin (const char *message)
{
  g_error ("%s", message);
}

Registry *
trial_registry (void)
{
  static Registry *registry;
  if (!registry)
    registry = registry_new (fail_on_skipped_plugin);
  return registry;
}

static void
keep_warning (SmapJob *job, const char *message, Trial *trial)
{
  G_LOCK_DEFINE_STATIC (warnings);
  G_LOCK (warnings);
  g_string_append_printf (trial->warnings, "%s\n", message);
  G_UNLOCK (warnings);
}

static void
keep_figure (SmapJob *job, const char *name, double value, Trial *trial)
{
  g_hash_table_insert (trial->figures, g_strdup (name), g_memdup2 (&value, sizeof value));
}

/* Of plugins that share a name, the loader when there is no data, and otherwise the first. */
static const Manifest *
find_manifest (const char *name, SmapDataset *data)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) namesakes = registry_find (trial_registry (), name, &error);
  g_assert_no_error (error);
  const Manifest *first = namesakes->pdata[0];
  return data && first->stage == SMAP_STAGE_LOADER && namesakes->len > 1 ? namesakes->pdata[1]
                                                                         : first;
}

static gboolean
set_parameters (GObject *plugin, char **settings, GError **error)
{
  for (guint i = 0; settings[i]; i++) {
    g_auto (GStrv) pair = g_strsplit (settings[i], "=", 2);
    g_assert_cmpuint (g_strv_length (pair), ==, 2);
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
        smap_expression_select (options->selection, smap_dataset_records (data), NULL);
    g_assert_nonnull (selection);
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
trial_run (const char *command, SmapDataset *data, const TrialOptions *options)
{
  static const TrialOptions defaults = { .seed = 1 };
  static const char *const no_inputs[] = { NULL };
  options = options ? options : &defaults;
  g_auto (GStrv) words = NULL;
  g_assert_true (g_shell_parse_argv (command, NULL, &words, NULL));
  const Manifest *manifest = find_manifest (words[0], data);
  Trial *self = g_new0 (Trial, 1);
  self->warnings = g_string_new (NULL);
  self->figures = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  self->folder = g_dir_make_tmp ("smap-test-XXXXXX", NULL);
  g_autoptr (GObject) plugin = registry_create (trial_registry (), manifest, &self->error);
  g_assert_no_error (self->error);
  g_autoptr (SmapJob) job = make_job (self, data, options);
  if (set_parameters (plugin, words + 1, &self->error))
    self->data = step_run (trial_registry (), manifest, plugin, data,
                           options->inputs ? options->inputs : no_inputs, job, &self->error);
  return self;
}

static void
remove_folder (const char *folder)
{
  g_auto (GStrv) names = folder_entries (folder, NULL);
  for (guint i = 0; names && names[i]; i++) {
    g_autofree char *path = g_build_filename (folder, names[i], NULL);
    g_unlink (path);
  }
  g_rmdir (folder);
}

void
trial_free (Trial *self)
{
  remove_folder (self->folder);
  g_free (self->folder);
  smap_dataset_unref (self->data);
  g_clear_error (&self->error);
  g_string_free (self->warnings, TRUE);
  g_hash_table_unref (self->figures);
  g_free (self);
}

double
trial_figure (const Trial *self, const char *name)
{
  g_assert_no_error (self->error);
  const double *value = g_hash_table_lookup (self->figures, name);
  if (!value)
    g_error ("the figure '%s' was not reported", name);
  return *value;
}

char *
trial_read_file (const Trial *self, const char *name)
{
  g_assert_no_error (self->error);
  g_autofree char *path = g_build_filename (self->folder, name, NULL);
  g_autoptr (GError) error = NULL;
  char *text = NULL;
  g_file_get_contents (path, &text, NULL, &error);
  g_assert_no_error (error);
  return text;
}

SmapDataset *
run_steps (const char *commands, SmapDataset *data)
{
  g_auto (GStrv) steps = g_strsplit (commands, " | ", -1);
  SmapDataset *current = smap_dataset_ref (data);
  for (guint i = 0; steps[i]; i++) {
    g_autoptr (Trial) trial = trial_run (steps[i], current, NULL);
    if (trial->error)
      g_error ("%s: %s", steps[i], trial->error->message);
    smap_dataset_unref (current);
    current = smap_dataset_ref (trial->data);
  }
  return current;
}

Trial *
trial_load (const char *command, const char *file_name, const char *contents, gssize length)
{
  g_autofree char *folder = g_dir_make_tmp ("smap-test-XXXXXX", NULL);
  g_autofree char *path = g_build_filename (folder, file_name, NULL);
  g_assert_true (
      g_file_set_contents_full (path, contents, length, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
  Trial *trial = trial_run (
      command, NULL, &(TrialOptions){ .seed = 1, .inputs = (const char *const[]){ path, NULL } });
  remove_folder (folder);
  return trial;
}

char *
real_data_path (const char *relative)
{
  g_autofree char *path = g_build_filename (
      g_getenv ("SMAP_REAL_DATA") ? g_getenv ("SMAP_REAL_DATA") : "../shared/data", relative, NULL);
  if (g_file_test (path, G_FILE_TEST_EXISTS))
    return g_steal_pointer (&path);
  g_test_skip_printf ("the real data is absent: %s", path);
  return NULL;
}
