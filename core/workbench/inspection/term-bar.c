#include "term-bar.h"

#include "editing/term-edit.h"
#include "widgets/wording.h"
#include "window/dressing.h"

typedef struct {
  Session *session;
  const char *step, *column;
  TableView *view;
  GtkWidget *status, *popover, *replacement;
} TermBar;

static TermBar *
bar_of (GtkWidget *widget)
{
  return g_object_get_data (G_OBJECT (widget), "term-bar");
}

static char **
selected_terms (const TermBar *self)
{
  g_autoptr (GArray) rows = table_view_selected_rows (self->view);
  g_autoptr (GStrvBuilder) terms = g_strv_builder_new ();
  for (guint i = 0; self->column && i < rows->len; i++) {
    SmapColumn *column = smap_table_find (table_view_table (self->view), self->column);
    const char *term = smap_column_text (column, g_array_index (rows, guint, i));
    if (term)
      g_strv_builder_add (terms, term);
  }
  return g_strv_builder_end (terms);
}

static void
rewrite (TermBar *self, const char *replacement)
{
  g_auto (GStrv) terms = selected_terms (self);
  if (!terms[0])
    return;
  g_autoptr (GError) error = NULL;
  g_autofree char *step = session_rewrite_terms (self->session, self->step,
                                                 (const char *const *) terms, replacement, &error);
  g_autofree char *what =
      terms[1] ? word_count (g_strv_length (terms), "term") : g_strdup_printf ("“%s”", terms[0]);
  g_autofree char *news =
      !step         ? g_strdup (error->message)
      : replacement ? g_strdup_printf ("Step %s now merges %s into “%s”", step, what, replacement)
                    : g_strdup_printf ("Step %s now drops %s", step, what);
  label_say (self->status, news);
}

static void
drop (TermBar *self)
{
  rewrite (self, NULL);
}

static void
merge (TermBar *self)
{
  g_autofree char *replacement =
      g_strstrip (g_strdup (gtk_entry_get_text (GTK_ENTRY (self->replacement))));
  if (!*replacement)
    return;
  gtk_widget_hide (self->popover);
  rewrite (self, replacement);
}

static void
ask_for_replacement (TermBar *self)
{
  g_auto (GStrv) terms = selected_terms (self);
  entry_show_text (self->replacement, terms[0]);
  gtk_popover_popup (GTK_POPOVER (self->popover));
  gtk_widget_grab_focus (self->replacement);
}

static void
add_popover (TermBar *self, GtkWidget *button)
{
  GtkWidget *line = styled (row_box_new (6), "chooser");
  widget_append (line, line_label_new ("Merge into"));
  self->replacement = widget_append (line, named_entry_new ("The merged term", NULL));
  gtk_entry_set_width_chars (GTK_ENTRY (self->replacement), 28);
  g_signal_connect_swapped (self->replacement, "activate", G_CALLBACK (merge), self);
  widget_append (line,
                 styled (text_button_new ("Merge", G_CALLBACK (merge), self), "suggested-action"));
  self->popover = g_object_new (GTK_TYPE_POPOVER, "relative-to", button, "child", line, NULL);
}

static gboolean
drop_on_delete (GtkWidget *widget, const GdkEventKey *key)
{
  if (key->keyval == GDK_KEY_Delete)
    drop (bar_of (widget));
  return key->keyval == GDK_KEY_Delete;
}

static void
follow_selection (GtkTreeSelection *selection, GtkWidget *widget)
{
  gtk_widget_set_sensitive (widget, gtk_tree_selection_count_selected_rows (selection) > 0);
}

void
term_bar_set_column (GtkWidget *bar, const char *column)
{
  bar_of (bar)->column = column;
  gtk_widget_set_visible (bar, column != NULL);
}

GtkWidget *
term_bar_new (Session *session, const char *step, TableView *view, GtkWidget *status)
{
  GtkWidget *widget = row_box_new (6);
  TermBar *self = g_new (TermBar, 1);
  *self = (TermBar){ session, g_intern_string (step), NULL, view, status };
  g_object_set_data_full (G_OBJECT (widget), "term-bar", self, g_free);
  gtk_widget_set_tooltip_text (
      widget_append (widget, text_button_new ("Drop", G_CALLBACK (drop), self)),
      "Leave the selected terms out");
  GtkWidget *button =
      widget_append (widget, text_button_new ("Merge…", G_CALLBACK (ask_for_replacement), self));
  gtk_widget_set_tooltip_text (button, "Make the selected terms one, or rename a term");
  add_popover (self, button);
  GtkTreeSelection *selection = gtk_tree_view_get_selection (GTK_TREE_VIEW (view));
  gtk_tree_selection_set_mode (selection, GTK_SELECTION_MULTIPLE);
  g_signal_connect_object (selection, "changed", G_CALLBACK (follow_selection), widget, 0);
  g_signal_connect_object (view, "key-press-event", G_CALLBACK (drop_on_delete), widget,
                           G_CONNECT_SWAPPED);
  follow_selection (selection, widget);
  return widget_hold_back (widget);
}
