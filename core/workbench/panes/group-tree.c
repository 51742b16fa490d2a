#include "group-tree.h"

#include "grouping.h"
#include "widgets/chore.h"
#include "widgets/column-roles.h"
#include "widgets/fittings.h"
#include "widgets/stock.h"
#include "widgets/wording.h"

enum {
  MOST_SIBLINGS = 500, /* the others wait in a branch of their own */
  MOST_TERMS = 8,      /* of an expression that can still be read */
};

enum {
  BRANCH,
  NAME,
  COUNT
};

/* Some of the parts of a group: `first` to `end` of its groups, or below the last level of its
 * records. A row of the tree has one part, or else all that did not fit above it. */
typedef struct Branch Branch;
struct Branch {
  const Branch *parent; /* the row of that group; NULL at the top */
  guint level;
  GArray *parts; /* of Group, or of guint */
  guint first, end;
  gboolean is_rest;
};

struct _GroupTree {
  GtkTreeView parent;
  GtkTreeStore *store;
  GPtrArray *branches, *levels;
  SmapTable *records;
  SmapColumn *titles; /* of the records; may be NULL */
  gboolean by_size;
};

G_DEFINE_TYPE (GroupTree, group_tree, GTK_TYPE_TREE_VIEW)

static void
free_branch (gpointer data)
{
  g_array_unref (((Branch *) data)->parts);
  g_free (data);
}

static const Group *
group_of (const Branch *branch, guint index)
{
  return &g_array_index (branch->parts, Group, index);
}

static char *
name_branch (GroupTree *self, const Branch *branch)
{
  if (branch->is_rest) {
    g_autofree char *count = word_number (branch->end - branch->first);
    return g_strconcat ("(", count, " more)", NULL);
  }
  if (branch->level < self->levels->len)
    return group_name (group_of (branch, branch->first), self->levels->pdata[branch->level]);
  guint row = g_array_index (branch->parts, guint, branch->first);
  if (self->titles && !smap_column_is_missing (self->titles, row))
    return word_cell_briefly (self->titles, row);
  g_autofree char *id = smap_table_dup_row_id (self->records, row);
  return g_strconcat ("Record ", id, NULL);
}

static void
add_row (GroupTree *self, GtkTreeIter *above, Branch made)
{
  Branch *branch = g_memdup2 (&made, sizeof made);
  g_array_ref (branch->parts);
  g_ptr_array_add (self->branches, branch);
  gboolean is_grouped = branch->level < self->levels->len;
  guint n_records = 0;
  for (guint i = branch->first; i < branch->end; i++)
    n_records += is_grouped ? group_of (branch, i)->rows->len : 1;
  gboolean opens = is_grouped || branch->is_rest;
  g_autofree char *name = name_branch (self, branch),
                  *count = word_number (opens ? n_records : NAN);
  GtkTreeIter iter;
  gtk_tree_store_insert_with_values (self->store, &iter, above, -1, BRANCH, branch, NAME, name,
                                     COUNT, count, -1);
  if (opens) /* an empty child, until the row is opened */
    gtk_tree_store_insert_with_values (self->store, NULL, &iter, -1, -1);
}

static void
add_rows (GroupTree *self, GtkTreeIter *above, Branch all)
{
  guint end = MIN (all.end, all.first + MOST_SIBLINGS);
  for (guint i = all.first; i < end; i++)
    add_row (self, above, (Branch){ all.parent, all.level, all.parts, i, i + 1 });
  if (end < all.end)
    add_row (self, above, (Branch){ all.parent, all.level, all.parts, end, all.end, TRUE });
}

static const Branch *
branch_at (GroupTree *self, GtkTreeIter *iter)
{
  const Branch *branch;
  gtk_tree_model_get (GTK_TREE_MODEL (self->store), iter, BRANCH, &branch, -1);
  return branch;
}

typedef struct {
  SmapColumn *column;
  GArray *rows, *groups;
  gboolean by_size;
} Division;

static void
divide (gpointer data)
{
  Division *division = data;
  division->groups = groups_new (division->column, division->rows);
  if (division->by_size)
    groups_sort_by_size (division->groups);
}

static gboolean
open_branch (GtkTreeView *tree, GtkTreeIter *iter, GtkTreePath *path)
{
  GroupTree *self = WORKBENCH_GROUP_TREE (tree);
  GtkTreeIter child;
  if (!gtk_tree_model_iter_children (GTK_TREE_MODEL (self->store), &child, iter) ||
      branch_at (self, &child))
    return FALSE;
  const Branch *branch = branch_at (self, iter);
  guint level = branch->level + 1;
  GArray *rows = branch->is_rest ? NULL : group_of (branch, branch->first)->rows;
  if (!rows) {
    add_rows (self, iter, *branch);
  } else if (level == self->levels->len) {
    add_rows (self, iter, (Branch){ branch, level, rows, 0, rows->len });
  } else {
    Division division = { self->levels->pdata[level], rows, .by_size = self->by_size };
    divide (&division);
    add_rows (self, iter, (Branch){ branch, level, division.groups, 0, division.groups->len });
    g_array_unref (division.groups);
  }
  gtk_tree_store_remove (self->store, &child);
  return FALSE;
}

/* Opening all below a row, as Shift would, could mean a row for every record. */
static gboolean
open_one_level (GtkTreeView *tree, gboolean logical, gboolean expand, gboolean open_all)
{
  return GTK_TREE_VIEW_CLASS (group_tree_parent_class)
      ->expand_collapse_cursor_row (tree, logical, expand, FALSE);
}

static void
show_top (gpointer self, gpointer data)
{
  GArray *groups = ((Division *) data)->groups;
  add_rows (self, NULL, (Branch){ NULL, 0, groups, 0, groups->len });
}

static void
free_division (gpointer data)
{
  Division *division = data;
  smap_column_unref (division->column);
  g_clear_pointer (&division->groups, g_array_unref);
  g_free (division);
}

static const Chore top_chore = { divide, show_top, free_division };

static void
regrow (GroupTree *self)
{
  GtkTreeView *tree = GTK_TREE_VIEW (self);
  chore_drop (&top_chore, self);
  /* Off the view, so that its cursor does not hop from row to row as they go. */
  gtk_tree_view_set_model (tree, NULL);
  gtk_tree_store_clear (self->store);
  g_ptr_array_set_size (self->branches, 0);
  gtk_tree_view_set_model (tree, GTK_TREE_MODEL (self->store));
  gtk_tree_view_set_search_column (tree, NAME);
  for (int i = 0; i < 2; i++)
    g_object_set (gtk_tree_view_get_column (tree, i), "sort-indicator", i == self->by_size,
                  "sort-order", i ? GTK_SORT_DESCENDING : GTK_SORT_ASCENDING, NULL);
  if (self->levels->len == 0)
    return;
  Division division = { smap_column_ref (self->levels->pdata[0]), .by_size = self->by_size };
  chore_start (&top_chore, self, g_memdup2 (&division, sizeof division),
               smap_table_n_rows (self->records));
}

void
group_tree_set (GroupTree *self, SmapTable *records, GPtrArray *levels)
{
  smap_table_unref (self->records);
  self->records = smap_table_ref (records);
  self->titles = records ? records_title_column (records) : NULL;
  g_ptr_array_set_size (self->levels, 0);
  g_ptr_array_extend (self->levels, levels, NULL, NULL);
  regrow (self);
}

static void
change_order (GroupTree *self, GtkTreeViewColumn *heading)
{
  self->by_size = heading == gtk_tree_view_get_column (GTK_TREE_VIEW (self), 1);
  regrow (self);
}

static char *
express (GroupTree *self, const Branch *branch)
{
  if (branch->is_rest || branch->level == self->levels->len)
    return NULL;
  g_autofree char *own =
      group_expression (group_of (branch, branch->first), self->levels->pdata[branch->level]);
  if (!branch->parent)
    return g_steal_pointer (&own);
  g_autofree char *above = express (self, branch->parent);
  return own && above ? g_strconcat (above, " AND ", own, NULL) : NULL;
}

static void
add_records (GroupTree *self, const Branch *branch, SmapRecordSet *set)
{
  for (guint i = branch->first; i < branch->end; i++) {
    GArray *rows = branch->level < self->levels->len ? group_of (branch, i)->rows : NULL;
    if (!rows)
      smap_record_set_add (set, g_array_index (branch->parts, guint, i));
    for (guint j = 0; rows && j < rows->len; j++)
      smap_record_set_add (set, g_array_index (rows, guint, j));
  }
}

SmapRecordSet *
group_tree_selected (GroupTree *self, char **expression)
{
  g_autolist (GtkTreePath) paths = gtk_tree_selection_get_selected_rows (
      gtk_tree_view_get_selection (GTK_TREE_VIEW (self)), NULL);
  SmapRecordSet *set = paths ? smap_record_set_new (smap_table_n_rows (self->records)) : NULL;
  g_autoptr (GString) terms = g_string_new (NULL);
  gboolean is_short = paths && g_list_length (paths) <= MOST_TERMS;
  for (GList *link = paths; link; link = link->next) {
    GtkTreeIter iter;
    gtk_tree_model_get_iter (GTK_TREE_MODEL (self->store), &iter, link->data);
    const Branch *branch = branch_at (self, &iter);
    add_records (self, branch, set);
    g_autofree char *term = is_short ? express (self, branch) : NULL;
    is_short = term != NULL;
    if (term)
      g_string_append_printf (terms, "%s%s", link->prev ? " OR " : "", term);
  }
  *expression = is_short ? g_strdup (terms->str) : NULL;
  return set;
}

static gboolean
handle_key (GtkWidget *widget, GdkEventKey *event)
{
  gboolean opens = event->keyval == GDK_KEY_Right;
  if (!opens && event->keyval != GDK_KEY_Left)
    return GTK_WIDGET_CLASS (group_tree_parent_class)->key_press_event (widget, event);
  open_one_level (GTK_TREE_VIEW (widget), TRUE, opens, FALSE);
  return GDK_EVENT_STOP;
}

static void
finalize (GObject *object)
{
  GroupTree *self = WORKBENCH_GROUP_TREE (object);
  g_object_unref (self->store);
  g_ptr_array_unref (self->branches);
  g_ptr_array_unref (self->levels);
  smap_table_unref (self->records);
  G_OBJECT_CLASS (group_tree_parent_class)->finalize (object);
}

static void
group_tree_class_init (GroupTreeClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  GTK_WIDGET_CLASS (class)->key_press_event = handle_key;
  GTK_TREE_VIEW_CLASS (class)->test_expand_row = open_branch;
  GTK_TREE_VIEW_CLASS (class)->expand_collapse_cursor_row = open_one_level;
}

static void
group_tree_init (GroupTree *self)
{
  self->store = gtk_tree_store_new (3, G_TYPE_POINTER, G_TYPE_STRING, G_TYPE_STRING);
  self->branches = g_ptr_array_new_with_free_func (free_branch);
  self->levels = g_ptr_array_new ();
}

GtkWidget *
group_tree_new (void)
{
  GtkWidget *tree = g_object_new (group_tree_get_type (), "visible", TRUE, NULL);
  GtkTreeViewColumn *headings[] = { tree_add_name_column (tree, "Group", NAME),
                                    tree_add_figure_column (tree, "Records", COUNT) };
  for (guint i = 0; i < G_N_ELEMENTS (headings); i++) {
    gtk_tree_view_column_set_clickable (headings[i], TRUE);
    g_signal_connect_swapped (headings[i], "clicked", G_CALLBACK (change_order), tree);
  }
  gtk_tree_selection_set_mode (gtk_tree_view_get_selection (GTK_TREE_VIEW (tree)),
                               GTK_SELECTION_MULTIPLE);
  return tree;
}
