#include "executors.h"

#include "study/run/watchdog.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/prctl.h>
#include <sys/wait.h>

enum {
  MICROSECONDS_BETWEEN_LOOKS = 10000,
  LOG_TAIL_BYTES = 16384,
  LONGEST_LAST_WORDS = 300,
};

typedef struct {
  GPid process;
  const Task *task;
} Child;

void
unblock_signals (gpointer unused)
{
  sigset_t none;
  sigemptyset (&none);
  sigprocmask (SIG_SETMASK, &none, NULL);
}

/* Ctrl-C reaches the workers too, but it is for the study to end them: they have not crashed. */
static void
prepare_worker (gpointer parent)
{
  unblock_signals (NULL);
  signal (SIGINT, SIG_IGN);
  signal (SIGHUP, SIG_IGN);
  prctl (PR_SET_PDEATHSIG, SIGKILL);
  if (getppid () != *(pid_t *) parent)
    _exit (EXIT_FAILURE);
}

static gboolean
start_worker (const Batch *batch, const char *path, guint index, GArray *children, GError **error)
{
  Child child = { 0, batch->tasks->pdata[index] };
  g_autofree char *log_path = task_file (batch, child.task, "log");
  int log = g_open (log_path, O_WRONLY | O_CREAT | O_TRUNC | O_APPEND | O_CLOEXEC, 0666);
  if (log < 0) {
    smap_fail (error, SMAP_ERROR_FAILED, "cannot write %s: %s", log_path, g_strerror (errno));
    return FALSE;
  }
  g_autofree char *number = g_strdup_printf ("%u", index);
  /* This very program, even if its file has since been replaced. */
  const char *command[] = { "/proc/self/exe", "smap", "compare", "--worker", number, path, NULL };
  pid_t parent = getpid ();
  gboolean started = g_spawn_async_with_fds (
      NULL, (char **) command, NULL, G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_FILE_AND_ARGV_ZERO,
      prepare_worker, &parent, &child.process, -1, log, log, error);
  g_close (log, NULL);
  if (started)
    g_array_append_val (children, child);
  return started;
}

char **
log_tail (const char *path)
{
  char tail[LOG_TAIL_BYTES];
  FILE *file = fopen (path, "rbe");
  if (!file)
    return g_new0 (char *, 1);
  fseek (file, -(long) sizeof tail, SEEK_END);
  gsize length = fread (tail, 1, sizeof tail, file);
  fclose (file);
  g_autofree char *text = g_utf8_make_valid (tail, (gssize) length);
  return g_strsplit (g_strstrip (text), "\n", -1);
}

static char *
explain_death (const Batch *batch, const Task *task, int status)
{
  g_autofree char *log_path = task_file (batch, task, "log");
  g_auto (GStrv) lines = log_tail (log_path);
  const char *place = "the start", *last_words = NULL;
  for (char **line = lines; *line; line++)
    if (g_str_has_prefix (*line, WATCHDOG_MARKER)) {
      place = *line + strlen (WATCHDOG_MARKER);
      last_words = NULL;
    } else if (**line) {
      last_words = *line;
    }
  GString *reason = g_string_new (place);
  if (!WIFSIGNALED (status))
    g_string_append_printf (reason, ": ended the process with status %d", WEXITSTATUS (status));
  else if (WTERMSIG (status) == SIGKILL)
    g_string_append (reason, ": was killed, as happens when memory runs out");
  else
    g_string_append_printf (reason, ": %s (%s)",
                            WTERMSIG (status) == SIGTERM ? "was stopped" : "crashed",
                            g_strsignal (WTERMSIG (status)));
  if (last_words)
    g_string_append_printf (reason, ", after saying: %.*s", LONGEST_LAST_WORDS, last_words);
  return g_string_free (reason, FALSE);
}

static gboolean
collect (const Batch *batch, const Task *task, int status, Tally *tally, GError **error)
{
  g_autoptr (Outcome) outcome = outcome_read (batch, task);
  if (!outcome) {
    g_autofree char *reason = explain_death (batch, task, status);
    if (!outcome_write_failure (reason, batch, task, error))
      return FALSE;
    outcome = outcome_read (batch, task);
  } else if (status != 0 && outcome_has_result (outcome)) {
    g_autofree char *log_path = task_file (batch, task, "log");
    tally_say (tally, "warning: a run finished, but its process ended badly; see %s", log_path);
  }
  if (outcome)
    tally_count (tally, task, outcome);
  return TRUE;
}

gboolean
local_execute (const Batch *batch, const char *path, guint begin, guint end, guint n_jobs,
               Tally *tally, GError **error)
{
  g_autoptr (GArray) children = g_array_new (FALSE, FALSE, sizeof (Child));
  gboolean sound = TRUE;
  /* If the caller ignores this signal, how a worker ended could not be learnt. */
  signal (SIGCHLD, SIG_DFL);
  for (guint next = begin; sound && (next < end || children->len > 0) &&
                           !g_cancellable_is_cancelled (tally->listener.cancellable);) {
    while (sound && next < end && children->len < n_jobs)
      sound = start_worker (batch, path, next++, children, error);
    tally_show (tally);
    g_usleep (MICROSECONDS_BETWEEN_LOOKS);
    for (guint i = children->len; i-- > 0 && sound;) {
      Child child = g_array_index (children, Child, i);
      int status = 0;
      if (waitpid (child.process, &status, WNOHANG) == 0)
        continue;
      g_array_remove_index (children, i);
      if (!g_cancellable_is_cancelled (tally->listener.cancellable))
        sound = collect (batch, child.task, status, tally, error);
    }
  }
  for (guint i = 0; i < children->len; i++) {
    kill (g_array_index (children, Child, i).process, SIGKILL);
    waitpid (g_array_index (children, Child, i).process, NULL, 0);
  }
  return sound;
}
