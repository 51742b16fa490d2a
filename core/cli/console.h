/* What the commands have in common: options, messages, progress, Ctrl-C and the exit status. */
#pragma once

#include <smap.h>

typedef enum {
  STATUS_DONE = 0,
  STATUS_FAILED = 1,
  STATUS_USAGE = 2,
  STATUS_UNMET = 3,
  STATUS_INTERRUPTED = 130,
} Status;

/* Parses @arguments, whose first is the command, and returns those that are not options: from
 * @least to @most of them. `--help` prints and exits. Text options should be G_OPTION_ARG_FILENAME,
 * which takes the bytes as they are in any locale. */
char **console_parse (char **arguments, const char *usage, const char *summary,
                      const GOptionEntry *options, guint least, guint most, GError **error);

/* To standard output. */
void console_print (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* To standard error, as one line that begins "smap: ". */
void console_say (const char *format, ...) G_GNUC_PRINTF (1, 2);
void console_warn (const char *message);

/* Says the error and returns the exit status for it. */
Status console_fail (const GError *error);

/* Draws a bar, on a terminal only. The next message clears it. */
void console_progress (const char *label, double fraction);

/* Cancelled by the first SIGINT, SIGTERM or SIGHUP; the second ends the program. Borrowed. */
GCancellable *console_watch_signals (void);
