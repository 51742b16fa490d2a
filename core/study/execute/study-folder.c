#include "study-folder.h"

#include "engine/folders.h"
#include "study/run/batch.h"
#include "version/version.h"

#include <errno.h>
#include <glib/gstdio.h>

enum {
  FOLDER_VERSION = 1
};

gboolean
is_study_folder (const char *folder)
{
  g_autofree char *work = g_build_filename (folder, WORK_FOLDER, NULL);
  return g_file_test (work, G_FILE_TEST_IS_DIR);
}

static gboolean
is_ours (const char *folder, const char *name, const char *version_path, GError **error)
{
  g_auto (GStrv) entries = folder_entries (folder, NULL);
  g_autofree char *version = NULL;
  g_autoptr (GError) unread = NULL;
  /* A crash may have left the file missing or empty. */
  g_file_get_contents (version_path, &version, NULL, NULL);
  if (g_file_test (folder, G_FILE_TEST_EXISTS) && !is_study_folder (folder) &&
      (!entries || entries[0]))
    smap_fail (error, SMAP_ERROR_USAGE, "%s exists and is not a study's folder, %s", name,
               "so it will not be written in; choose another folder with -o");
  else if (version && *g_strchomp (version) &&
           !version_check (version, FOLDER_VERSION, SMAP_ERROR_USAGE, &unread))
    smap_fail (error, SMAP_ERROR_USAGE, "%s: %s, or choose another folder with -o", version_path,
               unread->message);
  else
    return TRUE;
  return FALSE;
}

gboolean
study_folder_claim (const char *folder, const char *name, Lock *lock, GError **error)
{
  g_autofree char *version_path = g_build_filename (folder, WORK_FOLDER, "version", NULL);
  if (!is_ours (folder, name, version_path, error))
    return FALSE;
  static const char *const parts[] = { "cache", "runs", "slurm" };
  for (guint i = 0; i < G_N_ELEMENTS (parts); i++) {
    g_autofree char *path = g_build_filename (folder, WORK_FOLDER, parts[i], NULL);
    if (g_mkdir_with_parents (path, 0777) != 0) {
      smap_fail (error, SMAP_ERROR_FAILED, "cannot write in %s: %s; choose another folder with -o",
                 name, g_strerror (errno));
      return FALSE;
    }
  }
  g_autofree char *lock_path = g_build_filename (folder, WORK_FOLDER, "lock", NULL);
  if (!lock_take (lock, lock_path, FALSE)) {
    smap_fail (error, SMAP_ERROR_FAILED,
               "another study is running in %s; wait for it, or choose another folder with -o",
               name);
    return FALSE;
  }
  g_autofree char *version = g_strdup_printf ("%d\n", FOLDER_VERSION);
  return g_file_set_contents (version_path, version, -1, error);
}

/* Removes the entries whose names match, and if they are folders the files within. */
static void
remove_matching (const char *folder, const char *pattern)
{
  g_auto (GStrv) names = folder_entries (folder, NULL);
  for (guint i = 0; names && names[i]; i++) {
    g_autofree char *path = g_build_filename (folder, names[i], NULL);
    if (!g_pattern_match_simple (pattern, names[i]) || g_unlink (path) == 0 ||
        g_file_test (path, G_FILE_TEST_IS_SYMLINK))
      continue;
    folder_remove (path);
  }
}

void
study_folder_sweep (const char *folder)
{
  g_autofree char *runs = g_build_filename (folder, "runs", NULL);
  g_auto (GStrv) variants = folder_entries (runs, NULL);
  for (guint i = 0; variants && variants[i]; i++) {
    g_autofree char *path = g_build_filename (runs, variants[i], NULL);
    remove_matching (path, ".smap-draft-??????");
    g_rmdir (path);
  }
  g_autofree char *cache = g_build_filename (folder, WORK_FOLDER, "cache", NULL);
  remove_matching (cache, "*.part.??????");
}
