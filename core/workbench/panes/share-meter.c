/* How much of the whole is in view, which readers of TreeCovery lost track of (Rios-Berrios et al.
 * 2012, section 5.2.3). */
#include "pages.h"
#include "selection.h"
#include "widgets/stock.h"
#include "widgets/wording.h"

typedef struct {
  Part part;
  GtkWidget *bar, *count, *amount, *show_all;
  SmapTable *records;
  SmapRecordSet *shown;
} Meter;

static char *
word_part (double part, double whole, const char *what)
{
  g_autofree char *some = word_number (part), *all = word_number (whole);
  g_autofree char *share = word_share (part, whole);
  return g_strconcat (some, " of ", all, " ", what, *share ? " (" : NULL, share, ")", NULL);
}

static void
refresh (gpointer data)
{
  Meter *self = data;
  Session *session = self->part.session;
  gboolean is_new = table_changes (&self->records, session_records (session));
  if ((!set_changes (&self->shown, session_narrowed (session)->shown) && !is_new) || !self->records)
    return;
  guint n_all = smap_table_n_rows (self->records);
  guint n_shown = self->shown ? smap_record_set_size (self->shown) : n_all;
  g_autofree char *all = word_count (n_all, "record");
  g_autofree char *count = n_shown < n_all ? word_part (n_shown, n_all, "records")
                                           : g_strconcat (all, ", all shown", NULL);
  gtk_label_set_text (GTK_LABEL (self->count), count);
  gtk_progress_bar_set_fraction (GTK_PROGRESS_BAR (self->bar),
                                 n_all ? (double) n_shown / n_all : 0);
  gtk_widget_set_sensitive (self->show_all, self->shown != NULL);

  SmapColumn *column = session_amount_column (session);
  gtk_widget_set_visible (self->amount, column != NULL);
  if (!column)
    return;
  double whole = column_sum (column, NULL);
  double part = self->shown ? column_sum (column, self->shown) : whole;
  g_autofree char *sum = word_number (part), *share = word_share (part, whole);
  g_autofree char *brief = g_strconcat (smap_column_name (column), " ", sum,
                                        self->shown && *share ? " (" : NULL, share, ")", NULL);
  g_autofree char *in = g_strconcat ("in ", smap_column_name (column), NULL);
  g_autofree char *full = word_part (part, whole, in);
  gtk_label_set_text (GTK_LABEL (self->amount), brief);
  gtk_widget_set_tooltip_text (self->amount, full);
}

static void
clear (gpointer data)
{
  Meter *self = data;
  smap_table_unref (self->records);
  smap_record_set_unref (self->shown);
}

GtkWidget *
share_meter_new (Session *session)
{
  Meter *self = part_new (sizeof *self, session, refresh, clear);
  self->bar = widget_append (self->part.box, gtk_progress_bar_new ());
  widget_set_spoken_name (self->bar, "Share of the records that is shown");
  GtkWidget *row = widget_append (self->part.box, row_box_new (6));
  GtkWidget *lines = widget_append_filling (row, column_box_new (0));
  gtk_widget_set_valign (lines, GTK_ALIGN_CENTER);
  self->count = widget_append (lines, line_label_new ("No records yet"));
  self->amount = widget_append (lines, widget_hold_back (line_label_new (NULL)));
  gtk_label_set_ellipsize (GTK_LABEL (self->amount), PANGO_ELLIPSIZE_START);
  widget_set_class (self->amount, GTK_STYLE_CLASS_DIM_LABEL, TRUE);
  self->show_all = widget_append (row, icon_button_new ("edit-clear-symbolic", "Show all records",
                                                        G_CALLBACK (session_show_all), session));
  gtk_widget_set_sensitive (self->show_all, FALSE);
  return self->part.box;
}
