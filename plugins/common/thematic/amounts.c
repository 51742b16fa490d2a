#include "amounts.h"

void
amounts_free (Amounts *self)
{
  g_free (self->numerators);
  g_free (self->denominators);
  g_free (self->title);
  g_free (self);
}

static char *
describe (SmapDataset *data, Measure measure, gboolean has_subset)
{
  if (has_subset && !measure.subset)
    measure.subset = smap_dataset_note (data, "selection");
  static const char *const verbs[] = { [MEASURE_COUNT] = "Number of",
                                       [MEASURE_SUM] = "Sum of",
                                       [MEASURE_MEAN] = "Mean",
                                       [MEASURE_SHARE] = "Share of" };
  return g_strdup_printf ("%s %s%s%s", verbs[measure.kind],
                          measure.column && measure.kind != MEASURE_COUNT ? measure.column
                                                                          : "records",
                          measure.subset ? " where "
                          : has_subset   ? " in the selection"
                                         : "",
                          measure.subset ? measure.subset : "");
}

static gboolean
check (Measure measure, SmapColumn *column, gboolean has_subset, GError **error)
{
  if (!column && (measure.kind == MEASURE_SUM || measure.kind == MEASURE_MEAN))
    smap_fail (error, SMAP_ERROR_USAGE, "a sum or mean needs a column of numbers; set `column`");
  else if (column && measure.kind != MEASURE_COUNT && smap_column_type (column) == SMAP_COLUMN_TEXT)
    smap_fail (error, SMAP_ERROR_INPUT,
               "column '%s' holds text; choose one of numbers (`smap inspect` lists them)",
               smap_column_name (column));
  else if (measure.kind == MEASURE_SHARE && !has_subset)
    smap_fail (error, SMAP_ERROR_USAGE,
               "a share needs a subset of the records; set `subset`, such as state = 'CA'");
  else
    return TRUE;
  return FALSE;
}

/* For a sum, the denominator only tells whether a value is known: it is negative while an item has
 * met nothing but missing values. */
static void
add_record (Amounts *self, MeasureKind kind, SmapRow items, double value, gboolean chosen)
{
  double total = 0;
  for (guint i = 0; i < items.length; i++)
    total += items.values[i];
  for (guint i = 0; i < items.length && (chosen || kind == MEASURE_SHARE); i++) {
    double share = items.values[i] / total, *denominator = self->denominators + items.columns[i];
    if (isnan (value)) {
      *denominator = kind == MEASURE_SUM && *denominator == 0 ? -1 : *denominator;
      continue;
    }
    self->numerators[items.columns[i]] += chosen ? share * value : 0;
    *denominator =
        kind == MEASURE_SHARE ? *denominator + share * value : MAX (*denominator, 0) + share;
  }
}

Amounts *
amounts_new (SmapDataset *data, Measure measure, SmapJob *job, GError **error)
{
  SmapTable *records = smap_dataset_records (data);
  if (measure.kind == MEASURE_AUTO)
    measure.kind = measure.column ? MEASURE_SUM : MEASURE_COUNT;
  SmapColumn *column = measure.column ? smap_table_require (records, measure.column, error) : NULL;
  if (measure.column && !column)
    return NULL;
  g_autoptr (SmapRecordSet) subset =
      measure.subset ? smap_expression_select (measure.subset, records, error)
                     : smap_record_set_ref (smap_view_selection (smap_job_view (job)));
  if ((measure.subset && !subset) || !check (measure, column, subset != NULL, error))
    return NULL;

  guint n_items = smap_items_length (smap_dataset_items (data));
  Amounts *self = g_new (Amounts, 1);
  *self = (Amounts){ n_items,
                     measure.kind >= MEASURE_MEAN,
                     measure.kind == MEASURE_SHARE,
                     g_new0 (double, n_items + 1),
                     g_new0 (double, n_items + 1),
                     describe (data, measure, subset != NULL),
                     0 };
  g_autoptr (SmapMatrix) items_of_record =
      smap_matrix_transpose (smap_items_occurrences (smap_dataset_items (data)));
  SmapRecordSet *shown = smap_view_shown (smap_job_view (job));
  guint n_missing = 0;
  for (guint record = 0; record < smap_table_n_rows (records); record++) {
    if (shown && !smap_record_set_contains (shown, record))
      continue;
    SmapRow items = smap_matrix_row (items_of_record, record);
    gboolean chosen = !subset || smap_record_set_contains (subset, record),
             counts = chosen || self->is_share;
    double value = !column                                   ? 1
                   : measure.kind != MEASURE_COUNT           ? smap_column_number (column, record)
                   : smap_column_is_missing (column, record) ? NAN
                                                             : 1;
    self->n_unplaced += counts && items.length == 0;
    n_missing += counts && isnan (value);
    add_record (self, measure.kind, items, value, chosen);
  }
  if (n_missing > 0)
    smap_job_warn (job, "'%s' is missing in %u of the records, which are left out of its values",
                   measure.column, n_missing);
  return self;
}

void
amounts_merge (Amounts *self, SmapClusters *clusters)
{
  g_autofree double *numerators = self->numerators, *denominators = self->denominators;
  self->length = smap_clusters_count (clusters);
  self->numerators = g_new0 (double, self->length + 1);
  self->denominators = g_new0 (double, self->length + 1);
  for (guint item = 0; item < smap_clusters_n_items (clusters); item++) {
    guint cluster = smap_clusters_membership (clusters)[item];
    double *sum = self->denominators + cluster;
    self->numerators[cluster] += numerators[item];
    if (self->is_ratio)
      *sum += denominators[item];
    else if (*sum <= 0 && denominators[item] != 0)
      *sum = denominators[item];
  }
}

double *
amounts_values (const Amounts *self)
{
  double *values = g_new (double, self->length + 1);
  for (guint i = 0; i < self->length; i++) {
    values[i] = self->is_ratio              ? self->numerators[i] / self->denominators[i]
                : self->denominators[i] < 0 ? NAN
                                            : self->numerators[i];
    values[i] = isfinite (values[i]) ? values[i] : NAN;
  }
  return values;
}
