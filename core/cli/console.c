#include "console.h"

#include <signal.h>
#include <stdio.h>
#include <unistd.h>

enum {
  BAR_WIDTH = 30
};

static char bar_shown[128];

char **
console_parse (char **arguments, const char *usage, const char *summary,
               const GOptionEntry *options, guint least, guint most, GError **error)
{
  g_autofree char *command = g_strconcat ("smap ", arguments[0], NULL);
  g_auto (GStrv) unparsed = g_strdupv (arguments);
  g_auto (GStrv) rest = NULL;
  const GOptionEntry remaining[] = {
    { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &rest, NULL, usage },
    { 0 },
  };
  g_set_prgname (command);
  g_autoptr (GOptionContext) context = g_option_context_new (NULL);
  g_autoptr (GError) problem = NULL;
  g_option_context_set_summary (context, summary);
  g_option_context_add_main_entries (context, remaining, NULL);
  if (options)
    g_option_context_add_main_entries (context, options, NULL);
  if (!g_option_context_parse_strv (context, &unparsed, &problem))
    return smap_fail (error, SMAP_ERROR_USAGE, "%s; see `%s --help`", problem->message, command);
  guint count = rest ? g_strv_length (rest) : 0;
  if (count < least || count > most)
    return smap_fail (error, SMAP_ERROR_USAGE, "too %s arguments; write `%s %s`",
                      count < least ? "few" : "many", command, usage);
  return rest ? g_steal_pointer (&rest) : g_new0 (char *, 1);
}

/* Users' text must not steer the terminal. */
static void
put_safely (const char *text, FILE *stream)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  for (const char *c = valid; *c; c = g_utf8_next_char (c))
    if (*c != '\n' && *c != '\t' && g_unichar_iscntrl (g_utf8_get_char (c)))
      fputc ('?', stream);
    else
      fwrite (c, 1, g_utf8_next_char (c) - c, stream);
}

void
console_print (const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  put_safely (text, stdout);
}

void
console_say (const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  fputs (*bar_shown ? "\r\033[Ksmap: " : "smap: ", stderr);
  *bar_shown = '\0';
  put_safely (text, stderr);
  fputc ('\n', stderr);
  fflush (stderr);
}

void
console_warn (const char *message)
{
  console_say ("warning: %s", message);
}

Status
console_fail (const GError *error)
{
  if (g_error_matches (error, SMAP_ERROR, SMAP_ERROR_HANDED_OVER))
    return STATUS_DONE;
  gboolean is_full = g_error_matches (error, G_IO_ERROR, G_IO_ERROR_NO_SPACE) ||
                     g_error_matches (error, G_FILE_ERROR, G_FILE_ERROR_NOSPC);
  console_say ("%s%s", error->message, is_full ? "; make room, or write elsewhere with -o" : "");
  if (g_error_matches (error, SMAP_ERROR, SMAP_ERROR_CANCELLED))
    return STATUS_INTERRUPTED;
  return g_error_matches (error, SMAP_ERROR, SMAP_ERROR_USAGE) ? STATUS_USAGE : STATUS_FAILED;
}

void
console_progress (const char *label, double fraction)
{
  static int is_terminal = -1;
  if (is_terminal < 0)
    is_terminal = isatty (STDERR_FILENO) && g_strcmp0 (g_getenv ("TERM"), "dumb") != 0;
  char bar[BAR_WIDTH + 1] = { 0 }, line[sizeof bar_shown];
  for (int i = 0; i < BAR_WIDTH; i++)
    bar[i] = i < fraction * BAR_WIDTH ? '#' : '.';
  g_snprintf (line, sizeof line, "[%s] %.40s", bar, label);
  if (is_terminal && !g_str_equal (line, bar_shown)) {
    g_strlcpy (bar_shown, line, sizeof bar_shown);
    fprintf (stderr, "\r\033[K%s", line);
    fflush (stderr);
  }
}

static sigset_t stopping_signals;

static gpointer
wait_for_signals (gpointer cancellable)
{
  int number;
  sigwait (&stopping_signals, &number);
  g_cancellable_cancel (cancellable);
  sigwait (&stopping_signals, &number);
  _exit (STATUS_INTERRUPTED);
}

GCancellable *
console_watch_signals (void)
{
  static GCancellable *cancellable;
  if (cancellable)
    return cancellable;
  cancellable = g_cancellable_new ();
  struct sigaction on_hangup;
  sigemptyset (&stopping_signals);
  sigaddset (&stopping_signals, SIGINT);
  sigaddset (&stopping_signals, SIGTERM);
  if (sigaction (SIGHUP, NULL, &on_hangup) == 0 && on_hangup.sa_handler != SIG_IGN) /* nohup */
    sigaddset (&stopping_signals, SIGHUP);
  pthread_sigmask (SIG_BLOCK, &stopping_signals, NULL);
  g_thread_unref (g_thread_new ("signals", wait_for_signals, cancellable));
  return cancellable;
}
