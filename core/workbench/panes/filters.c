/* All that decides which records are shown, and the views' own controls. */
#include "new-column.h"
#include "pages.h"
#include "widgets/checked-entry.h"
#include "widgets/column-chooser.h"
#include "widgets/stock.h"
#include "widgets/wording.h"

typedef struct {
  Part part;
  GtkWidget *show, *select, *kept, *limits, *chooser;
  char *awaited; /* a new column, which gets a filter once the run has made it */
} Filters;

static gboolean
check_expression (const char *text, gpointer data, GError **error)
{
  g_autoptr (SmapColumn) sample = expression_preview (((Part *) data)->session, text, 0, error);
  return sample != NULL;
}

static void
apply_expression (Filters *self, GtkWidget *entry)
{
  g_autoptr (ViewState) state = part_copy_view (&self->part);
  view_state_set_text (entry == self->show ? &state->show : &state->select,
                       checked_entry_text (WORKBENCH_CHECKED_ENTRY (entry)));
  if (entry == self->select)
    g_clear_pointer (&state->picked, picks_unref);
  part_set_view (&self->part, state, NULL);
}

static void
release_kept (Filters *self)
{
  g_autoptr (ViewState) state = part_copy_view (&self->part);
  g_clear_pointer (&state->kept, picks_unref);
  part_set_view (&self->part, state, NULL);
}

/* The newest comes first, where it is seen without scrolling. */
static void
add_limit (Filters *self, const char *column)
{
  g_autoptr (ViewState) state = part_copy_view (&self->part);
  guint index;
  g_ptr_array_find (state->limits, view_state_limit (state, column), &index);
  g_ptr_array_insert (state->limits, 0, g_ptr_array_steal_index (state->limits, index));
  session_set_view (self->part.session, state, NULL);
}

static void
await_column (const char *name, gpointer data)
{
  view_state_set_text (&((Filters *) data)->awaited, name);
}

static void
show_limits (Filters *self, const GPtrArray *limits)
{
  g_autoptr (GList) editors = gtk_container_get_children (GTK_CONTAINER (self->limits));
  for (guint i = 0; i < limits->len; i++) {
    const char *column = ((Limit *) limits->pdata[i])->column;
    GtkWidget *editor = NULL;
    for (GList *link = editors; link; link = link->next)
      if (g_str_equal (g_object_get_data (link->data, "column"), column))
        editor = link->data;
    editors = g_list_remove (editors, editor);
    if (!editor) {
      editor = widget_append (self->limits, limit_editor_new (self->part.session, column));
      g_object_set_data_full (G_OBJECT (editor), "column", g_strdup (column), g_free);
    }
    gtk_box_reorder_child (GTK_BOX (self->limits), editor, (int) i);
  }
  for (GList *link = editors; link; link = link->next) {
    if (gtk_container_get_focus_child (GTK_CONTAINER (self->limits)) == link->data)
      gtk_widget_grab_focus (self->chooser);
    gtk_widget_destroy (link->data);
  }
}

static void
refresh (gpointer data)
{
  Filters *self = data;
  Session *session = self->part.session;
  SmapTable *records = session_records (session);
  if (self->awaited && !session_is_running (session)) {
    g_autofree char *column = g_steal_pointer (&self->awaited);
    if (records && smap_table_find (records, column))
      add_limit (self, column);
  }
  const ViewState *state = session_view (session);
  checked_entry_set_text (WORKBENCH_CHECKED_ENTRY (self->show), state->show);
  checked_entry_set_text (WORKBENCH_CHECKED_ENTRY (self->select), state->select);
  column_chooser_set_table (WORKBENCH_COLUMN_CHOOSER (self->chooser), records);
  gtk_widget_set_visible (self->kept, state->kept != NULL);
  show_limits (self, state->limits);
}

static void
clear (gpointer data)
{
  g_free (((Filters *) data)->awaited);
}

static GtkWidget *
add_expression (Filters *self, GtkWidget *box, const char *name, const char *example)
{
  GtkWidget *entry = widget_append (box, checked_entry_new (name, example, check_expression, self));
  g_signal_connect_swapped (entry, "applied", G_CALLBACK (apply_expression), self);
  return entry;
}

GtkWidget *
filters_pane_new (Session *session)
{
  Filters *self = part_new (sizeof *self, session, refresh, clear);
  GtkWidget *box = self->part.box;
  self->show = add_expression (self, box, "Show where", "such as amount > 1e5");
  self->select = add_expression (self, box, "Select where", "such as state = 'CA'");
  g_autoptr (GtkSizeGroup) names = gtk_size_group_new (GTK_SIZE_GROUP_HORIZONTAL);
  checked_entry_align (WORKBENCH_CHECKED_ENTRY (self->show), names);
  checked_entry_align (WORKBENCH_CHECKED_ENTRY (self->select), names);

  self->kept = widget_append (box, widget_hold_back (row_box_new (0)));
  widget_append_filling (self->kept, line_label_new ("Only records kept by hand"));
  widget_append (self->kept, icon_button_new ("window-close-symbolic", "Show the others too",
                                              G_CALLBACK (release_kept), self));
  GtkWidget *buttons = widget_append (box, row_box_new (6));
  self->chooser = widget_append_filling (buttons, column_chooser_new ("Add Filter"));
  g_signal_connect_swapped (self->chooser, "chosen", G_CALLBACK (add_limit), self);
  widget_append_filling (buttons, new_column_button_new (session, await_column, self));
  self->limits = widget_append (box, column_box_new (10));
  widget_append (box, scene_controls_new (session));
  return box;
}
