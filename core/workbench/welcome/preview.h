/* What some files hold, before a workflow is chosen for them: their table, and the choice of the
 * columns that are read as text. */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

/* What it loads is kept for @session, which has no workflow yet. Its button calls @chosen with
 * @data and the name of the workflow that suits the records. */
GtkWidget *preview_new (Session *session, const char *const *inputs,
                        void (*chosen) (gpointer data, const char *name), gpointer data);

/* The ticked columns as a parameter's value, or NULL if the reader has left them alone. */
char *preview_text_columns (GtkWidget *preview);
