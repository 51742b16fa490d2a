#include "attributes.h"

#include "order/comparators.h"

static gboolean
items_are_records (SmapDataset *data)
{
  SmapItems *items = smap_dataset_items (data);
  if (!items || smap_items_length (items) != smap_table_n_rows (smap_dataset_records (data)))
    return FALSE;
  for (guint item = 0; item < smap_items_length (items); item++) {
    SmapRow row = smap_matrix_row (smap_items_occurrences (items), item);
    if (row.length != 1 || row.columns[0] != item)
      return FALSE;
  }
  return TRUE;
}

static void
add_degrees (SmapTable *table, SmapNetwork *network)
{
  static const char *const names[] = { "degree", "links_in", "links_out" };
  guint n_nodes = smap_table_n_rows (table), n_links;
  const SmapLink *links = smap_network_links (network, &n_links);
  for (guint kind = 0; n_links && kind < (smap_network_is_directed (network) ? 3 : 1); kind++) {
    g_autofree double *counts = g_new0 (double, n_nodes);
    for (guint i = 0; i < n_links; i++) {
      counts[links[i].target] += kind != 2;
      counts[links[i].source] += kind != 1;
    }
    g_autoptr (SmapColumn) column =
        smap_column_new_numbers (names[kind], SMAP_COLUMN_INTEGER, counts, n_nodes);
    if (!smap_table_find (table, names[kind]))
      smap_table_add (table, column);
  }
}

static GPtrArray *
distinct_names (SmapClusters *clusters)
{
  GPtrArray *names = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GHashTable) taken = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = 0; i < smap_clusters_count (clusters); i++) {
    const char *name = smap_clusters_name (clusters, i);
    gboolean is_free = name && *name && g_hash_table_add (taken, (char *) name);
    g_ptr_array_add (names, is_free ? g_strdup (name)
                                    : g_strdup_printf ("%s %u", name ? name : "Cluster", i + 1));
  }
  return names;
}

/* A record belongs to the cluster of which it holds most: in a term map, most occurrences. */
static void
add_clusters (SmapTable *table, SmapItems *items, SmapClusters *clusters)
{
  g_autoptr (SmapMatrix) by_record = smap_matrix_transpose (smap_items_occurrences (items));
  g_autoptr (SmapMatrix) shares = smap_matrix_map_columns (
      by_record, smap_clusters_membership (clusters), smap_clusters_count (clusters));
  g_autoptr (GPtrArray) names = distinct_names (clusters);
  g_autoptr (SmapColumn) column = smap_column_new ("cluster", SMAP_COLUMN_TEXT);
  for (guint record = 0; record < smap_table_n_rows (table); record++) {
    SmapRow row =
        record < smap_matrix_n_rows (shares) ? smap_matrix_row (shares, record) : (SmapRow){ 0 };
    guint best = 0;
    for (guint i = 1; i < row.length; i++)
      best = row.values[i] > row.values[best] ? i : best;
    smap_column_append_text (column, row.length ? names->pdata[row.columns[best]] : NULL);
  }
  SmapColumn *own = smap_table_find (table, "cluster");
  g_autoptr (SmapColumn) kept =
      own ? smap_column_take (own, "input_cluster", NULL, smap_table_n_rows (table)) : NULL;
  if (kept)
    smap_table_add (table, kept);
  smap_table_add (table, column);
}

NodeData *
node_data_new (SmapDataset *data)
{
  SmapTable *records = smap_dataset_records (data);
  SmapNetwork *links = smap_dataset_links (data);
  if (!links && items_are_records (data))
    links = smap_dataset_network (data);
  NodeData *self = g_new (NodeData, 1);
  *self = (NodeData){ smap_table_copy (records),
                      links ? smap_network_ref (links)
                            : smap_network_new (smap_table_n_rows (records), TRUE),
                      smap_table_n_columns (records),
                      smap_dataset_clusters (data) && smap_dataset_items (data) };
  add_degrees (self->attributes, self->links);
  if (self->has_clusters)
    add_clusters (self->attributes, smap_dataset_items (data), smap_dataset_clusters (data));
  return self;
}

void
node_data_free (NodeData *self)
{
  smap_table_unref (self->attributes);
  smap_network_unref (self->links);
  g_free (self);
}

int
attribute_compare_text (const char *a, const char *b)
{
  g_autofree char *first = g_ascii_strdown (a, -1), *second = g_ascii_strdown (b, -1);
  int order = strverscmp (first, second);
  return order ? order : strcmp (a, b);
}

static int
compare_categories (gconstpointer a, gconstpointer b)
{
  const Category *first = a, *second = b;
  return isnan (first->number) ? attribute_compare_text (first->text, second->text)
                               : compare_doubles (&first->number, &second->number);
}

int
category_commonest_first (gconstpointer a, gconstpointer b)
{
  guint first = ((const Category *) a)->count, second = ((const Category *) b)->count;
  return (first < second) - (first > second);
}

static void
clear_category (gpointer category)
{
  g_free (((Category *) category)->text);
}

GArray *
attribute_categories (SmapColumn *column, guint most)
{
  g_autoptr (GArray) categories = g_array_new (FALSE, FALSE, sizeof (Category));
  g_array_set_clear_func (categories, clear_category);
  g_autoptr (GHashTable) places = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint row = 0; row < smap_column_length (column); row++) {
    if (smap_column_is_missing (column, row))
      continue;
    g_autofree char *text = smap_column_format (column, row);
    guint place = GPOINTER_TO_UINT (g_hash_table_lookup (places, text));
    if (!place) {
      if (categories->len == most)
        return NULL;
      Category category = { g_steal_pointer (&text), smap_column_number (column, row) };
      g_array_append_val (categories, category);
      place = categories->len;
      g_hash_table_insert (places, category.text, GUINT_TO_POINTER (place));
    }
    g_array_index (categories, Category, place - 1).count++;
  }
  g_array_sort (categories, compare_categories);
  return g_steal_pointer (&categories);
}

GArray *
attribute_numbers (SmapColumn *column, SmapRecordSet *rows)
{
  GArray *numbers = g_array_new (FALSE, FALSE, sizeof (double));
  for (guint row = 0; row < smap_column_length (column); row++) {
    double value = smap_column_number (column, row);
    if (isfinite (value) && (!rows || smap_record_set_contains (rows, row)))
      g_array_append_val (numbers, value);
  }
  g_array_sort (numbers, compare_doubles);
  return numbers;
}
