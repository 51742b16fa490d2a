#include "result-folder.h"

#include "folders.h"
#include "run-record.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdlib.h>

struct ResultFolder {
  char *name; /* as the user wrote it */
  char *path;
  char *draft; /* NULL once committed */
};

static gboolean
fail_with_errno (GError **error, const char *action, const char *path)
{
  smap_fail (error, SMAP_ERROR_FAILED, "cannot %s %s: %s; choose another folder with -o", action,
             path, g_strerror (errno));
  return FALSE;
}

static gboolean
is_replaceable (const ResultFolder *self, GError **error)
{
  if (!g_file_test (self->path, G_FILE_TEST_EXISTS | G_FILE_TEST_IS_SYMLINK))
    return TRUE;
  g_autofree char *working = realpath (".", NULL);
  g_auto (GStrv) entries = folder_entries (self->path, NULL);
  g_autoptr (GError) newer = NULL;
  g_auto (GStrv) outputs = run_record_outputs (self->path, &newer);
  if (newer)
    smap_fail (error, SMAP_ERROR_USAGE, "%s, or choose another folder with -o", newer->message);
  else if (!entries || (entries[0] && !outputs))
    smap_fail (error, SMAP_ERROR_USAGE,
               "%s exists and is not a result of Smap's, so it will not be replaced; "
               "choose another folder with -o",
               self->name);
  else if (g_strcmp0 (working, self->path) == 0)
    smap_fail (error, SMAP_ERROR_USAGE,
               "%s is the current folder, which cannot be replaced; run from its parent, "
               "or choose another with -o",
               self->name);
  else
    return TRUE;
  return FALSE;
}

ResultFolder *
result_folder_begin (const char *path, GError **error)
{
  g_autoptr (ResultFolder) self = g_new0 (ResultFolder, 1);
  self->name = g_strdup (path);
  self->path = realpath (path, NULL);
  if (!self->path)
    self->path = g_canonicalize_filename (path, NULL);
  if (!is_replaceable (self, error))
    return NULL;
  g_autofree char *parent = g_path_get_dirname (self->path);
  g_autofree char *draft = g_build_filename (parent, ".smap-draft-XXXXXX", NULL);
  if (g_mkdir_with_parents (parent, 0777) != 0 || !g_mkdtemp_full (draft, 0777)) {
    fail_with_errno (error, "write in", parent);
    return NULL;
  }
  self->draft = g_steal_pointer (&draft);
  return g_steal_pointer (&self);
}

const char *
result_folder_draft (ResultFolder *self)
{
  return self->draft;
}

/* So that a power cut just after the swap cannot leave empty files. */
static gboolean
flush_to_disk (const char *folder, GError **error)
{
  g_auto (GStrv) names = folder_entries (folder, error);
  for (guint i = 0; names && names[i]; i++) {
    g_autofree char *path = g_build_filename (folder, names[i], NULL);
    int file = g_open (path, O_RDONLY | O_CLOEXEC, 0);
    gboolean flushed =
        (file >= 0 && g_fsync (file) == 0) || fail_with_errno (error, "write", names[i]);
    if (file >= 0)
      g_close (file, NULL);
    if (!flushed)
      return FALSE;
  }
  return names != NULL;
}

/* Leaves the earlier result under the draft's name. */
static gboolean
swap (const ResultFolder *self)
{
  if (renameat2 (AT_FDCWD, self->draft, AT_FDCWD, self->path, RENAME_EXCHANGE) == 0)
    return TRUE;
  /* NFS and Lustre cannot exchange. */
  g_autofree char *aside = g_strconcat (self->draft, "-earlier", NULL);
  if (g_rename (self->path, aside) != 0)
    return FALSE;
  gboolean placed = g_rename (self->draft, self->path) == 0;
  int reason = errno;
  g_rename (aside, placed ? self->draft : self->path);
  errno = reason;
  return placed;
}

static void
dismantle (const char *earlier, const char *heir)
{
  g_auto (GStrv) outputs = run_record_outputs (earlier, NULL);
  g_auto (GStrv) names = folder_entries (earlier, NULL);
  for (guint i = 0; names && names[i]; i++) {
    g_autofree char *path = g_build_filename (earlier, names[i], NULL);
    g_autoptr (GString) kept = g_string_new (NULL);
    g_string_printf (kept, "%s/%s", heir, names[i]);
    if (outputs && g_strv_contains ((const char *const *) outputs, names[i]) &&
        g_unlink (path) == 0)
      continue;
    while (g_file_test (kept->str, G_FILE_TEST_EXISTS | G_FILE_TEST_IS_SYMLINK))
      g_string_append_c (kept, '~');
    g_rename (path, kept->str);
  }
  g_rmdir (earlier);
}

gboolean
result_folder_commit (ResultFolder *self, GError **error)
{
  if (!flush_to_disk (self->draft, error) || !is_replaceable (self, error))
    return FALSE;
  GStatBuf earlier;
  gboolean replaces = g_stat (self->path, &earlier) == 0;
  if (replaces)
    g_chmod (self->draft, (int) earlier.st_mode & 07777);
  if (replaces ? !swap (self) : g_rename (self->draft, self->path) != 0)
    return fail_with_errno (error, "put the result at", self->name);
  if (replaces)
    dismantle (self->draft, self->path);
  g_clear_pointer (&self->draft, g_free);
  return TRUE;
}

void
result_folder_free (ResultFolder *self)
{
  if (self->draft)
    folder_remove (self->draft);
  g_free (self->draft);
  g_free (self->path);
  g_free (self->name);
  g_free (self);
}
