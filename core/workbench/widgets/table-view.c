#include "table-view.h"

#include "chore.h"
#include "column-roles.h"
#include "row-model.h"
#include "row-order.h"
#include "wording.h"

#define ROWS_MEASURED 30
#define WIDEST_COLUMN 260

struct _TableView {
  GtkTreeView parent;
  SmapTable *table;
  GArray *given, *shown; /* rows */
  int sorted;            /* a column, or -1 */
  gboolean descending;
};

G_DEFINE_TYPE (TableView, table_view, GTK_TYPE_TREE_VIEW)

static void
show_rows (TableView *self, GArray *rows)
{
  gtk_tree_view_set_model (GTK_TREE_VIEW (self), NULL);
  g_clear_pointer (&self->shown, g_array_unref);
  self->shown = g_array_ref (rows);
  g_autoptr (RowModel) model = row_model_new (rows->len);
  gtk_tree_view_set_model (GTK_TREE_VIEW (self), GTK_TREE_MODEL (model));
}

typedef struct {
  GArray *rows;
  SmapColumn *column;
  gboolean descending;
} Sorting;

static void
sort (gpointer data)
{
  Sorting *sorting = data;
  rows_sort (sorting->rows, sorting->column, sorting->descending);
}

static void
show_sorted (gpointer self, gpointer data)
{
  show_rows (self, ((Sorting *) data)->rows);
}

static void
free_sorting (gpointer data)
{
  Sorting *sorting = data;
  g_array_unref (sorting->rows);
  smap_column_unref (sorting->column);
  g_free (sorting);
}

static const Chore sorting_chore = { sort, show_sorted, free_sorting };

static void
arrange (TableView *self)
{
  GtkTreeView *tree = GTK_TREE_VIEW (self);
  for (int i = 0; i < (int) gtk_tree_view_get_n_columns (tree); i++)
    g_object_set (gtk_tree_view_get_column (tree, i), "sort-indicator", i == self->sorted,
                  "sort-order", self->descending ? GTK_SORT_DESCENDING : GTK_SORT_ASCENDING, NULL);
  if (self->sorted < 0) {
    chore_drop (&sorting_chore, self);
    show_rows (self, self->given);
    return;
  }
  Sorting *sorting = g_new (Sorting, 1);
  *sorting = (Sorting){ g_array_copy (self->given),
                        smap_column_ref (smap_table_column (self->table, self->sorted)),
                        self->descending };
  chore_start (&sorting_chore, self, sorting, self->given->len);
}

static guint
index_of (GtkTreeViewColumn *heading)
{
  return GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (heading), "index"));
}

/* Amounts start with the largest. A third click gives the first order back. */
static void
heading_clicked (TableView *self, GtkTreeViewColumn *heading)
{
  int index = (int) index_of (heading);
  gboolean first_way = column_adds_up (smap_table_column (self->table, index));
  gboolean again = self->sorted == index;
  self->sorted = again && self->descending != first_way ? -1 : index;
  self->descending = again ? !first_way : first_way;
  arrange (self);
}

static void
fill_cell (GtkTreeViewColumn *heading, GtkCellRenderer *cell, GtkTreeModel *model,
           GtkTreeIter *iter, gpointer data)
{
  TableView *self = data;
  g_autofree char *text =
      word_cell_briefly (smap_table_column (self->table, index_of (heading)),
                         g_array_index (self->shown, guint, row_model_index (iter)));
  g_object_set (cell, "text", text, NULL);
}

static int
text_width (TableView *self, const char *text)
{
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (GTK_WIDGET (self), text);
  int width;
  pango_layout_get_pixel_size (layout, &width, NULL);
  return width;
}

static int
fitting_width (TableView *self, SmapColumn *column)
{
  /* The heading is bold, and may get an arrow. */
  int width = text_width (self, smap_column_name (column)) * 9 / 8 + 32;
  guint n_rows = smap_column_length (column);
  for (guint row = 0; row < n_rows && width < WIDEST_COLUMN; row += n_rows / ROWS_MEASURED + 1) {
    g_autofree char *text = word_cell_briefly (column, row);
    width = MAX (width, text_width (self, text) + 24);
  }
  return MIN (width, WIDEST_COLUMN);
}

static void
add_heading (TableView *self, guint index)
{
  SmapColumn *column = smap_table_column (self->table, index);
  SmapColumnType type = smap_column_type (column);
  double align = type == SMAP_COLUMN_INTEGER || type == SMAP_COLUMN_NUMBER;
  GtkCellRenderer *cell = g_object_new (GTK_TYPE_CELL_RENDERER_TEXT, "xalign", align, "ellipsize",
                                        PANGO_ELLIPSIZE_END, "single-paragraph-mode", TRUE, NULL);
  /* A title would lose its underscores to mnemonics. */
  GtkWidget *name = gtk_label_new (smap_column_name (column));
  gtk_label_set_ellipsize (GTK_LABEL (name), PANGO_ELLIPSIZE_END);
  gtk_widget_show (name);
  GtkTreeViewColumn *heading = g_object_new (
      GTK_TYPE_TREE_VIEW_COLUMN, "title", smap_column_name (column), "widget", name, "sizing",
      GTK_TREE_VIEW_COLUMN_FIXED, "fixed-width", fitting_width (self, column), "resizable", TRUE,
      "alignment", align, "expand", type == SMAP_COLUMN_TEXT, NULL);
  g_object_set_data (G_OBJECT (heading), "index", GUINT_TO_POINTER (index));
  gtk_tree_view_column_pack_start (heading, cell, TRUE);
  gtk_tree_view_column_set_cell_data_func (heading, cell, fill_cell, self, NULL);
  gtk_tree_view_append_column (GTK_TREE_VIEW (self), heading);
  gtk_tree_view_column_set_clickable (heading, TRUE);
  g_signal_connect_swapped (heading, "clicked", G_CALLBACK (heading_clicked), self);
}

static gboolean
have_same_headings (SmapTable *a, SmapTable *b)
{
  gboolean same = a && b && smap_table_n_columns (a) == smap_table_n_columns (b);
  for (guint i = 0; same && i < smap_table_n_columns (a); i++) {
    SmapColumn *one = smap_table_column (a, i), *other = smap_table_column (b, i);
    same = g_str_equal (smap_column_name (one), smap_column_name (other)) &&
           smap_column_type (one) == smap_column_type (other);
  }
  return same;
}

void
table_view_set (TableView *self, SmapTable *table, const guint *rows, guint n_rows)
{
  GtkTreeView *tree = GTK_TREE_VIEW (self);
  gtk_tree_view_set_model (tree, NULL);
  g_autoptr (SmapTable) before = self->table;
  self->table = smap_table_ref (table);
  g_clear_pointer (&self->given, g_array_unref);
  self->given = rows_of_set (NULL, table && !rows ? smap_table_n_rows (table) : 0);
  if (table && rows)
    g_array_append_vals (self->given, rows, n_rows);
  if (!have_same_headings (before, table)) {
    while (gtk_tree_view_get_n_columns (tree) > 0)
      gtk_tree_view_remove_column (tree, gtk_tree_view_get_column (tree, 0));
    for (guint i = 0; table && i < smap_table_n_columns (table); i++)
      add_heading (self, i);
    self->sorted = -1;
  }
  arrange (self);
}

void
table_view_sort (TableView *self, const char *column, gboolean descending)
{
  SmapColumn *wanted = column && self->table ? smap_table_find (self->table, column) : NULL;
  self->sorted = -1;
  for (guint i = 0; wanted && i < smap_table_n_columns (self->table); i++)
    if (smap_table_column (self->table, i) == wanted)
      self->sorted = (int) i;
  self->descending = descending != FALSE;
  arrange (self);
}

SmapTable *
table_view_table (TableView *self)
{
  return self->table;
}

guint
table_view_row_at (TableView *self, GtkTreePath *path)
{
  return g_array_index (self->shown, guint, gtk_tree_path_get_indices (path)[0]);
}

guint
table_view_cursor_row (TableView *self)
{
  g_autoptr (GtkTreePath) path = NULL;
  gtk_tree_view_get_cursor (GTK_TREE_VIEW (self), &path, NULL);
  return path ? table_view_row_at (self, path) : NO_ROW;
}

GArray *
table_view_selected_rows (TableView *self)
{
  g_autolist (GtkTreePath) paths = gtk_tree_selection_get_selected_rows (
      gtk_tree_view_get_selection (GTK_TREE_VIEW (self)), NULL);
  GArray *rows = rows_of_set (NULL, 0);
  for (GList *link = paths; link; link = link->next) {
    guint row = table_view_row_at (self, link->data);
    g_array_append_val (rows, row);
  }
  return rows;
}

/* Every way of scrolling ends in a drawing. */
static gboolean
draw (GtkWidget *widget, cairo_t *cairo)
{
  GtkTreeModel *model = gtk_tree_view_get_model (GTK_TREE_VIEW (widget));
  if (model && gtk_adjustment_get_value (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (widget))))
    row_model_reveal (WORKBENCH_ROW_MODEL (model));
  return GTK_WIDGET_CLASS (table_view_parent_class)->draw (widget, cairo);
}

static void
finalize (GObject *object)
{
  TableView *self = WORKBENCH_TABLE_VIEW (object);
  smap_table_unref (self->table);
  g_clear_pointer (&self->given, g_array_unref);
  g_clear_pointer (&self->shown, g_array_unref);
  G_OBJECT_CLASS (table_view_parent_class)->finalize (object);
}

static void
table_view_class_init (TableViewClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  GTK_WIDGET_CLASS (class)->draw = draw;
}

static void
table_view_init (TableView *self)
{
  self->given = rows_of_set (NULL, 0);
  self->sorted = -1;
}

GtkWidget *
table_view_new (void)
{
  return g_object_new (table_view_get_type (), "fixed-height-mode", TRUE, "enable-search", FALSE,
                       "visible", TRUE, NULL);
}
