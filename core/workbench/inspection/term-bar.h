/* The buttons under a table of terms, which drop and merge those that are selected. */
#pragma once

#include "session/session.h"
#include "widgets/table-view.h"

/* @status is a label in which it says what it did. */
GtkWidget *term_bar_new (Session *session, const char *step, TableView *view, GtkWidget *status);

/* Names the table's column of terms. With NULL the bar is hidden. */
void term_bar_set_column (GtkWidget *bar, const char *column);
