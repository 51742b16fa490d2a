/* How one run differs from another: in what was asked for, and in what was measured. */
#pragma once

#include "engine/runner.h"

#include <gtk/gtk.h>

/* What @own does otherwise than @other, such as "reduce: umap, rank.count = 500", as new text. It
 * is empty if they are the same. */
char *workflow_differences (const Workflow *own, const Workflow *other);

/* A GtkTreeView with a row for each metric of either run: its name, its step, the two values, the
 * change, and whether that is for the better. Its widget name is "differences". */
GtkWidget *metric_differences_new (void);

/* Either run may be NULL. Returns the number of rows. */
guint metric_differences_set (GtkWidget *table, const Run *pinned, const Run *present);
