/* The funding navigator's organisation view (section 3.2.2), for any columns: a tree whose selected
 * rows are highlighted in every view, and can become a filter. */
#include "group-tree.h"
#include "hierarchy/suggestion.h"
#include "pages.h"
#include "selection.h"
#include "widgets/column-chooser.h"
#include "widgets/fittings.h"
#include "widgets/stock.h"

typedef struct {
  Part part;
  GtkWidget *chips, *chooser, *complaint, *tree, *only;
  SmapTable *records;
  GPtrArray *levels; /* of the records' columns */
  char *columns;     /* the view's `tree` */
  char *selection;   /* signs the session's, as last seen or set */
} Groups;

/* A name may itself have commas, so pieces are joined until they make one. */
static void
parse_levels (Groups *self, GError **error)
{
  g_autoptr (GString) name = g_string_new (NULL);
  g_auto (GStrv) pieces = g_strsplit (self->columns, ",", -1);
  for (guint i = 0; pieces[i]; i++) {
    g_string_append_printf (name, "%s%s", name->len ? "," : "", pieces[i]);
    g_autofree char *bare = g_strstrip (g_strdup (name->str));
    SmapColumn *column = smap_table_find (self->records, bare);
    if (column)
      g_ptr_array_add (self->levels, column);
    if (column || !*bare)
      g_string_truncate (name, 0);
  }
  if (name->len)
    smap_table_require (self->records, g_strstrip (g_strdelimit (name->str, ",", '\0')), error);
}

static void
suggest_levels (Groups *self)
{
  static const char *const usual[][2] = { { "state", "organization" }, { "source", "year" } };
  for (guint i = 0; i < G_N_ELEMENTS (usual) && self->levels->len == 0; i++) {
    SmapColumn *first = smap_table_find (self->records, usual[i][0]);
    SmapColumn *second = smap_table_find (self->records, usual[i][1]);
    if (first)
      g_ptr_array_add (self->levels, first);
    if (second)
      g_ptr_array_add (self->levels, second);
  }
  for (guint i = 0; i < smap_table_n_columns (self->records) && self->levels->len == 0; i++) {
    SmapColumn *column = smap_table_column (self->records, i);
    guint n_values =
        smap_column_type (column) == SMAP_COLUMN_TEXT ? count_different_values (column, 100) : 0;
    if (n_values > 1 && n_values < MIN (100, smap_column_length (column)))
      g_ptr_array_add (self->levels, column);
  }
}

/* The present levels without the column @dropped, and then @added. Either may be NULL. */
static void
set_levels (Groups *self, const char *dropped, const char *added)
{
  g_autoptr (GString) names = g_string_new (NULL);
  for (guint i = 0; i < self->levels->len; i++) {
    const char *name = smap_column_name (self->levels->pdata[i]);
    if (g_strcmp0 (name, dropped) != 0)
      g_string_append_printf (names, "%s%s", names->len ? "," : "", name);
  }
  /* A comma alone stands for no levels, as no text would bring the suggested ones back. */
  if (added || !names->len)
    g_string_append_printf (names, "%s%s", names->len || !added ? "," : "", added ? added : "");
  g_autoptr (ViewState) state = part_copy_view (&self->part);
  view_state_set_text (&state->tree, names->str);
  part_set_view (&self->part, state, NULL);
}

static void
add_level (Groups *self, const char *column)
{
  set_levels (self, column, column);
}

static void
drop_level (Groups *self, GtkWidget *chip)
{
  gtk_widget_grab_focus (self->chooser);
  set_levels (self, g_object_get_data (G_OBJECT (chip), "column"), NULL);
}

static void
show_levels (Groups *self)
{
  g_autoptr (GError) error = NULL;
  g_ptr_array_set_size (self->levels, 0);
  if (self->records && self->columns)
    parse_levels (self, &error);
  else if (self->records)
    suggest_levels (self);
  label_set_or_hide (self->complaint, error ? error->message : NULL);
  widget_empty (self->chips);
  for (guint i = 0; i < self->levels->len; i++) {
    const char *column = smap_column_name (self->levels->pdata[i]);
    g_autofree char *name = g_strconcat ("Do not group by ", column, NULL);
    GtkWidget *chip = widget_append (self->chips, gtk_button_new ());
    GtkWidget *inside = widget_append (chip, row_box_new (4));
    widget_append_filling (inside, line_label_new (column));
    widget_append (inside,
                   gtk_image_new_from_icon_name ("window-close-symbolic", GTK_ICON_SIZE_MENU));
    gtk_widget_set_tooltip_text (chip, name);
    widget_set_spoken_name (chip, name);
    g_object_set_data_full (G_OBJECT (chip), "column", g_strdup (column), g_free);
    g_signal_connect_swapped (chip, "clicked", G_CALLBACK (drop_level), self);
  }
  group_tree_set (WORKBENCH_GROUP_TREE (self->tree), self->records, self->levels);
}

static gboolean
selection_changes (Groups *self)
{
  const ViewState *state = session_view (self->part.session);
  g_autofree char *signature =
      g_strdup_printf ("%u %s", picks_serial (state->picked), state->select ? state->select : "");
  return text_changes (&self->selection, signature);
}

static void
refresh (gpointer data)
{
  Groups *self = data;
  const ViewState *state = session_view (self->part.session);
  gboolean is_new = table_changes (&self->records, session_records (self->part.session));
  if (text_changes (&self->columns, state->tree) || is_new)
    show_levels (self);
  column_chooser_set_table (WORKBENCH_COLUMN_CHOOSER (self->chooser), self->records);
  if (selection_changes (self))
    gtk_tree_selection_unselect_all (gtk_tree_view_get_selection (GTK_TREE_VIEW (self->tree)));
  gtk_widget_set_sensitive (self->only, state->select || state->picked);
}

static void
follow_tree (Groups *self)
{
  /* With no model the tree is being sorted, which is no reason to drop the selection. */
  if (self->part.is_deaf || self->records != session_records (self->part.session) ||
      !gtk_tree_view_get_model (GTK_TREE_VIEW (self->tree)))
    return;
  g_autoptr (ViewState) state = part_copy_view (&self->part);
  g_free (state->select);
  g_autoptr (SmapRecordSet) rows =
      group_tree_selected (WORKBENCH_GROUP_TREE (self->tree), &state->select);
  picks_unref (state->picked);
  state->picked = rows && !state->select ? picks_new (self->records, rows) : NULL;
  part_set_view (&self->part, state, "groups");
  selection_changes (self);
}

static void
clear (gpointer data)
{
  Groups *self = data;
  smap_table_unref (self->records);
  g_ptr_array_unref (self->levels);
  g_free (self->columns);
  g_free (self->selection);
}

GtkWidget *
groups_pane_new (Session *session)
{
  Groups *self = part_new (sizeof *self, session, refresh, clear);
  self->levels = g_ptr_array_new ();
  GtkWidget *box = self->part.box;
  self->chips = widget_append (box, row_box_new (0));
  widget_set_class (self->chips, GTK_STYLE_CLASS_LINKED, TRUE);
  self->complaint = widget_append (box, complaint_label_new ());
  self->tree = group_tree_new ();
  widget_set_spoken_name (self->tree, "Groups of records");
  g_signal_connect_swapped (gtk_tree_view_get_selection (GTK_TREE_VIEW (self->tree)), "changed",
                            G_CALLBACK (follow_tree), self);
  widget_append_filling (box, framed_scroller_new (self->tree));
  GtkWidget *buttons = widget_append (box, row_box_new (6));
  self->chooser = widget_append_filling (buttons, column_chooser_new ("Group By"));
  g_signal_connect_swapped (self->chooser, "chosen", G_CALLBACK (add_level), self);
  self->only = widget_append_filling (
      buttons,
      text_button_new ("Show Only These", G_CALLBACK (session_show_only_selection), session));
  return box;
}
