/* Ranked search, by words or for the like of one record. The session scores the records and colours
 * the figure; this lists them, best first. */
#include "pages.h"
#include "record-browser.h"
#include "widgets/chore.h"
#include "widgets/fittings.h"
#include "widgets/row-order.h"
#include "widgets/stock.h"
#include "widgets/wording.h"

typedef struct {
  Part part;
  GtkWidget *entry, *related, *related_label, *status, *select;
  RecordBrowser *browser;
  char *words, *related_id; /* as last seen in the view state */
  char *found;              /* the status, once the figure has caught up */
  SmapTable *records;
  SmapColumn *scores;
  SmapRecordSet *shown;
} Search;

typedef struct {
  SmapTable *records;
  SmapColumn *scores, *percent;
  SmapRecordSet *shown;
  GArray *rows;
  guint n_hidden;
} Ranking;

static void
rank (gpointer data)
{
  Ranking *ranking = data;
  ranking->rows = rows_of_set (NULL, 0);
  ranking->percent = smap_column_new ("match", SMAP_COLUMN_INTEGER);
  for (guint row = 0; row < smap_column_length (ranking->scores); row++) {
    double score = smap_column_number (ranking->scores, row);
    smap_column_append_number (ranking->percent, ceil (100 * score));
    if (score > 0 && ranking->shown && !smap_record_set_contains (ranking->shown, row))
      ranking->n_hidden++;
    else if (score > 0)
      g_array_append_val (ranking->rows, row);
  }
  rows_sort (ranking->rows, ranking->scores, TRUE);
}

static void
show_ranking (gpointer box, gpointer data)
{
  Search *self = part_of (box);
  Ranking *ranking = data;
  g_autofree char *count = word_count (ranking->rows->len, "record");
  g_autofree char *hidden = word_number (ranking->n_hidden);
  g_free (self->found);
  self->found = g_strconcat (ranking->rows->len ? count : "Nothing", " found",
                             ranking->n_hidden ? ", and " : NULL, hidden,
                             " hidden by a filter or zoom", NULL);
  gtk_label_set_text (GTK_LABEL (self->status), self->found);
  gtk_widget_set_visible (self->select, ranking->rows->len > 0);
  record_browser_set (self->browser, NULL, NULL, NULL);
  record_browser_set (self->browser, ranking->records, ranking->rows, ranking->percent);
}

static void
free_ranking (gpointer data)
{
  Ranking *ranking = data;
  smap_table_unref (ranking->records);
  smap_column_unref (ranking->scores);
  smap_column_unref (ranking->percent);
  smap_record_set_unref (ranking->shown);
  g_clear_pointer (&ranking->rows, g_array_unref);
  g_free (ranking);
}

static const Chore ranking_chore = { rank, show_ranking, free_ranking };

static void
name_related (Search *self)
{
  g_autofree char *title = NULL;
  for (guint row = 0; self->records && !title && row < smap_table_n_rows (self->records); row++) {
    g_autofree char *id = smap_table_dup_row_id (self->records, row);
    title = g_str_equal (id, self->related_id) ? word_record (self->records, row) : NULL;
  }
  g_autofree char *text = g_strdup_printf ("Like “%s”", title ? title : self->related_id);
  gtk_label_set_text (GTK_LABEL (self->related_label), text);
}

static void
list_matches (Search *self)
{
  if (self->scores) {
    Ranking ranking = { smap_table_ref (self->records), smap_column_ref (self->scores),
                        .shown = smap_record_set_ref (self->shown) };
    chore_start (&ranking_chore, self->part.box, g_memdup2 (&ranking, sizeof ranking),
                 smap_table_n_rows (self->records));
    return;
  }
  chore_drop (&ranking_chore, self->part.box);
  g_clear_pointer (&self->found, g_free);
  gtk_widget_hide (self->select);
  record_browser_set (self->browser, NULL, NULL, NULL);
}

static void
refresh (gpointer data)
{
  Search *self = data;
  Session *session = self->part.session;
  const ViewState *state = session_view (session);
  const Narrowed *narrowed = session_narrowed (session);
  if (text_changes (&self->words, state->search))
    entry_show_text (self->entry, state->search);
  gboolean is_new = table_changes (&self->records, session_records (session));
  if ((text_changes (&self->related_id, state->search ? NULL : state->related) || is_new) &&
      self->related_id)
    name_related (self);
  gtk_widget_set_visible (self->related, self->related_id != NULL);

  is_new |= set_changes (&self->shown, narrowed->shown) || self->scores != narrowed->scores;
  smap_column_unref (self->scores);
  self->scores = smap_column_ref (narrowed->scores);
  if (is_new)
    list_matches (self);
  gtk_label_set_text (GTK_LABEL (self->status),
                      !state->search && !state->related
                          ? "Finds the records that have all the words, in any inflection. Quotes "
                            "make a phrase, and a final * a prefix."
                      : self->found                     ? self->found
                      : session_failure (session, NULL) ? "There is no figure to search."
                                                        : "Searching…");
}

static void
set_search (Search *self, const char *words)
{
  g_autoptr (ViewState) state = part_copy_view (&self->part);
  view_state_set_text (&self->words, words);
  view_state_set_text (&state->search, words);
  view_state_set_text (&state->related, NULL);
  part_set_view (&self->part, state, "search");
}

/* The entry reports a pause in the typing, and also any text that was put there for the reader. */
static void
follow_entry (Search *self)
{
  g_autofree char *words = g_strstrip (g_strdup (gtk_entry_get_text (GTK_ENTRY (self->entry))));
  if (!self->part.is_deaf && g_strcmp0 (*words ? words : NULL, self->words) != 0)
    set_search (self, words);
}

static void
stop_search (Search *self)
{
  set_search (self, NULL);
  entry_show_text (self->entry, NULL);
}

static void
select_matches (Search *self)
{
  if (!self->scores || self->records != session_records (self->part.session))
    return;
  g_autoptr (SmapRecordSet) matches = smap_record_set_new (smap_table_n_rows (self->records));
  for (guint row = 0; row < smap_column_length (self->scores); row++)
    if (smap_column_number (self->scores, row) > 0)
      smap_record_set_add (matches, row);
  session_select (self->part.session, matches, SELECT_REPLACE);
}

static gboolean
step_down (Search *self, GdkEventKey *event)
{
  if (event->keyval == GDK_KEY_Down)
    record_browser_focus (self->browser);
  return event->keyval == GDK_KEY_Down;
}

static void
clear (gpointer data)
{
  Search *self = data;
  g_free (self->words);
  g_free (self->related_id);
  g_free (self->found);
  smap_table_unref (self->records);
  smap_column_unref (self->scores);
  smap_record_set_unref (self->shown);
}

GtkWidget *
search_pane_new (Session *session)
{
  Search *self = part_new (sizeof *self, session, refresh, clear);
  GtkWidget *box = self->part.box;
  self->entry = widget_append (box, search_entry_new ("Search the records"));
  g_signal_connect_swapped (self->entry, "search-changed", G_CALLBACK (follow_entry), self);
  g_signal_connect_swapped (self->entry, "activate", G_CALLBACK (follow_entry), self);
  g_signal_connect_swapped (self->entry, "stop-search", G_CALLBACK (stop_search), self);
  g_signal_connect_swapped (self->entry, "key-press-event", G_CALLBACK (step_down), self);

  self->related = widget_append (box, widget_hold_back (row_box_new (0)));
  self->related_label = widget_append_filling (self->related, heading_label_new (NULL));
  g_object_set (self->related_label, "lines", 2, "ellipsize", PANGO_ELLIPSIZE_END, "yalign", 0.5,
                NULL);
  widget_append (self->related, icon_button_new ("window-close-symbolic", "End the search",
                                                 G_CALLBACK (stop_search), self));
  GtkWidget *row = widget_append (box, row_box_new (6));
  self->status = widget_append_filling (row, note_label_new (NULL));
  gtk_label_set_yalign (GTK_LABEL (self->status), 0.5F);
  self->select = widget_append (
      row, widget_hold_back (text_button_new ("Select These", G_CALLBACK (select_matches), self)));
  gtk_widget_set_valign (self->select, GTK_ALIGN_CENTER);
  self->browser = record_browser_new (box, session, "Results", TRUE);
  return box;
}
