/* What the panes of bookmarks, snapshots and visits have in common. */
#pragma once

#include "keeping/saved-view.h"

#include <gtk/gtk.h>

/* Goes back to a saved view: in @session, as one step that can be undone, if it is of the same
 * workflow and data; otherwise in a new window. A failure is shown over @widget's window. */
gboolean saved_view_visit (const SavedView *view, Session *session, GtkWidget *widget);

/* Asks whether to delete @what for good. The question goes when @owner does. */
void deletion_confirm (GtkWidget *owner, const char *what, void (*confirmed) (gpointer data),
                       gpointer data);

/* Says why the file at @path cannot be read, and offers to set it aside. It is hidden while it has
 * no error. */
GtkWidget *file_trouble_new (const char *path, void (*set_aside) (gpointer data), gpointer data);
void file_trouble_set (GtkWidget *trouble, const GError *error);
