#include "trial.h"

#include "engine/folders.h"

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

Trial *
trial_run (const char *command, SmapDataset *data, const TrialOptions *options)
{
  static const TrialOptions defaults = { .seed = 1 };
  g_auto (GStrv) words = NULL;
  g_assert_true (g_shell_parse_argv (command, NULL, &words, NULL));
  return trial_new (trial_registry (), find_manifest (words[0], data),
                    (const char *const *) words + 1, data, options ? options : &defaults);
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
  folder_remove (folder);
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
