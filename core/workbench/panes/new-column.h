/* User-defined columns: a form that adds a step to the workflow, which computes one. */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

/* A button that opens the form. @added is told of each column that the next run will bring. */
GtkWidget *new_column_button_new (Session *session, void (*added) (const char *name, gpointer data),
                                  gpointer data);

/* The expression's value in the first @n_rows of the records, or why it has none. Until there are
 * records, only its form is judged. */
SmapColumn *expression_preview (Session *session, const char *expression, guint n_rows,
                                GError **error);
