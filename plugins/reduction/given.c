/* The positions that the data already has, in two columns of the items or else of the records. An
 * item that stands for several records, such as a term, lies at their weighted mean.
 * Cost: linear in the occurrences. */
#include <smap.h>

typedef struct {
  char *x, *y;
  gboolean flip;
} Params;

static const SmapParam params[] = {
  SMAP_COLUMN (Params, x, "The column that holds the horizontal position", .text = "x",
               .required = TRUE),
  SMAP_COLUMN (Params, y, "The column that holds the vertical position", .text = "y",
               .required = TRUE),
  SMAP_BOOLEAN (Params, flip, "Negates y, for data in which it grows upwards, as latitude does"),
};

/* Numbers in a text column are read, so that the error names the one value that is at fault. */
static gboolean
read_value (SmapTable *table, SmapColumn *column, guint row, double *value, GError **error)
{
  const char *text = smap_column_text (column, row);
  *value = smap_column_number (column, row);
  if (text ? smap_parse_number (text, value) : isfinite (*value))
    return TRUE;
  g_autofree char *id = smap_table_dup_row_id (table, row);
  const char *name = smap_column_name (column);
  if (text)
    smap_fail (error, SMAP_ERROR_INPUT,
               "record '%s' has '%.40s' in the column '%s', which is not a number; correct it, or "
               "name another column",
               id, text, name);
  else
    smap_fail (error, SMAP_ERROR_INPUT,
               "record '%s' has no value in the column '%s'; fill it in, drop such records with a "
               "'filter' step, or use a reduction that computes positions",
               id, name);
  return FALSE;
}

static gboolean
average_records (SmapDataset *data, SmapColumn *column, guint item, double *mean, GError **error)
{
  SmapItems *items = smap_dataset_items (data);
  SmapRow records = smap_matrix_row (smap_items_occurrences (items), item);
  double total = 0, sum = 0, value = 0;
  for (guint k = 0; k < records.length; k++) {
    if (!read_value (smap_dataset_records (data), column, records.columns[k], &value, error))
      return FALSE;
    total += records.values[k];
    sum += records.values[k] * value;
  }
  *mean = sum / total;
  if (!isfinite (*mean))
    smap_fail (error, SMAP_ERROR_INPUT,
               "'%s' is in no record that could give it a position; use a reduction that computes "
               "positions",
               smap_items_label (items, item));
  return isfinite (*mean);
}

static double *
read_axis (SmapDataset *data, const char *name, GError **error)
{
  SmapTable *items = smap_items_table (smap_dataset_items (data));
  SmapColumn *own = smap_table_find (items, name);
  SmapColumn *column = own ? own : smap_table_require (smap_dataset_records (data), name, error);
  if (!column) {
    g_prefix_error (error, "the parameters 'x' and 'y' must name the columns of positions: ");
    return NULL;
  }
  g_autofree double *values = g_new0 (double, smap_table_n_rows (items) + 1);
  for (guint item = 0; item < smap_table_n_rows (items); item++)
    if (own ? !read_value (items, own, item, &values[item], error)
            : !average_records (data, column, item, &values[item], error))
      return NULL;
  return g_steal_pointer (&values);
}

static SmapPositions *
reduce (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autofree double *x = read_axis (data, p->x, error);
  g_autofree double *y = x ? read_axis (data, p->y, error) : NULL;
  if (!y || !smap_job_continue (job, 1, error))
    return NULL;
  guint n = smap_items_length (smap_dataset_items (data));
  g_autofree SmapPoint *points = g_new (SmapPoint, n + 1);
  for (guint i = 0; i < n; i++)
    points[i] = (SmapPoint){ x[i], p->flip ? 0 - y[i] : y[i] };
  return smap_positions_new (points, n);
}

SMAP_DEFINE_REDUCTION (Params, params, reduce, .needs = SMAP_RECORDS | SMAP_ITEMS,
                       .summary = "Takes the positions from two columns of the items or records")
