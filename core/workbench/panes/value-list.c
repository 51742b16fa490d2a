#include "value-list.h"

#include "grouping.h"
#include "order/comparators.h"
#include "widgets/chore.h"
#include "widgets/fittings.h"
#include "widgets/stock.h"
#include "widgets/wording.h"

enum {
  MOST_LISTED = 300,
  FEW_VALUES = 7, /* need no search, and no scrolling */
  LIST_HEIGHT = 168,
};

enum {
  INDEX,
  NAME,
  COUNT,
  TICKED
};

struct _ValueList {
  GtkBox parent;
  GtkWidget *tools, *entry, *tree, *note;
  GtkListStore *store;
  SmapColumn *column;
  GArray *groups;     /* NULL until they are counted */
  GPtrArray *folded;  /* the name of each, for the search */
  GHashTable *ticked; /* values, which the records need not have */
};

G_DEFINE_TYPE (ValueList, value_list, GTK_TYPE_BOX)

static const Group *
group_at (ValueList *self, GtkTreeIter *iter)
{
  guint index;
  gtk_tree_model_get (GTK_TREE_MODEL (self->store), iter, INDEX, &index, -1);
  return &g_array_index (self->groups, Group, index);
}

static void
show_ticks (ValueList *self)
{
  GtkTreeModel *model = GTK_TREE_MODEL (self->store);
  GtkTreeIter iter;
  for (gboolean more = gtk_tree_model_get_iter_first (model, &iter); more;
       more = gtk_tree_model_iter_next (model, &iter))
    gtk_list_store_set (self->store, &iter, TICKED,
                        g_hash_table_contains (self->ticked, group_at (self, &iter)->value), -1);
}

static void
fill (ValueList *self)
{
  if (!self->groups)
    return;
  g_autofree char *sought = g_utf8_casefold (gtk_entry_get_text (GTK_ENTRY (self->entry)), -1);
  gtk_list_store_clear (self->store);
  guint n_found = 0, n_ticked = 0;
  for (guint i = 0; i < self->groups->len; i++) {
    const Group *group = &g_array_index (self->groups, Group, i);
    if (!strstr (self->folded->pdata[i], sought))
      continue;
    /* What is ticked is listed however rare it is, so that it can be unticked. */
    gboolean ticked = g_hash_table_contains (self->ticked, group->value);
    if (n_found++ >= MOST_LISTED && (!ticked || n_ticked++ >= MOST_LISTED))
      continue;
    g_autofree char *name = group_name (group, self->column);
    g_autofree char *count = word_number (group->rows->len);
    gtk_list_store_insert_with_values (self->store, NULL, -1, INDEX, i, NAME, name, COUNT, count,
                                       TICKED, ticked, -1);
  }
  guint n_more = n_found - gtk_tree_model_iter_n_children (GTK_TREE_MODEL (self->store), NULL);
  g_autofree char *count = word_count (n_more, "more value");
  g_autofree char *more = g_strconcat ("Type to find any of ", count, ".", NULL);
  label_set_or_hide (self->note, n_more ? more : n_found ? NULL : "No value is found.");
}

typedef struct {
  SmapColumn *column;
  GArray *groups;
  GPtrArray *folded;
} Count;

static void
count_values (gpointer data)
{
  Count *count = data;
  count->groups = groups_new (count->column, NULL);
  if (smap_column_type (count->column) == SMAP_COLUMN_TEXT)
    groups_sort_by_size (count->groups);
  count->folded = g_ptr_array_new_with_free_func (g_free);
  for (guint i = 0; i < count->groups->len; i++) {
    g_autofree char *name = group_name (&g_array_index (count->groups, Group, i), count->column);
    g_ptr_array_add (count->folded, g_utf8_casefold (name, -1));
  }
}

static void
show_count (gpointer widget, gpointer data)
{
  ValueList *self = widget;
  self->groups = g_steal_pointer (&((Count *) data)->groups);
  self->folded = g_steal_pointer (&((Count *) data)->folded);
  gtk_widget_set_visible (self->tools, self->groups->len > FEW_VALUES);
  if (self->groups->len > FEW_VALUES)
    g_object_set (gtk_widget_get_parent (self->tree), "vscrollbar-policy", GTK_POLICY_AUTOMATIC,
                  "min-content-height", LIST_HEIGHT, NULL);
  fill (self);
}

static void
free_count (gpointer data)
{
  Count *count = data;
  smap_column_unref (count->column);
  g_clear_pointer (&count->groups, g_array_unref);
  g_clear_pointer (&count->folded, g_ptr_array_unref);
  g_free (count);
}

static const Chore counting_chore = { count_values, show_count, free_count };

static void
turn_over (ValueList *self, const char *value)
{
  if (!g_hash_table_remove (self->ticked, value))
    g_hash_table_add (self->ticked, g_strdup (value));
}

static void
tick (ValueList *self, GtkTreePath *path)
{
  GtkTreeIter iter;
  gtk_tree_model_get_iter (GTK_TREE_MODEL (self->store), &iter, path);
  turn_over (self, group_at (self, &iter)->value);
  show_ticks (self);
  g_signal_emit_by_name (self, "changed");
}

static void
invert (ValueList *self)
{
  for (guint i = 0; i < self->groups->len; i++)
    turn_over (self, g_array_index (self->groups, Group, i).value);
  show_ticks (self);
  g_signal_emit_by_name (self, "changed");
}

void
value_list_set_ticked (ValueList *self, const char *const *values)
{
  g_hash_table_remove_all (self->ticked);
  for (guint i = 0; values && values[i]; i++)
    g_hash_table_add (self->ticked, g_strdup (values[i]));
  show_ticks (self);
}

char **
value_list_ticked (ValueList *self)
{
  guint n_values;
  g_autofree gpointer *values = g_hash_table_get_keys_as_array (self->ticked, &n_values);
  qsort (values, n_values, sizeof *values, compare_strings);
  return n_values ? g_strdupv ((char **) values) : NULL;
}

static void
finalize (GObject *object)
{
  ValueList *self = WORKBENCH_VALUE_LIST (object);
  g_object_unref (self->store);
  smap_column_unref (self->column);
  g_clear_pointer (&self->groups, g_array_unref);
  g_clear_pointer (&self->folded, g_ptr_array_unref);
  g_hash_table_unref (self->ticked);
  G_OBJECT_CLASS (value_list_parent_class)->finalize (object);
}

static void
value_list_class_init (ValueListClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("changed", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
value_list_init (ValueList *self)
{
  self->ticked = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->store = gtk_list_store_new (4, G_TYPE_UINT, G_TYPE_STRING, G_TYPE_STRING, G_TYPE_BOOLEAN);
  self->tree = g_object_new (GTK_TYPE_TREE_VIEW, "model", self->store, "headers-visible", FALSE,
                             "activate-on-single-click", TRUE, "enable-search", FALSE, NULL);
  GtkTreeView *tree = GTK_TREE_VIEW (self->tree);
  gtk_tree_selection_set_mode (gtk_tree_view_get_selection (tree), GTK_SELECTION_NONE);
  gtk_tree_view_insert_column_with_attributes (
      tree, -1, "Allowed", g_object_new (GTK_TYPE_CELL_RENDERER_TOGGLE, "activatable", FALSE, NULL),
      "active", TICKED, NULL);
  tree_add_name_column (self->tree, "Value", NAME);
  tree_add_figure_column (self->tree, "Records", COUNT);
  g_signal_connect_swapped (tree, "row-activated", G_CALLBACK (tick), self);
}

GtkWidget *
value_list_new (SmapColumn *column)
{
  GtkWidget *box = g_object_new (value_list_get_type (), "orientation", GTK_ORIENTATION_VERTICAL,
                                 "spacing", 4, "visible", TRUE, NULL);
  ValueList *self = WORKBENCH_VALUE_LIST (box);
  self->column = smap_column_ref (column);
  g_autofree char *find = g_strconcat ("Find in ", smap_column_name (column), NULL);
  g_autofree char *name = g_strconcat (smap_column_name (column), " values", NULL);
  self->tools = widget_append (box, widget_hold_back (row_box_new (6)));
  self->entry = widget_append_filling (self->tools, search_entry_new (find));
  g_signal_connect_swapped (self->entry, "search-changed", G_CALLBACK (fill), self);
  widget_append (self->tools, text_button_new ("Invert", G_CALLBACK (invert), self));
  widget_set_spoken_name (self->tree, name);
  g_object_set (widget_append (box, framed_scroller_new (self->tree)), "vscrollbar-policy",
                GTK_POLICY_NEVER, NULL);
  self->note = widget_append (box, note_label_new ("Counting…"));
  Count count = { smap_column_ref (column) };
  chore_start (&counting_chore, self, g_memdup2 (&count, sizeof count),
               smap_column_length (column));
  return box;
}
