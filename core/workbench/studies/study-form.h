/* What to compare, on which seeds, and where to put it. */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

/* The session, whose inputs the study runs on, may have no workflow yet. @folder_changed is called
 * with @data as its first argument. */
GtkWidget *study_form_new (Session *session, GCallback folder_changed, gpointer data);

/* An absolute path. */
char *study_form_folder (GtkWidget *form);

/* The arguments for `smap compare`. */
char **study_form_arguments (GtkWidget *form, GError **error);
