#include "value-axis.h"

#include "order/comparators.h"
#include "values/values.h"

#define SAMPLE_SIZE 4000

/* The share of the axis below which the middle half of the values is crowded. */
#define CROWDED 0.1

static double
bend (const ValueAxis *self, double value)
{
  return self->unit > 0 ? asinh ((value - self->centre) / self->unit) : value / 2;
}

double
value_axis_place (const ValueAxis *self, double value)
{
  if (value <= self->min || value >= self->max)
    return value > self->min;
  double start = bend (self, self->min);
  return (bend (self, value) - start) / (bend (self, self->max) - start);
}

double
value_axis_value (const ValueAxis *self, double place)
{
  if (place <= 0 || place >= 1)
    return place <= 0 ? self->min : self->max;
  double bent = (1 - place) * bend (self, self->min) + place * bend (self, self->max);
  return self->unit > 0 ? self->centre + self->unit * sinh (bent) : bent * 2;
}

static double
quantile (GArray *sorted, double share)
{
  return g_array_index (sorted, double, (guint) (share * (sorted->len - 1)));
}

static double
spread (const ValueAxis *self, GArray *sorted)
{
  return value_axis_place (self, quantile (sorted, 0.75)) -
         value_axis_place (self, quantile (sorted, 0.25));
}

/* @sorted leaves zeros out: many of them say nothing about the scale of the rest. */
static ValueAxis
uncrowd (ValueAxis linear, GArray *sorted)
{
  if (sorted->len < 8 || spread (&linear, sorted) >= CROWDED)
    return linear;
  ValueAxis about_zero = linear, about_median = linear;
  about_median.centre = quantile (sorted, 0.5);
  about_median.unit = (quantile (sorted, 0.75) - quantile (sorted, 0.25)) / 2;
  g_autoptr (GArray) sizes = g_array_copy (sorted);
  for (guint i = 0; i < sizes->len; i++)
    g_array_index (sizes, double, i) = fabs (g_array_index (sizes, double, i));
  g_array_sort (sizes, compare_doubles);
  about_zero.unit = quantile (sizes, 0.05);
  /* The second suits years and dates among which a few are far off. */
  gboolean from_zero = linear.type != SMAP_COLUMN_DATE &&
                       spread (&about_zero, sorted) >= spread (&about_median, sorted) / 3;
  ValueAxis bent = from_zero ? about_zero : about_median;
  return isfinite (bend (&bent, bent.max) - bend (&bent, bent.min)) ? bent : linear;
}

ValueAxis
value_axis_fit (SmapColumn *column, SmapRecordSet *rows)
{
  ValueAxis axis = { INFINITY, -INFINITY, smap_column_type (column) };
  g_autoptr (GArray) sample = g_array_new (FALSE, FALSE, sizeof (double));
  guint n_rows = smap_column_length (column), n_seen = 0;
  guint stride = (rows ? smap_record_set_size (rows) : n_rows) / SAMPLE_SIZE + 1;
  for (guint row = 0; row < n_rows; row++) {
    double value = smap_column_number (column, row);
    if (!isfinite (value) || (rows && !smap_record_set_contains (rows, row)))
      continue;
    axis.min = MIN (axis.min, value);
    axis.max = MAX (axis.max, value);
    if (value != 0 && n_seen++ % stride == 0)
      g_array_append_val (sample, value);
  }
  if (axis.min > axis.max)
    axis.min = axis.max = 0;
  g_array_sort (sample, compare_doubles);
  return uncrowd (axis, sample);
}

/* Dividing by a power of ten gives 0.3, where multiplying by 0.1 would not. */
static double
round_to (double value, int exponent, double multiple)
{
  double power = pow (10, abs (exponent));
  return exponent >= 0 ? round (value / power / multiple) * multiple * power
                       : round (value * power / multiple) * multiple / power;
}

static double
round_date (double day, double least, double greatest)
{
  if (greatest + DAY_OF_1970 < 1 || greatest > 2e6)
    return round (day);
  GDate date;
  g_date_clear (&date, 1);
  g_date_set_julian (&date, (guint32) (greatest + DAY_OF_1970));
  g_date_set_day (&date, 1);
  double month = (double) g_date_get_julian (&date) - DAY_OF_1970;
  g_date_set_month (&date, G_DATE_JANUARY);
  double year = (double) g_date_get_julian (&date) - DAY_OF_1970;
  return year >= least ? year : month >= least ? month : round (day);
}

double
value_axis_round_value (const ValueAxis *self, double place, double tolerance)
{
  double value = value_axis_value (self, place);
  double least = value_axis_value (self, place - tolerance);
  double greatest = value_axis_value (self, place + tolerance);
  if (place <= 0 || place >= 1 || greatest <= least)
    return value;
  if (self->type == SMAP_COLUMN_DATE)
    return round_date (value, least, greatest);
  int largest = (int) ceil (log10 (fmax (fabs (least), fabs (greatest))));
  int smallest = self->type == SMAP_COLUMN_NUMBER ? largest - 15 : 0;
  for (int exponent = largest; exponent >= smallest; exponent--)
    for (int multiple = 5; multiple > 0; multiple -= 4) {
      double rounded = round_to (value, exponent, multiple) + 0.0;
      if (rounded >= least && rounded <= greatest)
        return rounded;
    }
  return self->type == SMAP_COLUMN_NUMBER ? value : round (value);
}

double
value_axis_step (const ValueAxis *self, double value, double distance)
{
  value = CLAMP (value, self->min, self->max);
  double next =
      value_axis_round_value (self, value_axis_place (self, value) + distance, fabs (distance) / 3);
  if (next == value && self->type != SMAP_COLUMN_NUMBER)
    next += distance > 0 ? 1 : -1;
  return CLAMP (next, self->min, self->max);
}
