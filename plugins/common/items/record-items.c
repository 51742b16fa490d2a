#include "record-items.h"

/* Records with an id of their own choose first, so that a made-up id never displaces a real one. */
static GPtrArray *
claim_own_ids (SmapColumn *own, GHashTable *taken, guint n_records)
{
  GPtrArray *ids = g_ptr_array_new_full (n_records, g_free);
  for (guint row = 0; row < n_records; row++) {
    char *id = own && !smap_column_is_missing (own, row) ? smap_column_format (own, row) : NULL;
    if (id && g_hash_table_contains (taken, id))
      g_clear_pointer (&id, g_free);
    if (id)
      g_hash_table_insert (taken, id, GUINT_TO_POINTER (1));
    g_ptr_array_add (ids, id);
  }
  return ids;
}

/* @taken gives the last suffix that was tried on each id. */
static char *
claim_free_id (GHashTable *taken, const char *wanted)
{
  gpointer first_holder = NULL, last_suffix = NULL;
  char *id = g_strdup (wanted);
  if (g_hash_table_lookup_extended (taken, wanted, &first_holder, &last_suffix)) {
    guint suffix = GPOINTER_TO_UINT (last_suffix);
    while (g_hash_table_contains (taken, id)) {
      g_free (id);
      id = g_strdup_printf ("%s#%u", wanted, ++suffix);
    }
    g_hash_table_insert (taken, first_holder, GUINT_TO_POINTER (suffix));
  }
  g_hash_table_insert (taken, id, GUINT_TO_POINTER (1));
  return id;
}

static SmapColumn *
unique_ids (SmapTable *records, SmapJob *job)
{
  guint n_records = smap_table_n_rows (records), n_changed = 0, first_changed = 0;
  SmapColumn *own = smap_table_find (records, "id");
  g_autoptr (GHashTable) taken = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GPtrArray) ids = claim_own_ids (own, taken, n_records);
  SmapColumn *column = smap_column_new ("id", SMAP_COLUMN_TEXT);
  for (guint row = 0; row < n_records; row++) {
    if (!ids->pdata[row]) {
      g_autofree char *wanted = smap_table_dup_row_id (records, row);
      ids->pdata[row] = claim_free_id (taken, wanted);
      if (own && n_changed++ == 0)
        first_changed = row;
    }
    smap_column_append_text (column, ids->pdata[row]);
  }
  if (n_changed > 0)
    smap_job_warn (job,
                   "%u of %u records have no id or repeat an earlier one, and were given their "
                   "own; the first, record %u, is now '%s'",
                   n_changed, n_records, first_changed + 1,
                   smap_column_text (column, first_changed));
  return column;
}

static SmapColumn *
labels_or_ids (SmapColumn *source, SmapColumn *ids)
{
  SmapColumn *labels = smap_column_new ("label", SMAP_COLUMN_TEXT);
  for (guint row = 0; row < smap_column_length (ids); row++) {
    gboolean has_label = source && !smap_column_is_missing (source, row);
    g_autofree char *label = smap_column_format (has_label ? source : ids, row);
    smap_column_append_text (labels, label);
  }
  return labels;
}

SmapTable *
record_items_table (SmapTable *records, const char *label_column, const char *const *usual_labels,
                    SmapJob *job, GError **error)
{
  SmapColumn *source = label_column ? smap_table_require (records, label_column, error) : NULL;
  if ((label_column && !source) || !smap_job_continue (job, 0, error))
    return NULL;
  for (const char *const *name = usual_labels; *name && !source; name++)
    source = smap_table_find (records, *name);
  g_autoptr (SmapColumn) ids = unique_ids (records, job);
  g_autoptr (SmapColumn) labels = labels_or_ids (source, ids);
  SmapTable *table = smap_table_new (smap_table_n_rows (records));
  smap_table_add (table, ids);
  smap_table_add (table, labels);
  return table;
}

SmapColumn *
require_number_column (SmapTable *records, const char *name, GError **error)
{
  SmapColumn *column = smap_table_require (records, name, error);
  if (column && smap_column_type (column) == SMAP_COLUMN_TEXT)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "the column '%s' holds text; name a column of numbers", name);
  return column;
}

gboolean
record_items_add_weight (SmapTable *table, SmapTable *records, const char *weight_column,
                         const double *otherwise, SmapJob *job, GError **error)
{
  SmapColumn *source = weight_column ? require_number_column (records, weight_column, error) : NULL;
  if (weight_column && !source)
    return FALSE;
  guint n_records = smap_table_n_rows (records), n_unusable = 0;
  g_autoptr (SmapColumn) weights = smap_column_new ("weight", SMAP_COLUMN_NUMBER);
  for (guint row = 0; row < n_records; row++) {
    double weight = source ? smap_column_number (source, row) : otherwise ? otherwise[row] : 1;
    n_unusable += !(weight >= 0);
    smap_column_append_number (weights, weight);
  }
  if (n_unusable > 0)
    smap_job_warn (job, "'%s' is missing or negative in %u of %u records, which count as weight 0",
                   weight_column, n_unusable, n_records);
  smap_table_add (table, weights);
  return TRUE;
}

SmapDataset *
dataset_with_record_items (SmapDataset *data, SmapItemKind kind, SmapTable *table,
                           SmapMatrix *features, SmapColumn *feature_names)
{
  g_autoptr (SmapMatrix) occurrences = smap_matrix_new (smap_table_n_rows (table));
  for (guint row = 0; row < smap_table_n_rows (table); row++)
    smap_matrix_append_row (occurrences, &row, NULL, 1);
  g_autoptr (SmapItems) items = smap_items_new (kind, table, occurrences);
  smap_items_set_features (items, features, feature_names);
  return smap_dataset_with_items (data, items);
}
