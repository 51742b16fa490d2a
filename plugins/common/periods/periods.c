#include "periods.h"

#include "values/values.h"

enum {
  DAY_OF_10000 = 3652060,
  MOST_STEPS = 240,
};

gboolean
day_to_date (double day, GDate *date)
{
  g_date_clear (date, 1);
  if (day + DAY_OF_1970 >= 1 && day + DAY_OF_1970 < DAY_OF_10000)
    g_date_set_julian (date, (guint32) (day + DAY_OF_1970));
  return g_date_valid (date);
}

double
month_to_time (int month, TimeUnit unit)
{
  if (unit != TIME_IN_DAYS)
    return unit == TIME_IN_YEARS ? month / 12.0 : month;
  GDate date;
  g_date_clear (&date, 1);
  month = MAX (month, 12);
  g_date_set_dmy (&date, 1, month % 12 + 1, month / 12);
  return (double) g_date_get_julian (&date) - DAY_OF_1970;
}

int
time_to_month (double time, TimeUnit unit)
{
  if (unit != TIME_IN_DAYS)
    return (int) floor (unit == TIME_IN_YEARS ? 12 * time : time);
  GDate date;
  day_to_date (CLAMP (time, 1 - DAY_OF_1970, DAY_OF_10000 - DAY_OF_1970 - 1), &date);
  return 12 * g_date_get_year (&date) + (int) g_date_get_month (&date) - 1;
}

static gboolean
holds_dates (SmapColumn *column)
{
  return column && smap_column_type (column) == SMAP_COLUMN_DATE;
}

static SmapColumn *
if_times (SmapColumn *column)
{
  return column && smap_column_type (column) != SMAP_COLUMN_TEXT ? column : NULL;
}

/* The first column of @type whose name matches @pattern. */
static SmapColumn *
find_like (SmapTable *records, SmapColumnType type, const char *pattern)
{
  for (guint i = 0; i < smap_table_n_columns (records); i++) {
    SmapColumn *column = smap_table_column (records, i);
    if (smap_column_type (column) == type &&
        g_regex_match_simple (pattern, smap_column_name (column), 0, 0))
      return column;
  }
  return NULL;
}

/* The column of that very @name, or else one of dates or years whose name matches @pattern. */
static SmapColumn *
guess_side (SmapTable *records, const char *name, const char *pattern)
{
  SmapColumn *found = if_times (smap_table_find (records, name));
  found = found ? found : find_like (records, SMAP_COLUMN_DATE, pattern);
  g_autofree char *of_years = g_strdup_printf ("^(?=.*(?i:year)).*(%s)", pattern);
  return found ? found : find_like (records, SMAP_COLUMN_INTEGER, of_years);
}

static gboolean
tells_the_same_years (SmapColumn *dates, SmapColumn *years)
{
  for (guint row = 0; row < smap_column_length (years); row++) {
    double day = smap_column_number (dates, row), year = smap_column_number (years, row);
    if (isnan (day) ? !isnan (year) : floor (time_to_month (day, TIME_IN_DAYS) / 12.0) != year)
      return FALSE;
  }
  return TRUE;
}

/* For records that have no start. Dates are finer than years, but may be of something else. */
static SmapColumn *
guess_moment (SmapTable *records)
{
  SmapColumn *years = if_times (smap_table_find (records, "year"));
  SmapColumn *dates = find_like (records, SMAP_COLUMN_DATE, "");
  if (dates && (!years || tells_the_same_years (dates, years)))
    return dates;
  return years ? years : find_like (records, SMAP_COLUMN_INTEGER, "(?i)year$");
}

static SmapColumn *
require_times (SmapTable *records, const char *name, GError **error)
{
  SmapColumn *column = smap_table_require (records, name, error);
  if (column && !if_times (column))
    return smap_fail (error, SMAP_ERROR_USAGE, "'%s' holds text; name a column of dates or years",
                      name);
  return column;
}

/* The day or year that a cell names, in @unit; NaN for both ends if there is none. */
static Period
read_cell (SmapColumn *column, guint row, TimeUnit unit)
{
  double value = column ? floor (smap_column_number (column, row)) : NAN;
  if (holds_dates (column))
    return (Period){ value, value + 1 };
  if (!(value >= 1 && value <= 9999))
    return (Period){ NAN, NAN };
  return (Period){ month_to_time (12 * (int) value, unit),
                   month_to_time (12 * (int) value + 12, unit) };
}

static Period
join_ends (Period start, Period end, double year)
{
  if (isnan (start.from) && isnan (end.from))
    return (Period){ NAN, NAN, PERIOD_UNDATED };
  if (isnan (end.from))
    return (Period){ start.from, start.from + year, PERIOD_ONE_SIDED };
  if (isnan (start.from))
    return (Period){ end.to - year, end.to, PERIOD_ONE_SIDED };
  if (end.to <= start.from)
    return (Period){ end.from, start.to, PERIOD_REVERSED };
  return (Period){ start.from, end.to };
}

static void
measure_extent (Periods *self, guint n_rows)
{
  self->from = INFINITY;
  self->to = -INFINITY;
  for (guint row = 0; row < n_rows; row++) {
    self->from = fmin (self->from, self->of_row[row].from);
    self->to = fmax (self->to, self->of_row[row].to);
    self->any_undated |= self->of_row[row].state == PERIOD_UNDATED;
  }
}

/* Single days make a graph of spikes, so each stands for its month or year. */
static void
widen_days (Periods *self, guint n_rows)
{
  double length = self->to - self->from;
  if (!(length > 120))
    return;
  self->unit = length > 6 * 365 ? TIME_IN_YEARS : TIME_IN_MONTHS;
  for (guint row = 0; row < n_rows; row++) {
    Period *period = &self->of_row[row];
    if (period->state == PERIOD_UNDATED)
      continue;
    period->from = floor (month_to_time (time_to_month (period->from, TIME_IN_DAYS), self->unit));
    period->to = period->from + 1;
  }
  measure_extent (self, n_rows);
}

Periods *
periods_new (SmapTable *records, const char *start_name, const char *end_name, GError **error)
{
  SmapColumn *usual = guess_side (records, "start", "(?i:start|begin)");
  SmapColumn *start = start_name ? require_times (records, start_name, error)
                      : usual    ? usual
                                 : guess_moment (records);
  if (start_name && !start)
    return NULL;
  SmapColumn *end = end_name ? require_times (records, end_name, error) : NULL;
  if (end_name && !end)
    return NULL;
  gboolean is_usual = start && start == usual;
  if (!end && is_usual)
    end = guess_side (records, "end", "(?<![A-Za-z])(?i:end|expir|finish)|End|Expir");
  SmapColumn *year = is_usual ? if_times (smap_table_find (records, "year")) : NULL;

  guint n_rows = smap_table_n_rows (records);
  Periods *self = g_new0 (Periods, 1);
  self->unit = holds_dates (start) || holds_dates (end) ? TIME_IN_DAYS : TIME_IN_YEARS;
  self->has_column = start || end;
  self->has_ends = end != NULL;
  self->of_row = g_new (Period, n_rows + 1);
  for (guint row = 0; row < n_rows; row++) {
    Period first = read_cell (start, row, self->unit);
    Period last = end ? read_cell (end, row, self->unit) : first;
    if (end && isnan (first.from) && isnan (last.from))
      first = read_cell (year, row, self->unit);
    self->of_row[row] = join_ends (first, last, self->unit == TIME_IN_DAYS ? 365 : 1);
  }
  measure_extent (self, n_rows);
  if (!end && self->unit == TIME_IN_DAYS)
    widen_days (self, n_rows);
  self->is_stepped = (!end || self->unit == TIME_IN_YEARS) && self->to > self->from &&
                     self->to - self->from <= MOST_STEPS;
  return self;
}

void
periods_free (Periods *self)
{
  g_free (self->of_row);
  g_free (self);
}
