/* Asks where to export, and says in the window how it went. */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

/* @stem is the path to suggest, without an ending. */
void export_ask_for_figure (GtkWindow *window, Session *session, const char *stem);
void export_ask_for_result (GtkWindow *window, const char *stem);
