#include "run-list.h"

#include "study/execute/campaign.h"
#include "widgets/fittings.h"
#include "widgets/stock.h"

enum {
  COLUMN_VARIANT,
  COLUMN_SEED,
  COLUMN_STATUS,
  COLUMN_SECONDS,
  COLUMN_RESULT, /* NULL until it has one */
  COLUMN_KEY,
  N_COLUMNS,
};

GtkWidget *
run_list_new (void)
{
  GType types[N_COLUMNS];
  for (guint i = 0; i < N_COLUMNS; i++)
    types[i] = G_TYPE_STRING;
  g_autoptr (GtkListStore) store = gtk_list_store_newv (N_COLUMNS, types);
  GtkWidget *list = g_object_new (GTK_TYPE_TREE_VIEW, "model", store, "visible", TRUE,
                                  "search-column", COLUMN_VARIANT, NULL);
  widget_set_spoken_name (list, "Runs of the study");
  tree_add_name_column (list, "Variant", COLUMN_VARIANT);
  tree_add_figure_column (list, "Seed", COLUMN_SEED);
  tree_add_name_column (list, "Status", COLUMN_STATUS);
  tree_add_figure_column (list, "CPU seconds", COLUMN_SECONDS);
  return list;
}

static void
fill_row (GtkListStore *store, GtkTreeIter *row, const Batch *batch, const Task *task)
{
  g_autofree char *result = task_result (task);
  g_autofree char *path = g_build_filename (batch->folder, result, NULL);
  g_autofree char *shown_path = NULL, *shown_key = NULL;
  gtk_tree_model_get (GTK_TREE_MODEL (store), row, COLUMN_RESULT, &shown_path, COLUMN_KEY,
                      &shown_key, -1);
  if (g_strcmp0 (shown_path, path) == 0 && g_strcmp0 (shown_key, task->key) == 0)
    return;
  g_autoptr (Outcome) outcome = outcome_read (batch, task);
  gboolean has_result = outcome_has_result (outcome);
  g_autofree char *seed = g_strdup_printf ("%" G_GUINT64_FORMAT, task->seed);
  g_autofree char *status = outcome
                                ? g_strconcat (ending_names[outcome->ending],
                                               outcome->reason ? ": " : NULL, outcome->reason, NULL)
                                : g_strdup ("to do");
  g_autofree char *valid = g_utf8_make_valid (status, -1);
  g_autofree char *seconds =
      has_result ? g_strdup_printf ("%.2f", outcome_cost (outcome).processor_seconds) : NULL;
  gtk_list_store_set (store, row, COLUMN_VARIANT, task->variant, COLUMN_SEED, seed, COLUMN_STATUS,
                      valid, COLUMN_SECONDS, seconds, COLUMN_RESULT, has_result ? path : NULL,
                      COLUMN_KEY, task->key, -1);
}

/* Rows are changed in place, so that the selection and the scrolling stay. */
void
run_list_show (GtkWidget *list, const char *folder)
{
  GtkTreeModel *model = gtk_tree_view_get_model (GTK_TREE_VIEW (list));
  g_autofree char *path = g_build_filename (folder, WORK_FOLDER, ALL_TASKS ".batch", NULL);
  g_autoptr (Batch) batch = batch_read (path, NULL);
  GtkTreeIter row;
  gboolean has_row = gtk_tree_model_get_iter_first (model, &row);
  for (guint i = 0; batch && i < batch->tasks->len; i++) {
    if (!has_row)
      gtk_list_store_append (GTK_LIST_STORE (model), &row);
    fill_row (GTK_LIST_STORE (model), &row, batch, batch->tasks->pdata[i]);
    has_row = gtk_tree_model_iter_next (model, &row);
  }
  while (has_row)
    has_row = gtk_list_store_remove (GTK_LIST_STORE (model), &row);
}

char *
run_list_selected_result (GtkWidget *list)
{
  GtkTreeModel *model;
  GtkTreeIter row;
  char *path = NULL;
  if (gtk_tree_selection_get_selected (gtk_tree_view_get_selection (GTK_TREE_VIEW (list)), &model,
                                       &row))
    gtk_tree_model_get (model, &row, COLUMN_RESULT, &path, -1);
  return path;
}
