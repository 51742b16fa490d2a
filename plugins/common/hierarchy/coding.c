#include "coding.h"
#include "order/heaviest.h"

static Coding *
coding_new_empty (const char *name, guint *codes)
{
  Coding *self = g_new0 (Coding, 1);
  self->name = g_strdup (name);
  self->codes = codes;
  self->names = g_ptr_array_new_with_free_func (g_free);
  return self;
}

void
coding_free (Coding *self)
{
  g_free (self->name);
  g_free (self->codes);
  g_ptr_array_unref (self->names);
  g_free (self);
}

const char *
coding_value (const Coding *self, guint row)
{
  return self->codes[row] < self->names->len ? self->names->pdata[self->codes[row]] : NULL;
}

void
coding_sort (Coding *self, guint n_rows, GCompareDataFunc compare, gpointer data)
{
  guint n_values = self->names->len;
  g_autofree guint *order = g_new (guint, n_values + 1), *places = g_new (guint, n_values + 1);
  for (guint code = 0; code <= n_values; code++)
    order[code] = places[code] = code;
  g_qsort_with_data (order, (int) n_values, sizeof (guint), compare, data);
  g_autofree gpointer *names = g_memdup2 (self->names->pdata, n_values * sizeof (gpointer));
  for (guint place = 0; place < n_values; place++) {
    places[order[place]] = place;
    self->names->pdata[place] = names[order[place]];
  }
  for (guint row = 0; row < n_rows; row++)
    self->codes[row] = places[MIN (self->codes[row], n_values)];
}

/* GLib's own hash of a double keeps only its whole part. */
static guint
hash_number (gconstpointer number)
{
  guint64 bits;
  memcpy (&bits, number, sizeof bits);
  return (guint) ((bits ^ bits >> 32) * 0x9e3779b97f4a7c15U >> 32);
}

guint *
number_values (SmapColumn *column, GArray *first_rows)
{
  guint n_rows = smap_column_length (column), *codes = g_new (guint, n_rows + 1);
  gboolean is_text = smap_column_type (column) == SMAP_COLUMN_TEXT;
  g_autofree double *numbers = g_new (double, is_text ? 1 : n_rows + 1);
  g_autoptr (GHashTable) seen = is_text ? g_hash_table_new (g_str_hash, g_str_equal)
                                        : g_hash_table_new (hash_number, g_double_equal);
  for (guint row = 0; row < n_rows; row++) {
    gconstpointer key = smap_column_text (column, row);
    if (!is_text) {
      numbers[row] = smap_column_number (column, row) + 0.0; /* -0 becomes 0 */
      key = isnan (numbers[row]) ? NULL : numbers + row;
    }
    guint after = key ? GPOINTER_TO_UINT (g_hash_table_lookup (seen, key)) : 0;
    if (key && !after) {
      after = g_array_append_val (first_rows, row)->len;
      g_hash_table_insert (seen, (gpointer) key, GUINT_TO_POINTER (after));
    }
    codes[row] = after - 1;
  }
  return codes;
}

typedef struct {
  SmapColumn *column;
  const guint *first_rows;
} Values;

static int
compare_values (gconstpointer a, gconstpointer b, gpointer data)
{
  const Values *values = data;
  guint first = values->first_rows[*(const guint *) a],
        second = values->first_rows[*(const guint *) b];
  const char *text = smap_column_text (values->column, first);
  if (text)
    return g_ascii_strcasecmp (text, smap_column_text (values->column, second));
  double x = smap_column_number (values->column, first),
         y = smap_column_number (values->column, second);
  return (x > y) - (x < y);
}

Coding *
coding_new_for_values (SmapColumn *column)
{
  g_autoptr (GArray) first_rows = g_array_new (FALSE, FALSE, sizeof (guint));
  Coding *self = coding_new_empty (smap_column_name (column), number_values (column, first_rows));
  Values values = { column, (const guint *) first_rows->data };
  for (guint code = 0; code < first_rows->len; code++)
    g_ptr_array_add (self->names, smap_column_format (column, values.first_rows[code]));
  coding_sort (self, smap_column_length (column), compare_values, &values);
  self->is_values = TRUE;
  self->is_ordered = smap_column_type (column) != SMAP_COLUMN_TEXT;
  return self;
}

/* Two groups of one name would have one id. */
static void
add_unique_name (Coding *self, const char *name)
{
  char *unique = g_strdup (name);
  for (guint n = 2; g_ptr_array_find_with_equal_func (self->names, unique, g_str_equal, NULL);
       n++) {
    g_free (unique);
    unique = g_strdup_printf ("%s (%u)", name, n);
  }
  g_ptr_array_add (self->names, unique);
}

static Coding *
code_ranges (const Level *level, SmapColumn *column, GError **error)
{
  g_autoptr (Bins) bins = level_cut (level, column, error);
  if (!bins)
    return NULL;
  guint n_rows = smap_column_length (column), n_bins = bins_count (bins);
  Coding *self = coding_new_empty (smap_column_name (column), g_new (guint, n_rows + 1));
  for (guint bin = 0; bin < n_bins; bin++) {
    g_autofree char *name = level_range_name (level, bins, bin);
    add_unique_name (self, name);
  }
  for (guint row = 0; row < n_rows; row++) {
    guint bin = bins_find (bins, smap_column_number (column, row));
    self->codes[row] = MIN (bin, n_bins);
  }
  self->is_ordered = TRUE;
  return self;
}

/* A record goes to the cluster that holds most of its occurrences. */
static Coding *
code_clusters (SmapDataset *data, GError **error)
{
  SmapClusters *clusters = smap_dataset_clusters (data);
  if (!clusters)
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "the hierarchy has the level @clusters, and there are none; put this step "
                      "after a clustering, as in the workflow topic-map");
  guint n_rows = smap_table_n_rows (smap_dataset_records (data)),
        n_clusters = smap_clusters_count (clusters);
  g_autoptr (SmapMatrix) by_item =
      smap_matrix_transpose (smap_items_occurrences (smap_dataset_items (data)));
  g_autoptr (SmapMatrix) by_cluster =
      smap_matrix_map_columns (by_item, smap_clusters_membership (clusters), n_clusters);
  Coding *self = coding_new_empty ("cluster", g_new (guint, n_rows + 1));
  for (guint cluster = 0; cluster < n_clusters; cluster++) {
    const char *name = smap_clusters_name (clusters, cluster);
    add_unique_name (self, name && *name ? name : "cluster");
  }
  for (guint row = 0; row < n_rows; row++) {
    guint cluster = heaviest_column (smap_matrix_row (by_cluster, row));
    self->codes[row] = MIN (cluster, n_clusters);
  }
  return self;
}

Coding *
coding_new (const Level *level, SmapDataset *data, GError **error)
{
  if (level->kind == LEVEL_CLUSTERS)
    return code_clusters (data, error);
  SmapColumn *column = smap_table_require (smap_dataset_records (data), level->column, error);
  if (!column)
    return NULL;
  return level->kind == LEVEL_VALUES ? coding_new_for_values (column)
                                     : code_ranges (level, column, error);
}
