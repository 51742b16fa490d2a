/* A window of the workbench. It shows the welcome page until it is given a workflow, and then keeps
 * to that one. Its actions are in actions.c, and its menus in resources/window.ui. */
#pragma once

#include "document/opening.h"
#include "session/session.h"

#include <gtk/gtk.h>

GtkWindow *window_new (GtkApplication *application);

/* For a window that has no workflow yet. Inputs with no workflow go to its welcome page. */
gboolean window_open (GtkWindow *window, const Opening *opening, GError **error);

/* Opens workflows, results or data, in the window in which @widget lies if that is still free. */
void window_take_files (GtkWidget *widget, const char *const *paths);

Session *window_session (GtkWindow *window);

/* Says @text, which is not markup, for a while over the window in which @widget lies. NULL
 * takes the last notice away. */
void window_notify (GtkWidget *widget, const char *text);

/* Says in a dialog that something failed. */
void window_complain (GtkWidget *widget, const char *what, const GError *error);
