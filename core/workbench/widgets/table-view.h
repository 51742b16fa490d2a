/* A GtkTreeView of a table, to be put in a GtkScrolledWindow. Cells are read only when they are
 * drawn, and a click on a heading sorts off the main thread, so the table may be of any length. */
#pragma once

#include <gtk/gtk.h>
#include <smap.h>

G_DECLARE_FINAL_TYPE (TableView, table_view, WORKBENCH, TABLE_VIEW, GtkTreeView)

#define NO_ROW G_MAXUINT

GtkWidget *table_view_new (void);

/* Shows @rows of @table in that order, or with NULL all of them. @rows is copied, and @table may be
 * NULL. Where the columns' names are as before, so are their widths and the sorting. */
void table_view_set (TableView *self, SmapTable *table, const guint *rows, guint n_rows);

/* Sorts as a click on that heading would. NULL restores the order that was given. */
void table_view_sort (TableView *self, const char *column, gboolean descending);

SmapTable *table_view_table (TableView *self);

/* The table's row that is shown at @path. */
guint table_view_row_at (TableView *self, GtkTreePath *path);

/* The table's row that the cursor is on, or NO_ROW. */
guint table_view_cursor_row (TableView *self);

/* The table's rows (of guint) that are selected, from the top down. */
GArray *table_view_selected_rows (TableView *self);
