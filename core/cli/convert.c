#include "commands.h"
#include "console.h"
#include "loading.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdio.h>
#include <stdlib.h>

/* A folder in which the exporter writes, so that the output appears whole or not at all. */
typedef struct {
  char *folder, *file;
} Draft;

static void
draft_clear (Draft *draft)
{
  if (draft->file) {
    g_unlink (draft->file);
    g_rmdir (draft->folder);
  }
  g_free (draft->file);
  g_free (draft->folder);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Draft, draft_clear)

static gboolean
fail_to_write (const char *path, GError **error)
{
  smap_fail (error, SMAP_ERROR_FAILED, "cannot write %s: %s", path, g_strerror (errno));
  return FALSE;
}

static gboolean
check_output (const Loading *loading, const GStatBuf *output, GError **error)
{
  gboolean is_input = FALSE;
  GStatBuf input;
  for (guint i = 0; loading->inputs[i]; i++)
    is_input |= g_stat (loading->inputs[i], &input) == 0 && S_ISREG (input.st_mode) &&
                input.st_dev == output->st_dev && input.st_ino == output->st_ino;
  if (is_input || S_ISDIR (output->st_mode))
    smap_fail (error, SMAP_ERROR_USAGE, "%s is %s; choose another file with -o", loading->output,
               is_input ? "one of the inputs" : "a folder");
  return !is_input && !S_ISDIR (output->st_mode);
}

/* For standard output, which @path NULL stands for, and for pipes and devices. */
static gboolean
pour (const Draft *draft, const char *path, GError **error)
{
  g_autoptr (GMappedFile) file = g_mapped_file_new (draft->file, FALSE, error);
  if (!file)
    return FALSE;
  FILE *out = path ? g_fopen (path, "ae") : stdout;
  gsize length = g_mapped_file_get_length (file);
  gboolean done = out && fwrite (g_mapped_file_get_contents (file), 1, length, out) == length;
  done &= !out || (path ? fclose (out) : fflush (out)) == 0;
  return done || fail_to_write (path ? path : "to standard output", error);
}

static gboolean
put_in_place (const Draft *draft, const char *path, mode_t earlier_mode, GError **error)
{
  int file = g_open (draft->file, O_RDONLY | O_CLOEXEC, 0);
  if (file < 0)
    return fail_to_write (path, error);
  if (earlier_mode)
    fchmod (file, earlier_mode & 0777);
  gboolean done =
      (g_fsync (file) == 0 && g_rename (draft->file, path) == 0) || fail_to_write (path, error);
  g_close (file, NULL);
  return done;
}

static gboolean
convert (Loading *loading, GError **error)
{
  const char *output = g_strcmp0 (loading->output, "-") == 0 ? NULL : loading->output;
  GStatBuf earlier = { 0 };
  gboolean exists = output && g_stat (output, &earlier) == 0;
  if (exists && !check_output (loading, &earlier, error))
    return FALSE;
  gboolean is_stream =
      !output || (exists && !S_ISREG (earlier.st_mode)) || g_str_equal (output, "/dev/stdout");
  g_autofree char *real = exists ? realpath (output, NULL) : NULL;
  const char *path = real ? real : output;
  g_autofree char *parent = is_stream ? g_strdup (g_get_tmp_dir ()) : g_path_get_dirname (path);

  g_autoptr (SmapDataset) data = loading_read (loading, error);
  if (!data)
    return FALSE;
  g_auto (Draft) draft = { g_build_filename (parent, ".smap-draft-XXXXXX", NULL) };
  if (g_mkdir_with_parents (parent, 0777) != 0 || !g_mkdtemp (draft.folder))
    return fail_to_write (is_stream ? parent : output, error);
  draft.file = g_build_filename (draft.folder, "records.csv", NULL);
  if (!loading_export (loading, "exporter/records", data, draft.folder, error))
    return FALSE;
  if (is_stream)
    return pour (&draft, output, error);
  if (!put_in_place (&draft, path, earlier.st_mode, error))
    return FALSE;
  console_say ("wrote %s (CSV, records: %u)", output,
               smap_table_n_rows (smap_dataset_records (data)));
  return TRUE;
}

int
command_convert (char **arguments)
{
  g_autoptr (GError) error = NULL;
  g_auto (Loading) loading = { 0 };
  if (!loading_parse (&loading, arguments, "Writes the records of the inputs as one CSV table.",
                      "The file to write (standard output)", &error) ||
      !convert (&loading, &error))
    return console_fail (error);
  return STATUS_DONE;
}
