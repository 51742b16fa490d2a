#include "last-words.h"

#include <signal.h>
#include <unistd.h>

static const int fatal_signals[] = { SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT };
static struct sigaction earlier[G_N_ELEMENTS (fatal_signals)];
static const char *words;

/* The signal then takes its usual course, to a core dump or a sanitizer's report. */
static void
say_words (int number, siginfo_t *info, void *context)
{
  const char *text = g_atomic_pointer_get (&words);
  G_GNUC_UNUSED gssize written = write (STDERR_FILENO, text, strlen (text));
  for (guint i = 0; i < G_N_ELEMENTS (fatal_signals); i++)
    sigaction (fatal_signals[i], earlier + i, NULL);
  /* A fault comes again by itself, and with its address. */
  if (info->si_code <= 0)
    raise (number);
}

void
last_words_blame (const Manifest *manifest)
{
  g_autofree char *text = g_strdup_printf (
      "\nsmap: crashed, and the last plugin at work was %s; if it is yours, check its indexes and "
      "that it declares every part that it reads in .needs, or run it under gdb\n",
      manifest->full_name);
  gboolean is_first = !words;
  g_atomic_pointer_set (&words, g_intern_string (text));
  struct sigaction action = { .sa_sigaction = say_words, .sa_flags = SA_SIGINFO | SA_ONSTACK };
  for (guint i = 0; is_first && i < G_N_ELEMENTS (fatal_signals); i++)
    sigaction (fatal_signals[i], &action, earlier + i);
}
