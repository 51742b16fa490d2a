/* A GtkTreeModel that only counts rows: it has no columns and stores nothing.
 *
 * A tree view spends time and memory on every row that it knows of. So the model owns up to the
 * first thousand, and to the rest in idle moments once it is told that the reader wants them. */
#pragma once

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE (RowModel, row_model, WORKBENCH, ROW_MODEL, GObject)

RowModel *row_model_new (guint n_rows);
void row_model_reveal (RowModel *self);

/* From 0. */
guint row_model_index (const GtkTreeIter *iter);
