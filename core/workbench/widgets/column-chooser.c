#include "column-chooser.h"

#include "fittings.h"
#include "stock.h"

struct _ColumnChooser {
  GtkMenuButton parent;
  GtkWidget *entry;
  GtkListStore *store;
  SmapTable *table;
};

G_DEFINE_TYPE (ColumnChooser, column_chooser, GTK_TYPE_MENU_BUTTON)

static void
fill (ColumnChooser *self)
{
  static const char *const kinds[] = { [SMAP_COLUMN_TEXT] = "text",
                                       [SMAP_COLUMN_INTEGER] = "number",
                                       [SMAP_COLUMN_NUMBER] = "number",
                                       [SMAP_COLUMN_DATE] = "date" };
  g_autofree char *sought = g_utf8_casefold (gtk_entry_get_text (GTK_ENTRY (self->entry)), -1);
  gtk_list_store_clear (self->store);
  for (guint i = 0; self->table && i < smap_table_n_columns (self->table); i++) {
    SmapColumn *column = smap_table_column (self->table, i);
    g_autofree char *name = g_utf8_casefold (smap_column_name (column), -1);
    if (strstr (name, sought))
      gtk_list_store_insert_with_values (self->store, NULL, g_str_equal (name, sought) ? 0 : -1, 0,
                                         smap_column_name (column), 1,
                                         kinds[smap_column_type (column)], -1);
  }
}

static void
choose (ColumnChooser *self, GtkTreePath *path)
{
  GtkTreeIter iter;
  if (!gtk_tree_model_get_iter (GTK_TREE_MODEL (self->store), &iter, path))
    return;
  g_autofree char *name = NULL;
  gtk_tree_model_get (GTK_TREE_MODEL (self->store), &iter, 0, &name, -1);
  gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (self), FALSE);
  g_signal_emit_by_name (self, "chosen", name);
}

static void
choose_first (ColumnChooser *self)
{
  g_autoptr (GtkTreePath) first = gtk_tree_path_new_first ();
  choose (self, first);
}

static void
start (ColumnChooser *self)
{
  entry_show_text (self->entry, NULL);
  fill (self);
  gtk_widget_grab_focus (self->entry);
}

void
column_chooser_set_table (ColumnChooser *self, SmapTable *table)
{
  g_autoptr (SmapTable) before = self->table;
  self->table = smap_table_ref (table);
  if (table != before)
    fill (self);
  gtk_widget_set_sensitive (GTK_WIDGET (self), table != NULL);
}

static void
finalize (GObject *object)
{
  g_object_unref (WORKBENCH_COLUMN_CHOOSER (object)->store);
  smap_table_unref (WORKBENCH_COLUMN_CHOOSER (object)->table);
  G_OBJECT_CLASS (column_chooser_parent_class)->finalize (object);
}

static void
column_chooser_class_init (ColumnChooserClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("chosen", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
column_chooser_init (ColumnChooser *self)
{
  self->store = gtk_list_store_new (2, G_TYPE_STRING, G_TYPE_STRING);
}

GtkWidget *
column_chooser_new (const char *label)
{
  ColumnChooser *self = g_object_new (column_chooser_get_type (), "visible", TRUE, NULL);
  GtkWidget *box = column_box_new (6);
  self->entry = widget_append (box, search_entry_new ("Find a column"));
  g_signal_connect_swapped (self->entry, "changed", G_CALLBACK (fill), self);
  g_signal_connect_swapped (self->entry, "activate", G_CALLBACK (choose_first), self);
  GtkWidget *tree =
      g_object_new (GTK_TYPE_TREE_VIEW, "model", self->store, "headers-visible", FALSE,
                    "activate-on-single-click", TRUE, "enable-search", FALSE, NULL);
  widget_set_spoken_name (tree, "Columns");
  tree_add_name_column (tree, "Column", 0);
  tree_add_figure_column (tree, "Kind", 1);
  g_signal_connect_swapped (tree, "row-activated", G_CALLBACK (choose), self);
  gtk_widget_set_size_request (widget_append_filling (box, framed_scroller_new (tree)), 270, 280);
  GtkWidget *popover = menu_button_fill (GTK_WIDGET (self), label, box);
  g_signal_connect_swapped (popover, "map", G_CALLBACK (start), self);
  g_signal_connect_swapped (self->entry, "stop-search", G_CALLBACK (gtk_popover_popdown), popover);
  return GTK_WIDGET (self);
}
