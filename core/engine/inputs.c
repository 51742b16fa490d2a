#include "inputs.h"
#include "folders.h"
#include "read-ahead.h"
#include "unpacking.h"

#include <errno.h>
#include <fcntl.h>
#include <gio/gunixinputstream.h>
#include <glib/gstdio.h>
#include <stdint.h>

enum {
  MOST_WRAPPINGS = 8
};

typedef struct {
  SmapLoader *loader;
  SmapSink *sink;
  SmapJob *job;
  GHashTable *folders_seen; /* links can lead in a circle */
  guint n_loaded;           /* files of the current input */
} Loading;

static gboolean load_stream (Loading *loading, Intake *intake, const char *name, const char *member,
                             GInputStream *stream, guint depth, GError **error);

/* What operating systems and editors leave behind: hidden files, lock files, previews. */
static gboolean
is_litter (const char *path)
{
  g_auto (GStrv) parts = g_strsplit (path, "/", -1);
  for (guint i = 0; parts[i]; i++)
    if ((parts[i][0] == '.' && !g_str_equal (parts[i], ".") && !g_str_equal (parts[i], "..")) ||
        g_str_has_prefix (parts[i], "~$") || g_str_equal (parts[i], "__MACOSX") ||
        g_ascii_strcasecmp (parts[i], "Thumbs.db") == 0 ||
        g_ascii_strcasecmp (parts[i], "desktop.ini") == 0)
      return TRUE;
  return FALSE;
}

static gboolean
can_probe (SmapLoader *loader)
{
  return SMAP_LOADER_GET_IFACE (loader)->probe != NULL;
}

/* A workbook is a zip. A loader with no probe may be one that chooses among the others. */
static gboolean
is_wanted_whole (Loading *loading, SmapSource *source)
{
  /* What a tar holds shows through it, and would fool a probe. */
  if (smap_source_head (source))
    return FALSE;
  if (can_probe (loading->loader))
    return smap_loader_probe (loading->loader, source) > 0;
  GPtrArray *loaders = smap_job_loaders (loading->job);
  for (guint i = 0; i < loaders->len; i++)
    if (smap_loader_probe (loaders->pdata[i], source) > 0)
      return TRUE;
  return FALSE;
}

/* One bad file among many is reported, and the others load. */
static gboolean
load_source (Loading *loading, Intake *intake, SmapSource *source, GError **error)
{
  gboolean is_member = smap_source_member (source) != NULL;
  smap_sink_begin_source (loading->sink, source);
  if (is_member && can_probe (loading->loader) &&
      smap_loader_probe (loading->loader, source) == 0) {
    smap_sink_warn (loading->sink, 0, "not in this loader's format, so it is left out");
    return TRUE;
  }
  g_autoptr (GError) problem = NULL;
  if (smap_loader_read (loading->loader, source, loading->sink, loading->job, &problem)) {
    loading->n_loaded++;
    return TRUE;
  }
  if (!problem)
    smap_fail (&problem, SMAP_ERROR_FAILED, "%s: the loader failed", smap_source_name (source));
  if (is_member && !intake->failed && g_error_matches (problem, SMAP_ERROR, SMAP_ERROR_INPUT)) {
    smap_sink_warn (loading->sink, 0, "%s; the other files are read", problem->message);
    return TRUE;
  }
  g_propagate_error (error, g_steal_pointer (&problem));
  return FALSE;
}

static gboolean
load_bundle (Loading *loading, Intake *intake, SmapSource *source, guint depth, GError **error)
{
  g_autoptr (Bundle) bundle = bundle_open (intake, source, depth == 0 ? intake->path : NULL, error);
  const char *name = smap_source_name (source), *outer = smap_source_member (source), *inner;
  gboolean has_names = wrapping_of (source) != WRAPPING_OTHER_COMPRESSION;
  while (bundle && bundle_next (bundle, &inner, error)) {
    if (!inner)
      return TRUE;
    if (is_litter (inner))
      continue;
    inner += g_str_has_prefix (inner, "./") ? 2 : 0;
    g_autofree char *full = has_names ? g_strjoin ("/", name, inner, NULL) : g_strdup (name);
    g_autofree char *member = !has_names ? g_strdup (outer)
                              : outer    ? g_strjoin ("/", outer, inner, NULL)
                                         : g_strdup (inner);
    g_autoptr (GInputStream) stream = bundle_member_stream (bundle);
    if (!load_stream (loading, intake, full, member, stream, depth + 1, error))
      return FALSE;
  }
  return FALSE;
}

static gboolean
load_stream (Loading *loading, Intake *intake, const char *name, const char *member,
             GInputStream *stream, guint depth, GError **error)
{
  g_autoptr (SmapSource) source = smap_source_new (name, member, stream, error);
  if (!source)
    return FALSE;
  Wrapping wrapping = wrapping_of (source);
  if (wrapping == WRAPPING_NONE || is_wanted_whole (loading, source))
    return load_source (loading, intake, source, error);
  if (depth == MOST_WRAPPINGS) {
    smap_fail (error, SMAP_ERROR_INPUT, "%s: packed more than %d times over; unpack it first",
               smap_source_name (source), MOST_WRAPPINGS);
    return FALSE;
  }
  if (wrapping != WRAPPING_GZIP)
    return load_bundle (loading, intake, source, depth, error);
  g_autoptr (GInputStream) unpacked = intake_gunzip (intake, source);
  gboolean is_file =
      depth == 0 && intake->path && g_file_test (intake->path, G_FILE_TEST_IS_REGULAR);
  g_autoptr (GInputStream) ahead = is_file ? read_ahead (unpacked) : g_object_ref (unpacked);
  gboolean is_loaded = load_stream (loading, intake, name, member, ahead, depth + 1, error);
  /* The sink may keep the stream for longer than @intake lasts. */
  g_input_stream_close (ahead, NULL, NULL);
  return is_loaded;
}

static gboolean
fail_to_open (const char *path, GError **error)
{
  const char *reason = g_strerror (errno);
  g_autofree char *name = g_filename_display_name (path);
  smap_fail (error, SMAP_ERROR_INPUT, "%s: cannot be opened: %s", name, reason);
  return FALSE;
}

static gboolean
load_file (Loading *loading, const char *path, const char *member, GError **error)
{
  gboolean is_standard = g_str_equal (path, "-");
  int descriptor = is_standard ? STDIN_FILENO : g_open (path, O_RDONLY | O_CLOEXEC, 0);
  if (descriptor < 0)
    return fail_to_open (path, error);
  g_autofree char *name =
      is_standard ? g_strdup ("standard input") : g_filename_display_name (path);
  Intake intake = { .name = name, .path = is_standard ? NULL : path, .job = loading->job };
  g_autoptr (GInputStream) file = g_unix_input_stream_new (descriptor, !is_standard);
  g_autoptr (GInputStream) stream = intake_open (&intake, file);
  return load_stream (loading, &intake, name, member, stream, 0, error);
}

static gboolean
load_path (Loading *loading, const char *path, const char *member, GError **error)
{
  GStatBuf status = { 0 };
  gboolean exists = g_stat (path, &status) == 0;
  if (member && (!exists || !(S_ISDIR (status.st_mode) || S_ISREG (status.st_mode)))) {
    g_autofree char *name = g_filename_display_name (path);
    smap_job_warn (loading->job, "%s: not a file that can be read, so it is left out", name);
    return TRUE;
  }
  if (!S_ISDIR (status.st_mode))
    return load_file (loading, path, member, error);
  char *identity =
      g_strdup_printf ("%ju %ju", (uintmax_t) status.st_dev, (uintmax_t) status.st_ino);
  if (!g_hash_table_add (loading->folders_seen, identity))
    return TRUE;
  g_auto (GStrv) names = folder_entries (path, error);
  for (guint i = 0; names && names[i]; i++) {
    g_autofree char *child = g_build_filename (path, names[i], NULL);
    g_autofree char *inner = g_build_filename (member ? member : "", names[i], NULL);
    if (!is_litter (names[i]) && !load_path (loading, child, inner, error))
      return FALSE;
  }
  return names != NULL;
}

static void
note_warning (SmapJob *job, const char *message, gboolean *warned)
{
  *warned = TRUE;
}

static SmapDataset *
load_all (const char *const *inputs, SmapLoader *loader, SmapJob *job, GError **error)
{
  g_autoptr (SmapSink) sink = smap_sink_new (job);
  guint n_inputs = inputs ? g_strv_length ((char **) inputs) : 0;
  if (n_inputs == 0 && !smap_loader_read (loader, NULL, sink, job, error))
    return NULL;
  for (guint i = 0; i < n_inputs; i++) {
    g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
    Loading loading = { loader, sink, job, seen };
    if (!smap_job_continue (job, (double) i / n_inputs, error) ||
        !load_path (&loading, inputs[i], NULL, error))
      return NULL;
    g_autofree char *name = g_filename_display_name (inputs[i]);
    if (loading.n_loaded == 0)
      return smap_fail (
          error, SMAP_ERROR_INPUT,
          "%s: there is no file in it that can be read; see the warnings above, or name a file",
          name);
  }
  return smap_sink_finish (sink, error);
}

SmapDataset *
inputs_load (const char *const *inputs, SmapLoader *loader, SmapJob *job, GError **error)
{
  gboolean warned = FALSE;
  gulong handler = g_signal_connect (job, "warning", G_CALLBACK (note_warning), &warned);
  g_autoptr (SmapDataset) data = load_all (inputs, loader, job, error);
  g_signal_handler_disconnect (job, handler);
  /* A table may have no rows. But if every record was damaged, loading has failed. */
  if (data && warned && smap_table_n_rows (smap_dataset_records (data)) == 0)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "%s: no record could be read; see the warnings above",
                      inputs && inputs[0] ? inputs[0] : "the input");
  return g_steal_pointer (&data);
}
