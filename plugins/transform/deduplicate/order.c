/* Later steps break ties by place, so the same records in another order would give another map.
 * Columns go as the common fields do, then by name; rows by those columns in turn. O(n log n). */
#include "common/reading/fields.h"
#include "duplicates.h"

static guint
place_of_field (const char *name)
{
  guint place = 0;
  while (common_fields[place] && !g_str_equal (common_fields[place], name))
    place++;
  return place;
}

static int
compare_columns (gconstpointer a_pointer, gconstpointer b_pointer)
{
  const char *a = smap_column_name (*(SmapColumn *const *) a_pointer);
  const char *b = smap_column_name (*(SmapColumn *const *) b_pointer);
  return (int) place_of_field (a) - (int) place_of_field (b) ?: g_ascii_strcasecmp (a, b) ?: strcmp (a, b);
}

static int
compare_cells (SmapColumn *column, guint a, guint b)
{
  gboolean lacks_a = smap_column_is_missing (column, a),
           lacks_b = smap_column_is_missing (column, b);
  if (lacks_a || lacks_b)
    return lacks_a - lacks_b;
  if (smap_column_type (column) == SMAP_COLUMN_TEXT)
    return strcmp (smap_column_text (column, a), smap_column_text (column, b));
  double left = smap_column_number (column, a), right = smap_column_number (column, b);
  return (left > right) - (left < right);
}

static int
compare_records (gconstpointer a, gconstpointer b, gpointer data)
{
  const GPtrArray *columns = data;
  int order = 0;
  for (guint i = 0; i < columns->len && order == 0; i++)
    order = compare_cells (columns->pdata[i], *(const guint *) a, *(const guint *) b);
  return order;
}

static int
compare_links (gconstpointer a_pointer, gconstpointer b_pointer)
{
  const SmapLink *a = a_pointer, *b = b_pointer;
  if (a->source != b->source)
    return a->source < b->source ? -1 : 1;
  if (a->target != b->target)
    return a->target < b->target ? -1 : 1;
  return (a->weight > b->weight) - (a->weight < b->weight);
}

static SmapNetwork *
order_links (SmapNetwork *old, const guint *rows, guint n_rows)
{
  g_autofree guint *new_row = g_new (guint, n_rows + 1);
  for (guint row = 0; row < n_rows; row++)
    new_row[rows[row]] = row;
  guint n_links;
  const SmapLink *old_links = smap_network_links (old, &n_links);
  gboolean directed = smap_network_is_directed (old);
  g_autofree SmapLink *links = g_new (SmapLink, n_links + 1);
  for (guint i = 0; i < n_links; i++) {
    guint source = new_row[old_links[i].source], target = new_row[old_links[i].target];
    links[i] = directed || source < target ? (SmapLink){ source, target, old_links[i].weight }
                                           : (SmapLink){ target, source, old_links[i].weight };
  }
  qsort (links, n_links, sizeof *links, compare_links);
  SmapNetwork *ordered = smap_network_new (n_rows, directed);
  for (guint i = 0; i < n_links; i++)
    smap_network_add (ordered, links[i].source, links[i].target, links[i].weight);
  return ordered;
}

SmapDataset *
put_in_order (SmapDataset *data)
{
  SmapTable *old = smap_dataset_records (data);
  g_autoptr (GPtrArray) columns = g_ptr_array_new ();
  for (guint i = 0; i < smap_table_n_columns (old); i++)
    g_ptr_array_add (columns, smap_table_column (old, i));
  g_ptr_array_sort (columns, compare_columns);
  guint n_rows = smap_table_n_rows (old);
  g_autofree guint *rows = g_new (guint, n_rows + 1);
  for (guint row = 0; row < n_rows; row++)
    rows[row] = row;
  g_qsort_with_data (rows, (int) n_rows, sizeof (guint), compare_records, columns);

  /* A new table numbers its rows afresh, for the records that have no id. */
  g_autoptr (SmapTable) records = smap_table_new (n_rows);
  for (guint i = 0; i < columns->len; i++) {
    g_autoptr (SmapColumn) column = smap_column_take (columns->pdata[i], NULL, rows, n_rows);
    smap_table_add (records, column);
  }
  SmapNetwork *old_links = smap_dataset_links (data);
  g_autoptr (SmapNetwork) links = old_links ? order_links (old_links, rows, n_rows) : NULL;
  return smap_dataset_replace (data, records, links);
}
