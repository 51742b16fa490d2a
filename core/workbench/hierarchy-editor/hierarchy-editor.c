#include "editing/session-edit.h"
#include "editor-private.h"
#include "widgets/fittings.h"

enum {
  WIDTH = 720,
  HEIGHT = 520,
};

Level *
editor_level (const Editor *self)
{
  return self->current < self->levels->len ? self->levels->pdata[self->current] : NULL;
}

SmapColumn *
editor_quantity (const Editor *self, const Level *level)
{
  SmapColumn *column = self->data && level && level->column && level->kind != LEVEL_PARENT
                           ? smap_table_find (smap_dataset_records (self->data), level->column)
                           : NULL;
  return column && smap_column_type (column) != SMAP_COLUMN_TEXT ? column : NULL;
}

static void
show (Editor *self)
{
  self->is_showing = TRUE;
  self->current = MIN (self->current, MAX (self->levels->len, 1) - 1);
  level_list_show (self);
  ranges_panel_show (self);
  gtk_widget_set_sensitive (self->add, self->data != NULL);
  gtk_widget_set_sensitive (self->suggest, self->data != NULL);
  self->is_showing = FALSE;
}

/* The focus and the expanded marks are named by paths through the old levels. */
static gboolean
write_parameter (Editor *self, GError **error)
{
  const char *value = *self->written ? self->written : NULL;
  const Pane *pane = view_state_find_pane (session_view (self->session), self->step);
  if (!pane || (!pane->focus && pane->expanded->len == 0))
    return session_set_parameter (self->session, self->step, self->parameter, value, error);
  g_autoptr (ViewState) state = view_state_copy (session_view (self->session));
  g_clear_pointer (&view_state_pane (state, self->step)->focus, g_free);
  g_ptr_array_set_size (view_state_pane (state, self->step)->expanded, 0);
  g_autofree char *text = workflow_edit_set_parameter (session_text (self->session), self->step,
                                                       self->parameter, value);
  return session_restore (self->session, text, state, error);
}

void
editor_commit (Editor *self)
{
  show (self);
  g_autofree char *text = levels_write (self->levels);
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) read_back = levels_parse (text, &error);
  if (read_back && !g_str_equal (text, self->written)) {
    g_free (self->written);
    self->written = g_steal_pointer (&text);
    write_parameter (self, &error);
  }
  label_set_or_hide (self->complaint, error ? error->message : NULL);
}

/* An empty parameter stands for levels that were chosen, which are the ones to start from. */
static void
read_parameter (Editor *self, const char *text)
{
  g_autoptr (GError) error = NULL;
  GPtrArray *levels =
      !*text && self->data ? levels_choose (self->data) : levels_parse (text, &error);
  g_ptr_array_unref (self->levels);
  self->levels = levels ? levels : levels_new ();
  g_free (self->written);
  self->written = g_strdup (text);
  label_set_or_hide (self->complaint, error ? error->message : NULL);
}

/* The parameter also changes by an undo, in the step's form, and in the workflow's text. */
static void
follow_session (GtkWidget *window)
{
  Editor *self = g_object_get_data (G_OBJECT (window), "hierarchy-editor");
  if (!session_find_step (self->session, self->step)) {
    gtk_widget_destroy (window);
    return;
  }
  SmapDataset *data = session_step_input (self->session, self->step);
  gboolean is_new =
      data && (!self->data || smap_dataset_records (data) != smap_dataset_records (self->data) ||
               smap_dataset_clusters (data) != smap_dataset_clusters (self->data));
  if (is_new) {
    smap_dataset_unref (self->data);
    self->data = smap_dataset_ref (data);
  }
  const char *value = session_parameter (self->session, self->step, self->parameter), *culprit;
  if (is_new || g_strcmp0 (value ? value : "", self->written) != 0) {
    read_parameter (self, value ? value : "");
    show (self);
  }
  const GError *failure = session_failure (self->session, &culprit);
  if (failure && g_strcmp0 (culprit, self->step) == 0)
    label_set_or_hide (self->complaint, failure->message);
}

static void
suggest (Editor *self)
{
  g_autoptr (GPtrArray) levels = levels_suggest (smap_dataset_records (self->data));
  if (levels->len == 0) {
    label_set_or_hide (self->complaint, "No column holds a few names that repeat. Add a column of "
                                        "numbers as a level, and cut it into ranges.");
    return;
  }
  g_ptr_array_unref (self->levels);
  self->levels = g_steal_pointer (&levels);
  self->current = 0;
  editor_commit (self);
}

static void
furnish (Editor *self)
{
  GtkWidget *content = widget_append (self->window, column_box_new (10));
  gtk_container_set_border_width (GTK_CONTAINER (content), 12);
  GtkWidget *halves = widget_append_filling (content, row_box_new (18));
  GtkWidget *left = widget_append (halves, column_box_new (6));
  gtk_widget_set_size_request (left, 270, -1);
  widget_append (left, heading_label_new ("Levels, from the top"));
  widget_append_filling (left, level_list_new (self));
  widget_append (left, note_label_new ("Drag a level to move it, or press Alt+Up or Alt+Down."));
  widget_append_filling (halves, ranges_panel_new (self));
  self->complaint = widget_append (content, complaint_label_new ());

  GtkWidget *buttons = widget_append (content, row_box_new (6));
  self->add =
      widget_append (buttons, text_button_new ("Add Level", G_CALLBACK (level_menu_pop_up), self));
  self->suggest = widget_append (buttons, text_button_new ("Suggest", G_CALLBACK (suggest), self));
  gtk_widget_set_tooltip_text (self->suggest, "Columns of names, those with fewest values first");
  gtk_box_pack_end (GTK_BOX (buttons),
                    text_button_new ("Close", G_CALLBACK (gtk_widget_destroy), self->window), FALSE,
                    FALSE, 0);
}

static gboolean
undo_by_key (Session *session, const GdkEventKey *key)
{
  if (!(key->state & GDK_CONTROL_MASK) || gdk_keyval_to_lower (key->keyval) != GDK_KEY_z)
    return GDK_EVENT_PROPAGATE;
  (key->state & GDK_SHIFT_MASK ? session_redo : session_undo) (session);
  return GDK_EVENT_STOP;
}

/* Widgets that are being destroyed still send signals. */
static void
fall_silent (GtkWidget *window, Editor *self)
{
  self->is_showing = TRUE;
  g_signal_handlers_disconnect_by_data (self->session, window);
  g_clear_object (&self->drag);
}

static void
free_editor (gpointer data)
{
  Editor *self = data;
  g_object_unref (self->session);
  g_free (self->step);
  g_free (self->parameter);
  g_free (self->written);
  smap_dataset_unref (self->data);
  smap_column_unref (self->plotted);
  g_ptr_array_unref (self->levels);
  g_free (self);
}

static GtkWidget *
find_open (Session *session, const char *step, const char *parameter)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();
  for (GList *each = windows; each; each = each->next) {
    const Editor *editor = g_object_get_data (each->data, "hierarchy-editor");
    if (editor && editor->session == session && g_str_equal (editor->step, step) &&
        g_str_equal (editor->parameter, parameter))
      return each->data;
  }
  return NULL;
}

/* In the middle it would hide the figure that it changes. */
static void
move_to_corner (GtkWindow *window, GtkWindow *parent)
{
  int x, y, width, height;
  gtk_window_get_position (parent, &x, &y);
  gtk_window_get_size (parent, &width, &height);
  gtk_window_move (window, x + MAX (0, width - WIDTH), y + MAX (0, height - HEIGHT));
}

void
hierarchy_editor_open (GtkWindow *parent, Session *session, const char *step, const char *parameter)
{
  GtkWidget *window = find_open (session, step, parameter);
  if (!window) {
    g_autofree char *title = g_strdup_printf ("Hierarchy of “%s”", step);
    window =
        g_object_new (GTK_TYPE_WINDOW, "title", title, "name", "hierarchy-editor", "transient-for",
                      parent, "destroy-with-parent", TRUE, "default-width", WIDTH, "default-height",
                      HEIGHT, "type-hint", GDK_WINDOW_TYPE_HINT_DIALOG, NULL);
    Editor *self = g_new (Editor, 1);
    *self = (Editor){ g_object_ref (session), g_strdup (step), g_strdup (parameter),
                      .levels = levels_new (), .window = window };
    g_object_set_data_full (G_OBJECT (window), "hierarchy-editor", self, free_editor);
    furnish (self);
    if (parent)
      move_to_corner (GTK_WINDOW (window), parent);
    g_signal_connect (window, "destroy", G_CALLBACK (fall_silent), self);
    g_signal_connect_swapped (window, "key-press-event", G_CALLBACK (undo_by_key), session);
    g_signal_connect_after (window, "key-press-event", G_CALLBACK (close_on_escape), NULL);
    g_signal_connect_swapped (session, "workflow-changed", G_CALLBACK (follow_session), window);
    g_signal_connect_swapped (session, "progress", G_CALLBACK (follow_session), window);
    follow_session (window);
  }
  gtk_window_present (GTK_WINDOW (window));
}
