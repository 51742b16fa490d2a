#include "preview.h"

#include "compose/card.h"
#include "compose/form.h"
#include "document/opening.h"
#include "editing/workflow-edit.h"
#include "gallery.h"
#include "widgets/table-view.h"
#include "widgets/wording.h"
#include "window/dressing.h"

enum {
  ROWS_SAMPLED = 200,
  LEAST_PROSE_WORDS = 4,
};

static const char loading[] =
    "<workflow version=\"1\">\n<step id=\"load\" plugin=\"auto\"/>\n</workflow>";

typedef struct {
  Session *session;
  void (*chosen) (gpointer data, const char *name);
  gpointer data;
  gboolean is_touched;
  GtkWidget *summary, *spinner, *button, *problem, *warnings, *loaded, *view, *choice, *ticks;
} Preview;

static Preview *
preview_of (GtkWidget *widget)
{
  return g_object_get_data (G_OBJECT (widget), "preview");
}

static char *
ticked_columns (const Preview *self)
{
  g_autoptr (GList) children = gtk_container_get_children (GTK_CONTAINER (self->ticks));
  GString *names = g_string_new (NULL);
  for (GList *child = children; child; child = child->next) {
    GtkWidget *tick = gtk_bin_get_child (child->data);
    if (gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (tick)))
      g_string_append_printf (names, "%s%s", names->len ? ", " : "",
                              (char *) g_object_get_data (G_OBJECT (tick), "column"));
  }
  return g_string_free (names, names->len == 0);
}

char *
preview_text_columns (GtkWidget *preview)
{
  return preview_of (preview)->is_touched ? ticked_columns (preview_of (preview)) : NULL;
}

static char *
suggest_workflow (const Preview *self)
{
  const StepResult *loaded = session_step_result (self->session, "load");
  g_autofree char *text = ticked_columns (self);
  return gallery_suggestion (text || !loaded                     ? "text"
                             : smap_dataset_links (loaded->data) ? "links"
                                                                 : "table");
}

static void
name_button (Preview *self)
{
  g_autofree char *name = suggest_workflow (self);
  g_autofree char *path = shipped_path (name);
  g_autoptr (Workflow) workflow = workflow_open (path, NULL);
  g_autofree char *title =
      g_utf8_strdown (workflow && workflow->title ? workflow->title : name, -1);
  g_autofree char *label = g_strconcat ("Make a ", title, NULL);
  gtk_button_set_label (GTK_BUTTON (self->button), label);
}

static void
choose (Preview *self)
{
  g_autofree char *name = suggest_workflow (self);
  self->chosen (self->data, name);
}

static void
touch (Preview *self)
{
  self->is_touched = TRUE;
  name_button (self);
}

/* Long and mostly different from row to row, as titles are and the names of agencies are not. */
static gboolean
reads_as_prose (SmapColumn *column)
{
  g_autoptr (GHashTable) distinct = g_hash_table_new (g_str_hash, g_str_equal);
  guint length = smap_column_length (column), n_cells = 0, n_words = 0, n_separators = 0;
  for (guint row = 0; row < length; row += length / ROWS_SAMPLED + 1) {
    const char *text = smap_column_text (column, row);
    n_cells += text != NULL;
    n_words += text != NULL;
    if (text)
      g_hash_table_add (distinct, (gpointer) text);
    for (; text && *text; text++) {
      n_words += *text == ' ' && text[1] != ' ';
      n_separators += *text == ';' || *text == ',';
    }
  }
  return n_words >= LEAST_PROSE_WORDS * n_cells && 4 * n_separators < n_words &&
         2 * g_hash_table_size (distinct) > n_cells;
}

static gboolean
is_usual_text (SmapColumn *column)
{
  gboolean has_text = FALSE;
  for (guint row = 0; !has_text && row < smap_column_length (column); row++)
    has_text = smap_column_text (column, row) != NULL;
  return has_text && (g_ascii_strcasecmp (smap_column_name (column), "title") == 0 ||
                      g_ascii_strcasecmp (smap_column_name (column), "abstract") == 0);
}

static void
add_ticks (Preview *self, SmapTable *records)
{
  gboolean has_usual = FALSE, has_any = FALSE;
  for (guint i = 0; i < smap_table_n_columns (records); i++)
    has_usual |= is_usual_text (smap_table_column (records, i));
  for (guint i = 0; i < smap_table_n_columns (records); i++) {
    SmapColumn *column = smap_table_column (records, i);
    const char *name = smap_column_name (column);
    /* A list of columns cannot hold a name with a comma. */
    if (smap_column_type (column) != SMAP_COLUMN_TEXT || strchr (name, ','))
      continue;
    GtkWidget *tick =
        g_object_new (GTK_TYPE_CHECK_BUTTON, "child", line_label_new (name), "tooltip-text", name,
                      "active", has_usual ? is_usual_text (column) : reads_as_prose (column), NULL);
    g_object_set_data_full (G_OBJECT (tick), "column", g_strdup (name), g_free);
    g_autofree char *spoken = g_strconcat ("Read ", name, NULL);
    widget_set_spoken_name (tick, spoken);
    g_signal_connect_swapped (tick, "toggled", G_CALLBACK (touch), self);
    gtk_widget_set_can_focus (gtk_widget_get_parent (widget_append (self->ticks, tick)), FALSE);
    has_any = TRUE;
  }
  /* A guess is written into the workflow, so that it reads what is ticked. */
  self->is_touched = !has_usual;
  gtk_widget_set_visible (self->choice, has_any);
}

static void
show_loaded (GtkWidget *widget)
{
  Preview *self = preview_of (widget);
  const StepResult *result = session_step_result (self->session, "load");
  SmapTable *records = smap_dataset_records (result->data);
  guint n_links = 0;
  if (smap_dataset_links (result->data))
    smap_network_links (smap_dataset_links (result->data), &n_links);
  g_autofree char *rows = word_count (smap_table_n_rows (records), "record");
  g_autofree char *columns = word_count (smap_table_n_columns (records), "column");
  g_autofree char *links = n_links ? word_count (n_links, "link") : NULL;
  g_autofree char *summary = g_strjoin (", ", rows, columns, links, NULL);
  g_autofree char *warnings = warnings_in_words (result, "\n");
  label_say (self->summary, summary);
  label_say (self->warnings, warnings);
  gtk_widget_set_tooltip_text (self->warnings, warnings);
  table_view_set (WORKBENCH_TABLE_VIEW (self->view), records, NULL, 0);
  add_ticks (self, records);
  name_button (self);
  gtk_widget_show (self->loaded);
  gtk_widget_show (self->button);
  gtk_widget_grab_focus (self->button);
}

static void
show_state (GtkWidget *widget)
{
  Preview *self = preview_of (widget);
  const GError *failure = session_failure (self->session, NULL);
  gtk_widget_set_visible (self->spinner, session_is_running (self->session));
  label_say (self->problem,
             failure ? message_in_place (self->session, failure->message, "load") : NULL);
  if (failure)
    label_say (self->summary, "Could not be read");
}

static void
add_heading (Preview *self, GtkWidget *widget)
{
  GtkWidget *line = widget_append (widget, row_box_new (12));
  GtkWidget *words = widget_append_filling (line, column_box_new (0));
  g_autofree char *name = inputs_in_words (session_workflow (self->session));
  widget_append (words, styled (line_label_new (name), "heading"));
  self->summary = widget_append (words, styled (line_label_new ("Loading…"), "dim-label"));
  self->spinner = widget_append (
      line, widget_hold_back (g_object_new (GTK_TYPE_SPINNER, "active", TRUE, NULL)));
  self->button = styled (text_button_new ("", G_CALLBACK (choose), self), "suggested-action");
  gtk_widget_set_valign (self->button, GTK_ALIGN_CENTER);
  widget_append (line, widget_hold_back (self->button));
  self->problem = widget_append (widget, complaint_label_new ());
  gtk_label_set_selectable (GTK_LABEL (self->problem), TRUE);
  self->warnings = widget_append (
      widget, widget_hold_back (styled (wrapped_label_new (NULL), "warnings small")));
  g_object_set (self->warnings, "lines", 2, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
}

static void
add_table (Preview *self, GtkWidget *widget)
{
  self->loaded = row_box_new (12);
  GtkWidget *scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "shadow-type", GTK_SHADOW_IN,
                                      "height-request", 220, NULL);
  self->view = widget_append (widget_append_filling (self->loaded, scroller), table_view_new ());
  widget_set_spoken_name (self->view, "Loaded records");
  self->choice = widget_append (self->loaded, column_box_new (3));
  gtk_widget_set_size_request (self->choice, 190, -1);
  widget_append (self->choice, styled (line_label_new ("Text columns"), "strong"));
  self->ticks = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
  gtk_widget_set_tooltip_text (self->choice, "A map's terms are taken from these");
  g_object_set (widget_append_filling (self->choice, upright_scroller_new (self->ticks)),
                "shadow-type", GTK_SHADOW_IN, "overlay-scrolling", FALSE, NULL);
  widget_append (widget, widget_hold_back (self->loaded));
}

static void
close_session (GtkWidget *widget, Preview *self)
{
  if (!self->session)
    return;
  g_signal_handlers_disconnect_by_data (self->session, widget);
  session_close (self->session);
  g_clear_object (&self->session);
}

GtkWidget *
preview_new (Session *session, const char *const *inputs,
             void (*chosen) (gpointer data, const char *name), gpointer data)
{
  GtkWidget *widget = styled (column_box_new (9), "preview");
  Preview *self = g_new (Preview, 1);
  *self = (Preview){ session_fork (session), chosen, data };
  g_object_set_data_full (G_OBJECT (widget), "preview", self, g_free);
  g_autofree char *text = workflow_edit_set_inputs (loading, inputs);
  session_open (self->session, text, "preview.xml", NULL);
  add_heading (self, widget);
  add_table (self, widget);
  g_object_connect (self->session, "swapped-signal::finished", show_loaded, widget,
                    "swapped-signal::progress", show_state, widget, NULL);
  g_signal_connect (widget, "destroy", G_CALLBACK (close_session), self);
  show_state (widget);
  return widget;
}
