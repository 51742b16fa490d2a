/* Work on many records that a widget needs done, kept off the main thread. */
#pragma once

#include <gtk/gtk.h>

typedef struct {
  void (*work) (gpointer data); /* may run on another thread */
  void (*done) (gpointer widget, gpointer data);
  GDestroyNotify free;
} Chore;

/* Takes @data. With few records all is done before this returns. A later start of the same @chore
 * for @widget, or the widget's end, drops an earlier one, whose `done` is then never called. */
void chore_start (const Chore *chore, gpointer widget, gpointer data, guint n_records);

/* Drops a chore that is under way, if there is one. */
void chore_drop (const Chore *chore, gpointer widget);

/* Whether any widget has a chore under way. */
gboolean chores_are_pending (void);
