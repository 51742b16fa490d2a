/* A window with what one step made, as tables that can be searched and sorted. It follows the runs.
 */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

/* It closes with @parent. */
void output_window_show (GtkWindow *parent, Session *session, const char *step);
