/* Makes each record an item as it stands: a node of a network, a box to be placed, a row of a
 * table. Its features are its links to the other records, or some of its numbers.
 *
 * Linear in the records and the links. */
#include "common/items/record-items.h"

#include <float.h>

typedef struct {
  char *label, *weight;
  char **columns;
  gboolean standardise;
} Params;

static const SmapParam params[] = {
  SMAP_COLUMN (Params, label, "The column that names a node; by default label, name or title"),
  SMAP_COLUMN (Params, weight,
               "The column that gives a node's size; by default weight, else its degree"),
  SMAP_COLUMNS (Params, columns,
                "The numbers that describe a node; by default its links, or all its numbers if the "
                "input has no links"),
  SMAP_BOOLEAN (Params, standardise, "Gives each of those columns mean 0 and deviation 1",
                .initial = TRUE),
};

/* Sets every @stride-th of @values, and returns how many were missing. Those get the mean. */
static guint
copy_numbers (SmapColumn *column, gboolean standardise, float *values, gsize stride)
{
  guint length = smap_column_length (column), n_known = 0;
  double mean = 0, squares = 0;
  for (guint row = 0; row < length; row++) {
    double value = smap_column_number (column, row), step = value - mean;
    if (isfinite (value)) {
      mean += step / ++n_known;
      squares += step * (value - mean);
    }
  }
  for (guint row = 0; row < length; row++) {
    double value = smap_column_number (column, row);
    value = isfinite (value) ? value : mean;
    if (standardise)
      value = squares > 0 && isfinite (squares) ? (value - mean) / sqrt (squares / n_known) : 0;
    values[row * stride] = (float) CLAMP (value, -FLT_MAX, FLT_MAX);
  }
  return length - n_known;
}

static GPtrArray *
choose_columns (SmapTable *records, char **names, GError **error)
{
  g_autoptr (GPtrArray) chosen = g_ptr_array_new ();
  for (char **name = names; name && *name; name++) {
    SmapColumn *column = require_number_column (records, *name, error);
    if (!column)
      return NULL;
    g_ptr_array_add (chosen, column);
  }
  for (guint i = 0; !names && i < smap_table_n_columns (records); i++) {
    SmapColumn *column = smap_table_column (records, i);
    if (smap_column_type (column) != SMAP_COLUMN_TEXT && column != smap_table_find (records, "id"))
      g_ptr_array_add (chosen, column);
  }
  return g_steal_pointer (&chosen);
}

static SmapDataset *
describe_by_numbers (SmapDataset *data, SmapTable *table, const Params *p, SmapJob *job,
                     GError **error)
{
  g_autoptr (GPtrArray) columns = choose_columns (smap_dataset_records (data), p->columns, error);
  if (!columns)
    return NULL;
  guint n_nodes = smap_table_n_rows (table), n_missing = 0;
  const char *first_with_gaps = NULL;
  g_autofree float *values = g_new0 (float, ((gsize) n_nodes + 1) * columns->len + 1);
  g_autoptr (SmapColumn) names = smap_column_new ("column", SMAP_COLUMN_TEXT);
  for (guint i = 0; i < columns->len; i++) {
    smap_column_append_text (names, smap_column_name (columns->pdata[i]));
    n_missing += copy_numbers (columns->pdata[i], p->standardise, values + i, columns->len);
    if (n_missing > 0 && !first_with_gaps)
      first_with_gaps = smap_column_name (columns->pdata[i]);
  }
  if (n_missing > 0)
    smap_job_warn (job,
                   "where nodes are compared, their column's mean stands in for the numbers that "
                   "are missing: %u in all, the first in '%s'",
                   n_missing, first_with_gaps);
  g_autoptr (SmapMatrix) features = smap_matrix_new_dense (values, n_nodes, columns->len);
  return dataset_with_record_items (data, SMAP_ITEMS_NODES, table, features, names);
}

static gboolean
add_weight (SmapTable *table, SmapTable *records, const char *name, SmapMatrix *adjacency,
            SmapJob *job, GError **error)
{
  g_autofree double *degrees = adjacency ? g_new (double, smap_table_n_rows (table) + 1) : NULL;
  for (guint node = 0; adjacency && node < smap_table_n_rows (table); node++)
    degrees[node] = smap_matrix_row (adjacency, node).length;
  return record_items_add_weight (table, records, name, degrees, job, error);
}

/* A column that is called label or weight, and was not used as such, is kept as input_label or
 * input_weight. */
static void
carry_columns (SmapTable *table, SmapTable *records, const char *label, const char *weight)
{
  for (guint i = 0; i < smap_table_n_columns (records); i++) {
    SmapColumn *column = smap_table_column (records, i);
    const char *name = smap_column_name (column);
    if (column == smap_table_find (records, "id") ||
        (column == smap_table_find (records, "label") &&
         (!label || column == smap_table_find (records, label))) ||
        (weight && column == smap_table_find (records, "weight") &&
         column == smap_table_find (records, weight)))
      continue;
    g_autoptr (GString) free_name = g_string_new (name);
    while (smap_table_find (table, free_name->str))
      g_string_prepend (free_name, "input_");
    g_autoptr (SmapColumn) carried =
        smap_column_take (column, free_name->str, NULL, smap_table_n_rows (records));
    smap_table_add (table, carried);
  }
}

static SmapDataset *
make_items (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  static const char *const usual_labels[] = { "label", "name", "title", NULL };
  SmapTable *records = smap_dataset_records (data);
  SmapNetwork *links = smap_dataset_links (data);
  g_autoptr (SmapMatrix) adjacency = links ? smap_network_to_adjacency (links) : NULL;
  SmapColumn *own_weights = smap_table_find (records, "weight");
  const char *weight = p->weight;
  if (!weight && own_weights && smap_column_type (own_weights) != SMAP_COLUMN_TEXT)
    weight = smap_column_name (own_weights);

  g_autoptr (SmapTable) table = record_items_table (records, p->label, usual_labels, job, error);
  if (!table || !add_weight (table, records, weight, adjacency, job, error))
    return NULL;
  carry_columns (table, records, p->label, weight);
  if (p->columns || !adjacency)
    return describe_by_numbers (data, table, p, job, error);
  return dataset_with_record_items (data, SMAP_ITEMS_NODES, table, adjacency,
                                    smap_table_find (table, "id"));
}

SMAP_DEFINE_PREPROCESSOR (Params, params, make_items, .needs = SMAP_RECORDS,
                          .adds = SMAP_ITEMS | SMAP_FEATURES,
                          .summary = "Maps the records themselves, as the nodes of a network")
