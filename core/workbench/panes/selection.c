#include "selection.h"

#include "hierarchy/suggestion.h"
#include "widgets/column-roles.h"
#include "widgets/wording.h"

SmapColumn *
session_amount_column (Session *session)
{
  SmapTable *records = session_records (session);
  if (!records)
    return NULL;
  const GPtrArray *settings = session_workflow (session)->settings;
  for (guint i = 0; i < settings->len; i++) {
    const Setting *setting = settings->pdata[i];
    SmapColumn *column =
        g_str_equal (setting->name, "size") ? smap_table_find (records, setting->value) : NULL;
    if (column && column_adds_up (column))
      return column;
  }
  return column_suggest_size (records);
}

double
column_sum (SmapColumn *column, SmapRecordSet *rows)
{
  double sum = 0;
  for (guint row = 0, n_rows = smap_column_length (column); row < n_rows; row++) {
    double value =
        !rows || smap_record_set_contains (rows, row) ? smap_column_number (column, row) : 0;
    sum += isnan (value) ? 0 : value;
  }
  return sum;
}

char *
word_share (double part, double whole)
{
  double percent = 100 * (part / whole);
  if (!(whole > 0 && percent >= 0 && percent <= 100))
    return g_strdup ("");
  if (percent > 0 && percent < 0.1)
    return g_strdup ("under 0.1%");
  if (percent > 99 && percent < 100)
    return g_strdup ("over 99%");
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  g_ascii_formatd (digits, sizeof digits, percent > 0 && percent < 9.95 ? "%.1f" : "%.0f", percent);
  return g_strconcat (digits, "%", NULL);
}

void
session_show_only_selection (Session *session)
{
  g_autoptr (ViewState) state = view_state_copy (session_view (session));
  SmapTable *records = session_records (session);
  if (!records || (!state->select && !state->picked))
    return;
  if (!state->picked) {
    /* An expression reads better in a caption than a list of ids, and suits next year's file. */
    g_autofree char *both = state->show
                                ? g_strdup_printf ("(%s) AND (%s)", state->show, state->select)
                                : g_strdup (state->select);
    view_state_set_text (&state->show, both);
  } else {
    g_autoptr (SmapRecordSet) selection =
        state->select ? smap_record_set_ref (session_narrowed (session)->selection)
                      : picks_find (state->picked, records);
    if (!selection)
      return;
    g_autoptr (SmapRecordSet) before = state->kept ? picks_find (state->kept, records) : NULL;
    g_autoptr (SmapRecordSet) kept = smap_record_set_intersect (before, selection);
    picks_unref (state->kept);
    state->kept = picks_new (records, kept);
  }
  g_clear_pointer (&state->select, g_free);
  g_clear_pointer (&state->picked, picks_unref);
  session_set_view (session, state, NULL);
}

void
session_show_all (Session *session)
{
  g_autoptr (ViewState) state = view_state_copy (session_view (session));
  g_clear_pointer (&state->show, g_free);
  g_clear_pointer (&state->kept, picks_unref);
  for (guint i = 0; i < state->limits->len; i++)
    limit_open (state->limits->pdata[i]);
  for (guint i = 0; i < state->panes->len; i++)
    g_clear_pointer (&((Pane *) state->panes->pdata[i])->focus, g_free);
  session_set_view (session, state, NULL);
}

void
limit_open (Limit *limit)
{
  limit->min = -INFINITY;
  limit->max = INFINITY;
  g_clear_pointer (&limit->values, g_strfreev);
}
