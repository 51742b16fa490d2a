/* A `smap compare` in another process, so that the window and the shell run one and the same study.
 */
#pragma once

#include <gio/gio.h>

typedef struct {
  /* @words is such as "12 of 40 runs, about 3 min left". */
  void (*on_progress) (gpointer data, double fraction, const char *words);
  /* @table is what it printed, and @messages all else that it said. @status is its exit status, or
   * negative if it was killed. */
  void (*on_end) (gpointer data, int status, const char *table, const char *messages);
  gpointer data;
} LaunchWatcher;

typedef struct Launch Launch;

/* @arguments are those after `smap compare`. */
Launch *launch_new (char *const *arguments, LaunchWatcher watcher, GError **error);

/* As Ctrl-C does. The watcher still hears of the end. */
void launch_stop (Launch *self);

/* Stops it, and tells the watcher nothing more. */
void launch_free (Launch *self);
