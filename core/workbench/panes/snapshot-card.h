/* Snapshots on the screen. */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

/* One snapshot in the shoebox, or why it cannot be read. @changed is told when it has been ticked,
 * unticked or deleted. */
GtkWidget *snapshot_card_new (Session *session, const char *path, void (*changed) (gpointer data),
                              gpointer data);
const char *snapshot_card_path (GtkWidget *card);
gboolean snapshot_card_is_ticked (GtkWidget *card);

/* Shows @image, which may be NULL, as large as there is room for. */
GtkWidget *picture_new (cairo_surface_t *image);

/* snapshot-comparison.c: opens a window with the snapshots at @paths side by side, over their
 * settings. It closes with @owner. */
void snapshots_compare (GtkWidget *owner, Session *session, const GPtrArray *paths);
