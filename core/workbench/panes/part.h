/* A box that follows a session. It is brought up to date before the next frame, once for any number
 * of changes, and only while it is on the screen: a pane that is out of sight costs nothing. */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

/* The first member of a larger struct, which lives as long as the box does. */
typedef struct {
  GtkWidget *box;
  Session *session;
  gboolean is_deaf; /* during a refresh and once destroyed: signals then are not the reader's */
  void (*refresh) (gpointer self);
  GDestroyNotify clear;
  guint idle;
} Part;

/* Gives @size bytes of zeros that begin with a Part. @clear may be NULL. */
gpointer part_new (gsize size, Session *session, void (*refresh) (gpointer self),
                   GDestroyNotify clear);
gpointer part_of (gpointer box);

/* For a change that the session does not know of. */
void part_queue_refresh (Part *self);

/* Also refreshes it when its window becomes the active one, as another may have changed a file. */
void part_follow_window (Part *self);

/* The view state, to be changed and given to part_set_view(), which ignores it if the part is deaf.
 */
ViewState *part_copy_view (Part *self);
void part_set_view (Part *self, const ViewState *state, const char *gesture);

/* Remembers @now in *@last, and tells whether it is another text. Both may be NULL. */
gboolean text_changes (char **last, const char *now);

/* The same for a table, and for a set, which is judged by its members. */
gboolean table_changes (SmapTable **last, SmapTable *now);
gboolean set_changes (SmapRecordSet **last, SmapRecordSet *now);
