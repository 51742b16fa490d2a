/* The stretch of time over which each record's amount is spread. */
#pragma once

#include <smap.h>

/* For a table of parameters whose struct has the fields `char *start, *end`. */
#define START_PARAM(Params)                                                                        \
  SMAP_COLUMN (Params, start,                                                                      \
               "The date or year at which a record starts; empty to find it by its name")
#define END_PARAM(Params)                                                                          \
  SMAP_COLUMN (Params, end, "The date or year at which it ends; empty to find it likewise")

/* Days are counted from 1970-01-01, and months from the start of the year 0. */
typedef enum {
  TIME_IN_DAYS,
  TIME_IN_MONTHS,
  TIME_IN_YEARS,
} TimeUnit;

typedef enum {
  PERIOD_SOUND,
  PERIOD_REVERSED,  /* it ends before it starts, and runs between the two all the same */
  PERIOD_ONE_SIDED, /* it lacks a start or an end, and is taken to last a year */
  PERIOD_UNDATED,
  N_PERIOD_STATES,
} PeriodState;

/* From the beginning of its first unit of time to the end of its last. */
typedef struct {
  double from, to;
  PeriodState state;
} Period;

typedef struct {
  TimeUnit unit;
  gboolean has_column; /* of dates or years */
  gboolean has_ends;   /* otherwise each record is of one day, month or year */
  gboolean is_stepped; /* the periods are a few whole units, so each unit is a step of the graph */
  gboolean any_undated;
  double from, to; /* of all the records */
  Period *of_row;
} Periods;

/* Where @start is NULL it is a column named like a start, or else any of dates or years. Beside the
 * former, @end is one named like an end. */
Periods *periods_new (SmapTable *records, const char *start, const char *end, GError **error);
void periods_free (Periods *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Periods, periods_free)

/* FALSE for a day outside the years 1 to 9999. */
gboolean day_to_date (double day, GDate *date);

/* The time at which a month, counted from the year 0, begins. */
double month_to_time (int month, TimeUnit unit);
int time_to_month (double time, TimeUnit unit);
