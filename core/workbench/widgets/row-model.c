#include "row-model.h"

#define ROWS_AT_A_TIME 1000

struct _RowModel {
  GObject parent;
  guint n_rows, n_revealed;
  guint idle;
};

static void implement_model (GtkTreeModelIface *model);

G_DEFINE_TYPE_WITH_CODE (RowModel, row_model, G_TYPE_OBJECT,
                         G_IMPLEMENT_INTERFACE (GTK_TYPE_TREE_MODEL, implement_model))

guint
row_model_index (const GtkTreeIter *iter)
{
  return GPOINTER_TO_UINT (iter->user_data);
}

static gboolean
nth_child (GtkTreeModel *model, GtkTreeIter *iter, GtkTreeIter *parent, int index)
{
  *iter = (GtkTreeIter){ .stamp = 1, .user_data = GINT_TO_POINTER (index) };
  return !parent && index >= 0 && (guint) index < WORKBENCH_ROW_MODEL (model)->n_revealed;
}

static GtkTreeModelFlags
get_flags (GtkTreeModel *model)
{
  return GTK_TREE_MODEL_LIST_ONLY | GTK_TREE_MODEL_ITERS_PERSIST;
}

static int
get_n_columns (GtkTreeModel *model)
{
  return 0;
}

static gboolean
get_iter (GtkTreeModel *model, GtkTreeIter *iter, GtkTreePath *path)
{
  return nth_child (model, iter, NULL, gtk_tree_path_get_indices (path)[0]);
}

static GtkTreePath *
get_path (GtkTreeModel *model, GtkTreeIter *iter)
{
  return gtk_tree_path_new_from_indices ((int) row_model_index (iter), -1);
}

static gboolean
next (GtkTreeModel *model, GtkTreeIter *iter)
{
  return nth_child (model, iter, NULL, (int) row_model_index (iter) + 1);
}

static gboolean
first_child (GtkTreeModel *model, GtkTreeIter *iter, GtkTreeIter *parent)
{
  return nth_child (model, iter, parent, 0);
}

static gboolean
has_child (GtkTreeModel *model, GtkTreeIter *iter)
{
  return FALSE;
}

static int
n_children (GtkTreeModel *model, GtkTreeIter *iter)
{
  return iter ? 0 : (int) WORKBENCH_ROW_MODEL (model)->n_revealed;
}

static gboolean
find_parent (GtkTreeModel *model, GtkTreeIter *iter, GtkTreeIter *child)
{
  return FALSE;
}

static void
implement_model (GtkTreeModelIface *model)
{
  model->get_flags = get_flags;
  model->get_n_columns = get_n_columns;
  model->get_iter = get_iter;
  model->get_path = get_path;
  model->iter_next = next;
  model->iter_children = first_child;
  model->iter_has_child = has_child;
  model->iter_n_children = n_children;
  model->iter_nth_child = nth_child;
  model->iter_parent = find_parent;
}

static gboolean
reveal_more (gpointer data)
{
  RowModel *self = data;
  for (guint i = 0; i < ROWS_AT_A_TIME && self->n_revealed < self->n_rows; i++) {
    GtkTreeIter iter;
    nth_child (data, &iter, NULL, (int) self->n_revealed++);
    g_autoptr (GtkTreePath) path = get_path (data, &iter);
    gtk_tree_model_row_inserted (data, path, &iter);
  }
  if (self->n_revealed == self->n_rows)
    self->idle = 0;
  return self->idle != 0;
}

void
row_model_reveal (RowModel *self)
{
  if (!self->idle && self->n_revealed < self->n_rows)
    self->idle = g_idle_add_full (G_PRIORITY_LOW, reveal_more, self, NULL);
}

static void
finalize (GObject *object)
{
  g_clear_handle_id (&WORKBENCH_ROW_MODEL (object)->idle, g_source_remove);
  G_OBJECT_CLASS (row_model_parent_class)->finalize (object);
}

static void
row_model_class_init (RowModelClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
}

static void
row_model_init (RowModel *self)
{
}

RowModel *
row_model_new (guint n_rows)
{
  RowModel *self = g_object_new (row_model_get_type (), NULL);
  self->n_rows = n_rows;
  self->n_revealed = MIN (n_rows, ROWS_AT_A_TIME);
  return self;
}
