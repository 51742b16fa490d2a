/* The fullest record of each group is kept, and takes from the others the fields that it lacks.
 * Ties go by content, never by place, so the order of the files does not matter. */
#include "duplicates.h"

typedef struct {
  const guint *group_of;
  GPtrArray *columns; /* by name, since their order follows that of the files */
} Ranking;

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return strcmp (smap_column_name (*(SmapColumn *const *) a),
                 smap_column_name (*(SmapColumn *const *) b));
}

/* By group; within one, the record with most fields first. */
static int
compare_rows (gconstpointer a_pointer, gconstpointer b_pointer, gpointer data)
{
  const Ranking *ranking = data;
  guint a = *(const guint *) a_pointer, b = *(const guint *) b_pointer;
  if (ranking->group_of[a] != ranking->group_of[b])
    return ranking->group_of[a] < ranking->group_of[b] ? -1 : 1;
  int more_missing = 0, by_content = 0;
  for (guint i = 0; i < ranking->columns->len; i++) {
    SmapColumn *column = ranking->columns->pdata[i];
    more_missing += smap_column_is_missing (column, a) - smap_column_is_missing (column, b);
    if (by_content == 0) {
      g_autofree char *a_text = smap_column_format (column, a);
      g_autofree char *b_text = smap_column_format (column, b);
      by_content = strcmp (a_text, b_text);
    }
  }
  return more_missing ? more_missing : by_content;
}

static guint *
rank_rows (SmapTable *records, const guint *group_of)
{
  g_autoptr (GPtrArray) columns = g_ptr_array_new ();
  for (guint i = 0; i < smap_table_n_columns (records); i++)
    g_ptr_array_add (columns, smap_table_column (records, i));
  g_ptr_array_sort (columns, compare_names);
  guint n_rows = smap_table_n_rows (records), *ranked = g_new (guint, n_rows + 1);
  for (guint row = 0; row < n_rows; row++)
    ranked[row] = row;
  g_qsort_with_data (ranked, (int) n_rows, sizeof (guint), compare_rows,
                     &(Ranking){ group_of, columns });
  return ranked;
}

/* For each new record, the best of its old rows that has a value in @column; NULL is any row. */
static guint *
best_rows (SmapColumn *column, const guint *ranked, const guint *new_row, guint n_rows)
{
  guint *best = g_new (guint, n_rows + 1);
  memset (best, 0xff, n_rows * sizeof (guint));
  for (guint i = n_rows; i-- > 0;)
    if (!column || !smap_column_is_missing (column, ranked[i]))
      best[new_row[ranked[i]]] = ranked[i];
  return best;
}

/* Two copies of a paper that both cite a third cite it once, and neither cites the other. */
static SmapNetwork *
merge_links (SmapNetwork *old, const guint *new_row, guint n_kept)
{
  g_autofree guint *n_copies = g_new0 (guint, n_kept + 1);
  for (guint row = 0; row < smap_network_n_nodes (old); row++)
    n_copies[new_row[row]]++;
  guint n_old, n_links = 0;
  const SmapLink *old_links = smap_network_links (old, &n_old);
  g_autofree SmapLink *links = g_new (SmapLink, n_old + 1);
  g_autoptr (GHashTable) by_ends = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  gboolean directed = smap_network_is_directed (old);
  for (guint i = 0; i < n_old; i++) {
    guint source = new_row[old_links[i].source], target = new_row[old_links[i].target];
    if (source == target && old_links[i].source != old_links[i].target)
      continue;
    if (n_copies[source] > 1 || n_copies[target] > 1) {
      g_autofree char *ends = g_strdup_printf ("%u %u", directed ? source : MIN (source, target),
                                               directed ? target : MAX (source, target));
      SmapLink *known = g_hash_table_lookup (by_ends, ends);
      if (known) {
        known->weight = MAX (known->weight, old_links[i].weight);
        continue;
      }
      g_hash_table_insert (by_ends, g_steal_pointer (&ends), links + n_links);
    }
    links[n_links++] = (SmapLink){ source, target, old_links[i].weight };
  }
  SmapNetwork *merged = smap_network_new (n_kept, directed);
  for (guint i = 0; i < n_links; i++)
    smap_network_add (merged, links[i].source, links[i].target, links[i].weight);
  return merged;
}

/* From each id that has gone to the id of the record that took its place. */
static GHashTable *
successors_of (SmapColumn *old_ids, SmapColumn *new_ids, const guint *new_row)
{
  GHashTable *successors = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  for (guint row = 0; row < smap_column_length (old_ids); row++)
    if (!smap_column_is_missing (old_ids, row))
      g_hash_table_insert (successors, smap_column_format (old_ids, row),
                           smap_column_format (new_ids, new_row[row]));
  for (guint row = 0; row < smap_column_length (new_ids); row++) {
    g_autofree char *kept = smap_column_format (new_ids, row);
    g_hash_table_remove (successors, kept);
  }
  return successors;
}

static void
redirect_references (SmapTable *merged, SmapTable *old, const guint *new_row)
{
  SmapColumn *ids = smap_table_find (old, "id"), *lists = smap_table_find (merged, "references");
  if (!ids || !lists || smap_column_type (lists) != SMAP_COLUMN_TEXT)
    return;
  g_autoptr (GHashTable) successors = successors_of (ids, smap_table_find (merged, "id"), new_row);
  g_autoptr (SmapColumn) redirected = smap_column_new (smap_column_name (lists), SMAP_COLUMN_TEXT);
  for (guint row = 0; row < smap_column_length (lists); row++) {
    const char *old_list = smap_column_text (lists, row);
    g_auto (GStrv) references = g_strsplit (old_list ? old_list : "", "; ", -1);
    for (char **reference = references; *reference; reference++) {
      const char *successor = g_hash_table_lookup (successors, *reference);
      if (successor) {
        g_free (*reference);
        *reference = g_strdup (successor);
      }
    }
    g_autofree char *list = g_strjoinv ("; ", references);
    smap_column_append_text (redirected, list);
  }
  smap_table_add (merged, redirected);
}

SmapDataset *
merge_duplicates (SmapDataset *data, const guint *group_of)
{
  SmapTable *old = smap_dataset_records (data);
  guint n_rows = smap_table_n_rows (old), n_kept = 0;
  g_autofree guint *place_from_1 = g_new0 (guint, n_rows + 1), *new_row = g_new (guint, n_rows + 1);
  for (guint row = 0; row < n_rows; row++) {
    if (!place_from_1[group_of[row]])
      place_from_1[group_of[row]] = ++n_kept;
    new_row[row] = place_from_1[group_of[row]] - 1;
  }
  g_autofree guint *ranked = rank_rows (old, group_of);
  g_autofree guint *kept = best_rows (NULL, ranked, new_row, n_rows);
  g_autoptr (SmapTable) records = smap_table_take (old, kept, n_kept);
  for (guint i = 0; i < smap_table_n_columns (old); i++) {
    SmapColumn *column = smap_table_column (old, i);
    g_autofree guint *rows = best_rows (column, ranked, new_row, n_rows);
    g_autoptr (SmapColumn) filled = smap_column_take (column, NULL, rows, n_kept);
    smap_table_add (records, filled);
  }
  redirect_references (records, old, new_row);
  SmapNetwork *old_links = smap_dataset_links (data);
  g_autoptr (SmapNetwork) links = old_links ? merge_links (old_links, new_row, n_kept) : NULL;
  return smap_dataset_replace (data, records, links);
}
