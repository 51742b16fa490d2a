/* The records that the reader has looked at most. */
#include "keeping/visits.h"
#include "keepsakes.h"
#include "pages.h"
#include "record-browser.h"
#include "visit-log.h"
#include "widgets/chore.h"
#include "widgets/row-order.h"
#include "widgets/stock.h"
#include "window/window.h"

enum {
  MOST_LISTED = 50
};

typedef struct {
  Part part;
  GtkWidget *note, *forget, *trouble;
  RecordBrowser *browser;
  SmapTable *records;
  guint serial; /* of the log; 0 to read it again */
} Visited;

typedef struct {
  SmapTable *records;
  GHashTable *visits;
  SmapColumn *counts;
  GArray *rows;
} Tally;

static void
count (gpointer data)
{
  Tally *tally = data;
  tally->counts = visits_count (tally->visits, tally->records);
  tally->rows = rows_of_set (NULL, 0);
  for (guint row = 0; row < smap_column_length (tally->counts); row++)
    if (smap_column_number (tally->counts, row) > 0)
      g_array_append_val (tally->rows, row);
  rows_sort (tally->rows, tally->counts, TRUE);
  g_array_set_size (tally->rows, MIN (tally->rows->len, MOST_LISTED));
}

static void
show_tally (gpointer box, gpointer data)
{
  Visited *self = part_of (box);
  Tally *tally = data;
  gtk_label_set_text (GTK_LABEL (self->note),
                      tally->rows->len ? "The records that you have looked at most."
                                       : "Records that you select or read will be listed here.");
  gtk_widget_set_visible (self->forget, tally->rows->len > 0);
  record_browser_set (self->browser, tally->records, tally->rows, tally->counts);
}

static void
free_tally (gpointer data)
{
  Tally *tally = data;
  smap_table_unref (tally->records);
  g_hash_table_unref (tally->visits);
  smap_column_unref (tally->counts);
  g_clear_pointer (&tally->rows, g_array_unref);
  g_free (tally);
}

static const Chore tally_chore = { count, show_tally, free_tally };

static void
refresh (gpointer data)
{
  Visited *self = data;
  Session *session = self->part.session;
  gboolean is_new = table_changes (&self->records, session_records (session));
  if (!self->records || (!is_new && self->serial == visit_log_serial (session)))
    return;
  self->serial = visit_log_serial (session);
  g_autoptr (GError) error = NULL;
  GHashTable *visits = visit_log_read (session, &error);
  file_trouble_set (self->trouble, error);
  Tally tally = { smap_table_ref (self->records),
                  visits ? visits : g_hash_table_new (g_str_hash, g_str_equal) };
  chore_start (&tally_chore, self->part.box, g_memdup2 (&tally, sizeof tally),
               smap_table_n_rows (self->records));
}

static void
read_again (gpointer data)
{
  ((Visited *) data)->serial = 0;
  part_queue_refresh (data);
}

static void
forget (Visited *self)
{
  g_autoptr (GError) error = NULL;
  if (!visit_log_forget (self->part.session, &error))
    window_complain (self->part.box, "The visits could not be forgotten", error);
  read_again (self);
}

static void
clear (gpointer data)
{
  smap_table_unref (((Visited *) data)->records);
}

GtkWidget *
visited_pane_new (Session *session)
{
  Visited *self = part_new (sizeof *self, session, refresh, clear);
  GtkWidget *box = self->part.box;
  visit_log_start (session);
  g_signal_connect_swapped (box, "map", G_CALLBACK (read_again), self);
  g_autofree char *path = visit_log_path ();
  self->trouble = widget_append (box, file_trouble_new (path, read_again, self));
  GtkWidget *top = widget_append (box, row_box_new (6));
  self->note = widget_append_filling (top, note_label_new (NULL));
  self->forget =
      widget_append (top, widget_hold_back (text_button_new ("Forget", G_CALLBACK (forget), self)));
  gtk_widget_set_valign (self->forget, GTK_ALIGN_CENTER);
  /* Reading this list does not count, or it would change its order under the pointer. */
  self->browser = record_browser_new (box, session, "Most visited records", FALSE);
  return box;
}
