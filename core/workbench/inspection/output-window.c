#include "output-window.h"

#include "editing/session-edit.h"
#include "output-tables.h"
#include "term-bar.h"
#include "widgets/chore.h"
#include "widgets/row-order.h"
#include "widgets/wording.h"
#include "window/dressing.h"

typedef struct {
  Session *session;
  const char *step;
  StepResult *result; /* that the tables are, or are being, made of */
  GArray *tables;
  GtkWidget *window, *header, *choice, *search, *view, *count, *status, *term_bar;
} Output;

/* The work that is done off the main thread: making the tables if there are none, then finding the
 * rows of one that have the words. */
typedef struct {
  StepResult *result;
  SmapParts adds;
  GArray *tables, *rows;
  char *title, *words;
  const OutputTable *chosen;
} Request;

static Output *
output_of (gpointer window)
{
  return g_object_get_data (window, "output");
}

static GArray *
find_rows (SmapTable *table, const char *words)
{
  g_autofree char *pattern = g_regex_escape_string (words, -1);
  g_autoptr (GRegex) regex = g_regex_new (pattern, G_REGEX_CASELESS, 0, NULL);
  GArray *rows = rows_of_set (NULL, *words ? 0 : smap_table_n_rows (table));
  for (guint row = 0; *words && regex && row < smap_table_n_rows (table); row++)
    for (guint i = 0; i < smap_table_n_columns (table); i++) {
      g_autofree char *text = smap_column_format (smap_table_column (table, i), row);
      if (g_regex_match (regex, text, 0, NULL)) {
        g_array_append_val (rows, row);
        break;
      }
    }
  return rows;
}

static void
prepare (gpointer data)
{
  Request *request = data;
  if (!request->tables)
    request->tables = output_tables_make (request->result, request->adds);
  for (guint i = 0; i < request->tables->len; i++) {
    const OutputTable *table = &g_array_index (request->tables, OutputTable, i);
    if (i == 0 || g_strcmp0 (table->title, request->title) == 0)
      request->chosen = table;
  }
  if (request->chosen)
    request->rows = find_rows (request->chosen->table, request->words);
}

static void
free_request (gpointer data)
{
  Request *request = data;
  step_result_unref (request->result);
  g_clear_pointer (&request->tables, g_array_unref);
  g_clear_pointer (&request->rows, g_array_unref);
  g_free (request->title);
  g_free (request->words);
  g_free (request);
}

static void request_rows (GtkWidget *window);

static void
list_tables (Output *self, const Request *request)
{
  GtkComboBoxText *choice = GTK_COMBO_BOX_TEXT (self->choice);
  self->tables = g_array_ref (request->tables);
  g_signal_handlers_block_by_func (choice, request_rows, self->window);
  gtk_combo_box_text_remove_all (choice);
  for (guint i = 0; i < self->tables->len; i++) {
    const char *title = g_array_index (self->tables, OutputTable, i).title;
    gtk_combo_box_text_append (choice, title, title);
  }
  gtk_combo_box_set_active_id (GTK_COMBO_BOX (choice),
                               request->chosen ? request->chosen->title : NULL);
  g_signal_handlers_unblock_by_func (choice, request_rows, self->window);
  gtk_widget_set_visible (self->choice, self->tables->len > 1);
}

static void
show_rows (gpointer window, gpointer data)
{
  Output *self = output_of (window);
  const Request *request = data;
  const OutputTable *chosen = request->chosen;
  GtkTreeView *tree = GTK_TREE_VIEW (self->view);
  /* After a term is dropped, the reader goes on down the list from where they were. */
  g_autoptr (GtkTreePath) top = NULL;
  if (!self->tables) {
    gtk_tree_view_get_visible_range (tree, &top, NULL);
    list_tables (self, request);
  }
  term_bar_set_column (self->term_bar, chosen ? chosen->terms : NULL);
  if (!chosen) {
    table_view_set (WORKBENCH_TABLE_VIEW (tree), NULL, NULL, 0);
    label_say (self->count, "This step makes no table");
    return;
  }
  guint n_rows = request->rows->len;
  table_view_set (WORKBENCH_TABLE_VIEW (tree), chosen->table,
                  n_rows ? (const guint *) request->rows->data : (guint[]){ 0 }, n_rows);
  if (top && gtk_tree_view_get_model (tree) && gtk_tree_path_get_indices (top)[0] < (int) n_rows)
    gtk_tree_view_scroll_to_cell (tree, top, NULL, TRUE, 0, 0);
  g_autofree char *found = word_number (n_rows);
  g_autofree char *all = word_count (smap_table_n_rows (chosen->table), chosen->noun);
  g_autofree char *part = g_strdup_printf ("%s of %s", found, all);
  label_say (self->count, *request->words ? part : all);
}

static const Chore showing = { prepare, show_rows, free_request };

static void
request_rows (GtkWidget *window)
{
  Output *self = output_of (window);
  const Manifest *manifest = session_step_manifest (self->session, self->step);
  if (!self->result || !manifest || gtk_widget_in_destruction (window))
    return;
  Request request = { step_result_ref (self->result), manifest->adds,
                      self->tables ? g_array_ref (self->tables) : NULL,
                      .title =
                          g_strdup (gtk_combo_box_get_active_id (GTK_COMBO_BOX (self->choice))),
                      .words = g_strdup (gtk_entry_get_text (GTK_ENTRY (self->search))) };
  /* How long a table will be is not known until it is made. */
  chore_start (&showing, window, g_memdup2 (&request, sizeof request), G_MAXUINT);
}

static void
follow_run (GtkWidget *window)
{
  Output *self = output_of (window);
  const Manifest *manifest = session_step_manifest (self->session, self->step);
  StepResult *result =
      manifest ? (StepResult *) session_step_result (self->session, self->step) : NULL;
  gtk_header_bar_set_subtitle (GTK_HEADER_BAR (self->header), manifest ? manifest->name : NULL);
  if (!result) {
    chore_drop (&showing, window);
    table_view_set (WORKBENCH_TABLE_VIEW (self->view), NULL, NULL, 0);
    label_say (self->count, session_is_running (self->session) ? "Waiting for the run…"
                                                               : "The step has no output");
  }
  if (result == self->result)
    return;
  g_clear_pointer (&self->result, step_result_unref);
  g_clear_pointer (&self->tables, g_array_unref);
  self->result = result ? step_result_ref (result) : NULL;
  request_rows (window);
}

static gboolean
press_key (GtkWidget *window, GdkEventKey *key)
{
  Output *self = output_of (window);
  guint letter = key->state & GDK_CONTROL_MASK ? gdk_keyval_to_lower (key->keyval) : 0;
  if (gtk_window_propagate_key_event (GTK_WINDOW (window), key))
    return GDK_EVENT_STOP;
  if (key->keyval == GDK_KEY_Escape || letter == GDK_KEY_w) {
    gtk_window_close (GTK_WINDOW (window));
  } else if (letter == GDK_KEY_f) {
    gtk_widget_grab_focus (self->search);
  } else if (letter == GDK_KEY_z) {
    label_say (self->status, NULL);
    (key->state & GDK_SHIFT_MASK ? session_redo : session_undo) (self->session);
  } else if (gtk_search_entry_handle_event (GTK_SEARCH_ENTRY (self->search), (GdkEvent *) key)) {
    gtk_entry_grab_focus_without_selecting (GTK_ENTRY (self->search));
  } else {
    return GDK_EVENT_PROPAGATE;
  }
  return GDK_EVENT_STOP;
}

static void
add_header (Output *self)
{
  g_autofree char *title = g_strconcat ("Output of ", self->step, NULL);
  self->header = g_object_new (GTK_TYPE_HEADER_BAR, "title", title, "show-close-button", TRUE,
                               "visible", TRUE, NULL);
  self->choice = widget_append (self->header, widget_hold_back (gtk_combo_box_text_new ()));
  widget_set_spoken_name (self->choice, "Table");
  self->search = g_object_new (GTK_TYPE_SEARCH_ENTRY, "visible", TRUE, NULL);
  widget_set_spoken_name (self->search, "Find rows");
  gtk_header_bar_pack_end (GTK_HEADER_BAR (self->header), self->search);
  g_signal_connect_swapped (self->choice, "changed", G_CALLBACK (request_rows), self->window);
  g_signal_connect_swapped (self->search, "search-changed", G_CALLBACK (request_rows),
                            self->window);
  g_signal_connect_swapped (self->search, "stop-search", G_CALLBACK (gtk_window_close),
                            self->window);
  gtk_window_set_titlebar (GTK_WINDOW (self->window), self->header);
}

static void
add_body (Output *self)
{
  GtkWidget *body = widget_append (self->window, column_box_new (0));
  self->view = widget_append (widget_append_filling (body, gtk_scrolled_window_new (NULL, NULL)),
                              table_view_new ());
  widget_set_spoken_name (self->view, "Output");
  GtkWidget *bar = widget_append (body, styled (row_box_new (12), "foot-bar"));
  self->count = widget_append (bar, gtk_label_new (NULL));
  GtkWidget *room = widget_append_filling (bar, row_box_new (0));
  self->status = widget_append_filling (room, styled (line_label_new (NULL), "dim-label"));
  self->term_bar =
      widget_append (bar, term_bar_new (self->session, self->step,
                                        WORKBENCH_TABLE_VIEW (self->view), self->status));
}

static void
free_output (gpointer data)
{
  Output *self = data;
  g_clear_pointer (&self->result, step_result_unref);
  g_clear_pointer (&self->tables, g_array_unref);
  g_object_unref (self->session);
  g_free (self);
}

static void
leave_session (GtkWidget *window)
{
  g_signal_handlers_disconnect_by_data (output_of (window)->session, window);
}

static GtkWindow *
find_open (Session *session, const char *step)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();
  for (GList *link = windows; link; link = link->next) {
    const Output *self = output_of (link->data);
    if (self && self->session == session && g_str_equal (self->step, step))
      return link->data;
  }
  return NULL;
}

void
output_window_show (GtkWindow *parent, Session *session, const char *step)
{
  GtkWindow *open = find_open (session, step);
  if (open) {
    gtk_window_present (open);
    return;
  }
  Output *self = g_new (Output, 1);
  *self = (Output){ g_object_ref (session), g_intern_string (step) };
  self->window = g_object_new (GTK_TYPE_WINDOW, "transient-for", parent, "destroy-with-parent",
                               TRUE, "default-width", 760, "default-height", 520, "window-position",
                               GTK_WIN_POS_CENTER_ON_PARENT, NULL);
  g_object_set_data_full (G_OBJECT (self->window), "output", self, free_output);
  add_header (self);
  add_body (self);
  g_signal_connect (self->window, "key-press-event", G_CALLBACK (press_key), NULL);
  g_signal_connect (self->window, "destroy", G_CALLBACK (leave_session), NULL);
  g_signal_connect_swapped (session, "progress", G_CALLBACK (follow_run), self->window);
  follow_run (self->window);
  gtk_widget_grab_focus (self->search);
  gtk_widget_show (self->window);
}
