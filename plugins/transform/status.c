/* Adds what the funding navigator filters by, where the records lack it: the year in which each
 * starts, and whether it is running on a given day. */
#include "common/periods/periods.h"

typedef struct {
  char *start, *end, *date;
} Params;

static const SmapParam params[] = {
  START_PARAM (Params),
  END_PARAM (Params),
  SMAP_STRING (Params, date,
               "The day on which the status holds, as 2024-06-30; empty for the last start, since "
               "today would not give the same result tomorrow"),
};

static gboolean
find_moment (const Periods *periods, guint n_rows, const char *text, double *moment, GError **error)
{
  *moment = -INFINITY;
  for (guint row = 0; row < n_rows; row++)
    *moment = fmax (*moment, periods->of_row[row].from);
  if (!text)
    return TRUE;
  g_autofree char *midnight = g_strconcat (text, "T00:00:00Z", NULL);
  g_autoptr (GDateTime) date = g_date_time_new_from_iso8601 (midnight, NULL);
  if (!date) {
    smap_fail (error, SMAP_ERROR_USAGE, "date: '%s' is not a day; write one as 2024-06-30", text);
    return FALSE;
  }
  *moment = (double) g_date_time_to_unix (date) / (24 * 60 * 60);
  if (periods->unit != TIME_IN_DAYS)
    *moment = month_to_time (time_to_month (*moment, TIME_IN_DAYS), periods->unit);
  return TRUE;
}

static SmapDataset *
add_status (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (SmapTable) records = smap_table_copy (smap_dataset_records (data));
  guint n_rows = smap_table_n_rows (records);
  g_autoptr (Periods) periods = periods_new (records, p->start, p->end, error);
  double moment;
  if (!periods || !find_moment (periods, n_rows, p->date, &moment, error))
    return NULL;
  g_autoptr (SmapColumn) years = smap_column_new ("year", SMAP_COLUMN_INTEGER);
  g_autoptr (SmapColumn) statuses = smap_column_new ("status", SMAP_COLUMN_TEXT);
  for (guint row = 0; row < n_rows; row++) {
    Period period = periods->of_row[row];
    gboolean is_dated = period.state != PERIOD_UNDATED;
    smap_column_append_number (
        years, is_dated ? floor (time_to_month (period.from, periods->unit) / 12.0) : NAN);
    smap_column_append_text (statuses, !is_dated              ? "undated"
                                       : period.from > moment ? "not begun"
                                       : period.to > moment   ? "active"
                                                              : "expired");
  }
  if (periods->has_column && !smap_table_find (records, "year"))
    smap_table_add (records, years);
  if (smap_table_find (records, "status") || !periods->has_ends) {
    if (p->date)
      smap_job_warn (job, "`date` is unused, since the records have %s",
                     periods->has_ends ? "a status of their own"
                                       : "no column of ends; name it in `end`");
    return smap_dataset_with_records (data, records);
  }
  smap_table_add (records, statuses);
  g_autoptr (SmapDataset) widened = smap_dataset_with_records (data, records);
  /* With its few values it would otherwise head any hierarchy that is chosen. */
  return smap_dataset_with_note (widened, "no-level", "status");
}

SMAP_DEFINE_TRANSFORM (Params, params, add_status, .needs = SMAP_RECORDS,
                       .summary = "Adds the year and the status (active or expired) of awards")
