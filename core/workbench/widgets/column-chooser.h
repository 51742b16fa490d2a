/* A button that lists the columns of a table. Typing narrows the list, and Return takes the first.
 *
 * Signal: "chosen" (const char *column). */
#pragma once

#include <gtk/gtk.h>
#include <smap.h>

G_DECLARE_FINAL_TYPE (ColumnChooser, column_chooser, WORKBENCH, COLUMN_CHOOSER, GtkMenuButton)

/* Its parts are called "Find a column" and "Columns". */
GtkWidget *column_chooser_new (const char *label);

/* @table may be NULL. */
void column_chooser_set_table (ColumnChooser *self, SmapTable *table);
