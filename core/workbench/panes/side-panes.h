/* The right side of a window: its panes, one at a time, over a meter of how much is shown. */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

/* Adds to @actions, which are the window's, "pane", whose parameter is a pane's name in lower case.
 * It shows that pane and gives it the keyboard. Also adds "bookmark" and "snapshot". */
GtkWidget *side_panes_new (Session *session, GActionMap *actions);
