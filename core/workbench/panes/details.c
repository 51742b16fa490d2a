/* The records behind the selection, under a summary of them. With no selection, all that are shown.
 */
#include "pages.h"
#include "record-browser.h"
#include "selection.h"
#include "widgets/chore.h"
#include "widgets/column-roles.h"
#include "widgets/row-order.h"
#include "widgets/stock.h"
#include "widgets/wording.h"

enum {
  MOST_SUMS = 3
};

typedef struct {
  Part part;
  GtkWidget *heading, *summary, *actions;
  RecordBrowser *browser;
  SmapTable *records;
  SmapRecordSet *shown, *selection;
} Details;

typedef struct {
  SmapTable *records;
  SmapRecordSet *shown, *selection;
  SmapColumn *amount; /* of the records; may be NULL */
  SmapItems *terms;   /* NULL unless they are what is mapped */
  SmapColumn *n_terms;
  GArray *rows;
  GString *summary;
} Survey;

static void
add_share (GString *text, double part, double whole, const char *what)
{
  g_autofree char *share = word_share (part, whole);
  if (*share)
    g_string_append_printf (text, " (%s%s)", share, what);
}

static void
add_sum (Survey *survey, SmapColumn *column, SmapRecordSet *listed)
{
  double sum = column_sum (column, listed);
  g_autofree char *number = word_number (sum);
  g_string_append_printf (survey->summary, "\n%s: %s", smap_column_name (column), number);
  add_share (survey->summary, sum, column_sum (column, survey->shown), "");
}

static void
summarise (Survey *survey, SmapRecordSet *listed)
{
  SmapTable *records = survey->records;
  g_autofree char *count = word_count (survey->rows->len, "record");
  g_string_append (survey->summary, count);
  add_share (survey->summary, survey->rows->len,
             survey->shown ? smap_record_set_size (survey->shown) : smap_table_n_rows (records),
             " of those shown");
  guint n_hidden = smap_record_set_size (survey->selection) - survey->rows->len;
  g_autofree char *hidden = word_number (n_hidden);
  if (n_hidden > 0)
    g_string_append_printf (survey->summary, ", and %s hidden by a filter or zoom", hidden);
  if (survey->rows->len < 2)
    return;
  if (survey->amount)
    add_sum (survey, survey->amount, listed);
  guint n_sums = survey->amount != NULL;
  for (guint i = 0; i < smap_table_n_columns (records) && n_sums < MOST_SUMS; i++) {
    SmapColumn *column = smap_table_column (records, i);
    if (column != survey->amount && column_adds_up (column)) {
      add_sum (survey, column, listed);
      n_sums++;
    }
  }
}

/* A country holds every record that has any of its terms, many of them only in passing. This counts
 * for each record the terms that lie wholly within the selection; NULL if none has several. */
static SmapColumn *
count_terms (SmapItems *terms, SmapRecordSet *selection, guint n_records)
{
  g_autofree double *counts = g_new0 (double, n_records + 1);
  gboolean has_several = FALSE;
  for (guint term = 0; term < smap_items_length (terms); term++) {
    SmapRow holders = smap_matrix_row (smap_items_occurrences (terms), term);
    guint n_selected = 0;
    while (n_selected < holders.length &&
           smap_record_set_contains (selection, holders.columns[n_selected]))
      n_selected++;
    for (guint i = 0; n_selected == holders.length && i < holders.length; i++)
      has_several |= ++counts[holders.columns[i]] > 1;
  }
  return has_several ? smap_column_new_numbers ("terms", SMAP_COLUMN_INTEGER, counts, n_records)
                     : NULL;
}

static void
make_survey (gpointer data)
{
  Survey *survey = data;
  g_autoptr (SmapRecordSet) listed = smap_record_set_intersect (survey->shown, survey->selection);
  survey->rows = rows_of_set (listed, smap_table_n_rows (survey->records));
  if (survey->amount)
    rows_sort (survey->rows, survey->amount, TRUE);
  if (survey->terms && survey->selection)
    survey->n_terms =
        count_terms (survey->terms, survey->selection, smap_table_n_rows (survey->records));
  if (survey->n_terms)
    rows_sort (survey->rows, survey->n_terms, TRUE);
  if (survey->selection)
    summarise (survey, listed);
  else
    g_string_append (survey->summary, "Click a part of the figure to see its records.");
}

static void
show_survey (gpointer box, gpointer data)
{
  Details *self = part_of (box);
  Survey *survey = data;
  gtk_label_set_text (GTK_LABEL (self->summary), survey->summary->str);
  record_browser_set (self->browser, survey->records, survey->rows,
                      survey->n_terms ? survey->n_terms : survey->amount);
}

static void
free_survey (gpointer data)
{
  Survey *survey = data;
  smap_table_unref (survey->records);
  smap_record_set_unref (survey->shown);
  smap_record_set_unref (survey->selection);
  smap_items_unref (survey->terms);
  smap_column_unref (survey->n_terms);
  g_clear_pointer (&survey->rows, g_array_unref);
  g_string_free (survey->summary, TRUE);
  g_free (survey);
}

static const Chore survey_chore = { make_survey, show_survey, free_survey };

static void
refresh (gpointer data)
{
  Details *self = data;
  Session *session = self->part.session;
  const Narrowed *narrowed = session_narrowed (session);
  g_autofree char *name = session_name_selection (session);
  gtk_label_set_text (GTK_LABEL (self->heading), name ? name : "Nothing is selected");
  gtk_widget_set_tooltip_text (self->heading, name);
  gtk_widget_set_visible (self->actions, name != NULL);

  gboolean is_new = table_changes (&self->records, session_records (session));
  is_new |= set_changes (&self->shown, narrowed->shown);
  is_new |= set_changes (&self->selection, narrowed->selection);
  if (!is_new || !self->records)
    return;
  Survey survey = { smap_table_ref (self->records), smap_record_set_ref (self->shown),
                    smap_record_set_ref (self->selection), session_amount_column (session),
                    .summary = g_string_new (NULL) };
  SmapItems *items =
      session_figure (session) ? smap_dataset_items (session_figure (session)) : NULL;
  if (items && smap_items_kind (items) == SMAP_ITEMS_TERMS)
    survey.terms = smap_items_ref (items);
  chore_start (&survey_chore, self->part.box, g_memdup2 (&survey, sizeof survey),
               smap_table_n_rows (self->records));
}

static void
select_nothing (Session *session)
{
  session_select (session, NULL, SELECT_REPLACE);
}

static void
clear (gpointer data)
{
  Details *self = data;
  smap_table_unref (self->records);
  smap_record_set_unref (self->shown);
  smap_record_set_unref (self->selection);
}

GtkWidget *
details_pane_new (Session *session)
{
  Details *self = part_new (sizeof *self, session, refresh, clear);
  GtkWidget *top = widget_append (self->part.box, row_box_new (0));
  self->heading = widget_append_filling (top, heading_label_new (NULL));
  g_object_set (self->heading, "lines", 2, "ellipsize", PANGO_ELLIPSIZE_END, "yalign", 0.5, NULL);
  self->actions = widget_append (top, widget_hold_back (row_box_new (0)));
  widget_append (self->actions,
                 icon_button_new ("smap-filter-symbolic", "Show only the selection",
                                  G_CALLBACK (session_show_only_selection), session));
  widget_append (self->actions, icon_button_new ("window-close-symbolic", "Select nothing",
                                                 G_CALLBACK (select_nothing), session));
  self->summary = widget_append (self->part.box, wrapped_label_new (NULL));
  gtk_widget_set_name (self->summary, "Summary");
  self->browser = record_browser_new (self->part.box, session, "Records", TRUE);
  return self->part.box;
}
