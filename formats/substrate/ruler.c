/* O(n log n) for n nodes. */
#include "ruler.h"

#include "attributes.h"

enum {
  USUAL_BINS = 20,
  USUAL_NOMINAL_BINS = 60,
  SECONDS_A_DAY = 86400,
};

double
axis_scale_apply (AxisScale scale, double value)
{
  return scale == SCALE_LOG ? log10 (value) : scale == SCALE_SQRT ? sqrt (value) : value;
}

/* To twelve digits, so that 0.1 + 0.2 is the edge 0.3, and holds the value 0.3. */
static double
tidy (double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  return g_ascii_strtod (g_ascii_formatd (text, sizeof text, "%.12g", value), NULL);
}

/* The least of 1, 2 and 5 times a power of ten that is at least @value. */
static double
round_step (double value)
{
  double power = pow (10, floor (log10 (value)));
  return power * (value <= power ? 1 : value <= 2 * power ? 2 : value <= 5 * power ? 5 : 10);
}

/* Months since January of the year 0, for a day since 1970. */
static int
month_of (double day)
{
  g_autoptr (GDateTime) date =
      g_date_time_new_from_unix_utc ((gint64) CLAMP (day, -719162, 2932000) * SECONDS_A_DAY);
  return 12 * g_date_time_get_year (date) + g_date_time_get_month (date) - 1;
}

static double
first_day_of (int month)
{
  g_autoptr (GDateTime) date =
      g_date_time_new_utc (CLAMP (month / 12, 1, 9999), month % 12 + 1, 1, 0, 0, 0);
  return (double) g_date_time_to_unix (date) / SECONDS_A_DAY;
}

static Axis
round_dates (double least, double greatest, guint wanted_bins)
{
  if (greatest - least < 62)
    return (Axis){ .min = least, .max = greatest, .bins = (guint) (greatest - least + 1) };
  int first = month_of (least), last = month_of (greatest);
  double months = (last - first + 1) / (1.5 * wanted_bins);
  int step = months <= 1 ? 1 : months <= 3 ? 3 : 12 * (int) round_step (MAX (1, months / 12));
  return (Axis){ .min = first_day_of (first / step * step),
                 .max = first_day_of ((last / step + 1) * step) - 1,
                 .bins = last / step - first / step + 1 };
}

static Axis
round_numbers (AxisScale scale, gboolean whole, double least, double greatest, guint wanted_bins)
{
  if (scale == SCALE_LOG) {
    double low = floor (log10 (least)), decades = MAX (1, ceil (log10 (greatest)) - low);
    double each = CLAMP (floor (wanted_bins / decades), 1, 4);
    return (Axis){ .min = tidy (pow (10, low)),
                   .max = tidy (pow (10, low + decades)),
                   .bins = (guint) MIN (decades * (each == 3 ? 2 : each), AXIS_MOST_BINS) };
  }
  if (!whole && greatest == least)
    return (Axis){ .min = least, .max = greatest, .bins = 1 };
  if (scale == SCALE_SQRT) {
    Axis roots = round_numbers (SCALE_LINEAR, whole, sqrt (least), sqrt (greatest), wanted_bins);
    roots.min = whole ? floor (roots.min) : roots.min;
    roots.max = whole ? floor (roots.max) + 1 : roots.max;
    return (Axis){ .min = MIN (least, tidy (roots.min * roots.min)),
                   .max = MAX (greatest, tidy (roots.max * roots.max) - whole),
                   .bins = roots.bins };
  }
  double step = round_step (MAX (whole ? 1 : G_MINDOUBLE, (greatest - least) / 1.5 / wanted_bins));
  double low = floor (least / step);
  double high = whole ? floor (greatest / step) + 1 : MAX (low + 1, ceil (greatest / step));
  return (Axis){ .min = MIN (least, tidy (low * step)),
                 .max = MAX (greatest, tidy (high * step) - whole),
                 .bins = (guint) fmin (fmax (high - low, 1), AXIS_MOST_BINS) };
}

void
axis_complete (Axis *axis, SmapColumnType type, double least, double greatest, guint wanted_bins)
{
  least = isnan (axis->min) ? fmin (least, axis->max) : axis->min;
  greatest = isnan (axis->max) ? fmax (greatest, least) : axis->max;
  wanted_bins = axis->bins ? axis->bins : wanted_bins;
  Axis round = type == SMAP_COLUMN_DATE ? round_dates (least, greatest, wanted_bins)
                                        : round_numbers (axis->scale, type == SMAP_COLUMN_INTEGER,
                                                         least, greatest, wanted_bins);
  /* Round bounds suit only their own number of bins. */
  gboolean rounds = !axis->bins || axis->bins == round.bins;
  axis->min = isnan (axis->min) && rounds ? round.min : least;
  axis->max = isnan (axis->max) && rounds ? round.max : greatest;
  axis->bins = axis->bins ? axis->bins : round.bins;
  axis->is_date = type == SMAP_COLUMN_DATE;
}

/* Years are not equally long, so bins of whole months follow the calendar. */
static gboolean
cut_by_calendar (Ruler *self)
{
  int first = month_of (self->min), months = month_of (self->max + 1) - first;
  if (first_day_of (first) != self->min || months == 0 || months % self->n_bins != 0 ||
      first_day_of (first + months) < self->max)
    return FALSE;
  for (guint i = 0; i <= self->n_bins; i++)
    self->edges[i] = first_day_of (first + (int) (i * (months / self->n_bins)));
  return TRUE;
}

static void
cut (Ruler *self, guint n_bins)
{
  gboolean whole = self->type != SMAP_COLUMN_NUMBER;
  double span = self->max - self->min;
  self->n_bins = n_bins = whole ? (guint) fmin (n_bins, span + 1) : span > 0 ? n_bins : 1;
  self->edges = g_new (double, n_bins + 1);
  if (self->type == SMAP_COLUMN_DATE && cut_by_calendar (self))
    return;
  /* 1990 to 2015 is 26 whole numbers. But 0 to 100 in 10 bins is meant as tens. */
  gboolean in_steps =
      n_bins > 1 && self->type != SMAP_COLUMN_TEXT &&
      (self->scale == SCALE_SQRT ? fmod (sqrt (self->max), 1) : fmod (span, n_bins)) == 0;
  double end = self->max + (whole && self->scale != SCALE_LOG && !in_steps);
  double low = axis_scale_apply (self->scale, self->min);
  double high = axis_scale_apply (self->scale, end);
  guint n_cut = 0;
  self->edges[0] = self->min;
  for (guint i = 1; i < n_bins; i++) {
    double at = low * (1 - (double) i / n_bins) + high * ((double) i / n_bins);
    at = fabs (at) < 1e-12 * (high - low) ? 0 : at;
    at = self->scale == SCALE_LOG ? pow (10, at) : self->scale == SCALE_SQRT ? at * at : at;
    at = fabs (tidy (at) - at) < 1e-6 * fabs (at - self->edges[n_cut]) ? tidy (at) : at;
    at = whole ? ceil (at) : at;
    if (at > self->edges[n_cut] && at <= self->max)
      self->edges[++n_cut] = at;
  }
  self->n_bins = n_cut + 1;
  self->edges[self->n_bins] = end;
}

static void
measure_numbers (Ruler *self, const Axis *axis, SmapColumn *column, SmapRecordSet *rows)
{
  double least = NAN, greatest = NAN;
  for (guint node = 0; node < smap_column_length (column); node++) {
    double value = self->values[node] = smap_column_number (column, node);
    if (isfinite (axis_scale_apply (self->scale, value)) &&
        (!rows || smap_record_set_contains (rows, node))) {
      least = fmin (least, value);
      greatest = fmax (greatest, value);
    }
  }
  if (axis->min > floor (axis->min) || axis->max > floor (axis->max))
    self->type = SMAP_COLUMN_NUMBER;
  Axis complete = *axis;
  axis_complete (&complete, self->type, isnan (least) ? 1 : least, isnan (least) ? 1 : greatest,
                 USUAL_BINS);
  self->min = complete.min;
  self->max = complete.max;
  cut (self, complete.bins);
}

static void
add_name (GPtrArray *names, GHashTable *places, const char *name)
{
  if (g_hash_table_contains (places, name))
    return;
  g_ptr_array_add (names, g_strdup (name));
  g_hash_table_insert (places, names->pdata[names->len - 1], GUINT_TO_POINTER (names->len));
}

static void
measure_names (Ruler *self, const Axis *axis, SmapColumn *column, SmapRecordSet *rows)
{
  guint n_rows = smap_column_length (column);
  g_autofree guint *some = rows ? smap_record_set_dup_rows (rows, &n_rows) : NULL;
  g_autoptr (SmapColumn) present = smap_column_take (column, NULL, some, n_rows);
  g_autoptr (GArray) categories = attribute_categories (present, G_MAXUINT);
  g_autoptr (GHashTable) places = g_hash_table_new (g_str_hash, g_str_equal);
  GPtrArray *names = g_ptr_array_new ();
  for (char **name = axis->order; name && *name; name++)
    add_name (names, places, *name);
  for (guint i = 0; i < categories->len; i++)
    add_name (names, places, g_array_index (categories, Category, i).text);
  if (names->len == 0)
    add_name (names, places, " ");
  for (guint node = 0; node < smap_column_length (column); node++) {
    g_autofree char *text = smap_column_format (column, node);
    guint place = GPOINTER_TO_UINT (g_hash_table_lookup (places, text));
    self->values[node] = place ? place - 1.0 : NAN;
  }
  self->max = names->len - 1;
  cut (self, axis->bins ? axis->bins : USUAL_NOMINAL_BINS);
  g_ptr_array_add (names, NULL);
  self->names = (char **) g_ptr_array_free (names, FALSE);
}

Ruler *
ruler_new (const Axis *axis, SmapColumn *column, gboolean nominal, SmapRecordSet *rows,
           GError **error)
{
  SmapColumnType type = nominal || axis->order ? SMAP_COLUMN_TEXT : smap_column_type (column);
  gboolean is_bounded = !isnan (axis->min) || !isnan (axis->max);
  if (type == SMAP_COLUMN_TEXT && (is_bounded || axis->scale != SCALE_LINEAR))
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "the attribute '%s' is nominal, so its axis takes no min, max or scale; "
                      "remove them, or choose an attribute with numbers",
                      axis->attribute);
  if (is_bounded && axis->is_date != (type == SMAP_COLUMN_DATE))
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "the attribute '%s' holds %s; write its min and max %s", axis->attribute,
                      axis->is_date ? "numbers" : "dates",
                      axis->is_date ? "as numbers" : "like 2020-01-31");
  if (type == SMAP_COLUMN_DATE && axis->scale != SCALE_LINEAR)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "the attribute '%s' holds dates; give its axis the scale linear",
                      axis->attribute);
  Ruler *self = g_new (Ruler, 1);
  *self = (Ruler){ type, axis->scale, .values = g_new (double, smap_column_length (column) + 1) };
  if (type == SMAP_COLUMN_TEXT)
    measure_names (self, axis, column, rows);
  else
    measure_numbers (self, axis, column, rows);
  return self;
}

void
ruler_free (Ruler *self)
{
  g_free (self->edges);
  g_strfreev (self->names);
  g_free (self->values);
  g_free (self);
}

guint
ruler_bin (const Ruler *self, guint node)
{
  double value = self->values[node];
  if (!(value >= self->min && value <= self->max))
    return isnan (value) ? BIN_MISSING : value < self->min ? BIN_BELOW : BIN_ABOVE;
  guint low = 0, high = self->n_bins;
  while (high - low > 1) {
    guint middle = (low + high) / 2;
    *(value >= self->edges[middle] ? &low : &high) = middle;
  }
  return low;
}
