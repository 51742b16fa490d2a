#include "launch.h"

struct Launch {
  LaunchWatcher watcher; /* all zero once it is freed */
  GSubprocess *process;
  GDataInputStream *errors;
  GMemoryOutputStream *table;
  GString *messages;
  guint n_awaited; /* of its two streams and its exit */
};

static void
clear_launch (gpointer data)
{
  Launch *self = data;
  g_object_unref (self->process);
  g_object_unref (self->errors);
  g_object_unref (self->table);
  g_string_free (self->messages, TRUE);
}

static void
note_arrival (GObject *source, GAsyncResult *result, gpointer data)
{
  Launch *self = data;
  if (--self->n_awaited == 0 && self->watcher.on_end) {
    gsize length = g_memory_output_stream_get_data_size (self->table);
    g_autofree char *table = g_utf8_make_valid (
        length ? g_memory_output_stream_get_data (self->table) : "", (gssize) length);
    gboolean exited = g_subprocess_get_if_exited (self->process);
    self->watcher.on_end (self->watcher.data,
                          exited ? g_subprocess_get_exit_status (self->process) : -1, table,
                          g_strchomp (self->messages->str));
  }
  g_rc_box_release_full (self, clear_launch);
}

static void
take_line (Launch *self, const char *line)
{
  g_autofree char *valid = g_utf8_make_valid (line, -1);
  const char *words = valid + (g_str_has_prefix (valid, "smap: ") ? strlen ("smap: ") : 0);
  if (!g_regex_match_simple ("^\\d+ of \\d+ runs(,|$)", words, 0, 0)) {
    g_string_append_printf (self->messages, "%s\n", words);
    return;
  }
  char *rest;
  double n_ended = g_ascii_strtod (words, &rest);
  if (self->watcher.on_progress)
    self->watcher.on_progress (self->watcher.data,
                               n_ended / g_ascii_strtod (rest + strlen (" of "), NULL), words);
}

/* With no @result it only begins to read. */
static void
read_errors (GObject *source, GAsyncResult *result, gpointer data)
{
  Launch *self = data;
  g_autofree char *line =
      result ? g_data_input_stream_read_line_finish (self->errors, result, NULL, NULL) : NULL;
  if (result && !line) {
    note_arrival (source, result, self);
    return;
  }
  if (line)
    take_line (self, line);
  g_data_input_stream_read_line_async (self->errors, G_PRIORITY_DEFAULT, NULL, read_errors, self);
}

static char *
find_program (void)
{
  g_autofree char *own = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *beside = g_canonicalize_filename ("../smap", own ? own : "/");
  return g_strdup (g_file_test (beside, G_FILE_TEST_IS_REGULAR) ? beside : "smap");
}

Launch *
launch_new (char *const *arguments, LaunchWatcher watcher, GError **error)
{
  g_autofree char *program = find_program ();
  g_autoptr (GStrvBuilder) words = g_strv_builder_new ();
  g_strv_builder_add_many (words, program, "compare", "--progress", NULL);
  g_strv_builder_addv (words, (const char **) arguments);
  g_auto (GStrv) command = g_strv_builder_end (words);
  g_autoptr (GSubprocessLauncher) launcher =
      g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE);
  GSubprocess *process = g_subprocess_launcher_spawnv (launcher, (const char **) command, error);
  if (!process)
    return NULL;
  Launch *self = g_rc_box_new (Launch);
  *self = (Launch){ watcher,
                    process,
                    g_data_input_stream_new (g_subprocess_get_stderr_pipe (process)),
                    G_MEMORY_OUTPUT_STREAM (g_memory_output_stream_new_resizable ()),
                    g_string_new (NULL),
                    3 };
  read_errors (NULL, NULL, g_rc_box_acquire (self));
  g_output_stream_splice_async (G_OUTPUT_STREAM (self->table),
                                g_subprocess_get_stdout_pipe (process), G_OUTPUT_STREAM_SPLICE_NONE,
                                G_PRIORITY_DEFAULT, NULL, note_arrival, g_rc_box_acquire (self));
  g_subprocess_wait_async (process, NULL, note_arrival, g_rc_box_acquire (self));
  return self;
}

void
launch_stop (Launch *self)
{
  g_subprocess_send_signal (self->process, SIGTERM);
}

void
launch_free (Launch *self)
{
  self->watcher = (LaunchWatcher){ 0 };
  launch_stop (self);
  g_rc_box_release_full (self, clear_launch);
}
