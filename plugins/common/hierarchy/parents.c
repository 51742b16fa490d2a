#include "parents.h"

#define NO_PARENT G_MAXUINT

static guint *
new_orphans (guint n_rows)
{
  return memset (g_new (guint, n_rows + 1), 0xff, (n_rows + 1) * sizeof (guint));
}

/* A record that is its own ancestor, or NO_PARENT. */
static guint
find_cycle (const guint *parents, guint n_rows)
{
  g_autofree guint *reached_from = new_orphans (n_rows);
  for (guint start = 0; start < n_rows; start++) {
    guint row = start;
    for (; row != NO_PARENT && reached_from[row] == NO_PARENT; row = parents[row])
      reached_from[row] = start;
    if (row != NO_PARENT && reached_from[row] == start)
      return row;
  }
  return NO_PARENT;
}

/* Each key's row plus one, or NO_PARENT for a key that several records have. */
static GHashTable *
index_keys (SmapTable *records, SmapColumn *keys)
{
  GHashTable *rows = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (guint row = 0; row < smap_table_n_rows (records); row++) {
    char *key = keys ? smap_column_format (keys, row) : smap_table_dup_row_id (records, row);
    guint entry = g_hash_table_contains (rows, key) ? NO_PARENT : row + 1;
    g_hash_table_insert (rows, key, GUINT_TO_POINTER (entry));
  }
  return rows;
}

/* The column that most of the parents' names are found in; NULL for the records' ids. */
static SmapColumn *
guess_keys (SmapTable *records, SmapColumn *named)
{
  SmapColumn *best = NULL;
  guint most_found = 0;
  gboolean has_ids = smap_table_find (records, "id") != NULL;
  for (guint i = 0; !has_ids && i < smap_table_n_columns (records); i++) {
    SmapColumn *keys = smap_table_column (records, i);
    if (keys == named || smap_column_type (keys) != smap_column_type (named))
      continue;
    g_autoptr (GHashTable) rows = index_keys (records, keys);
    guint n_found = 0;
    for (guint row = 0; row < smap_table_n_rows (records); row++) {
      g_autofree char *name = smap_column_format (named, row);
      guint entry = GPOINTER_TO_UINT (g_hash_table_lookup (rows, name));
      n_found += *name && entry != 0 && entry != NO_PARENT;
    }
    if (n_found > most_found) {
      most_found = n_found;
      best = keys;
    }
  }
  return best;
}

static guint *
read_parent_column (const Level *level, SmapTable *records, SmapJob *job, GError **error)
{
  SmapColumn *named = smap_table_require (records, level->column, error), *keys = NULL;
  if (!named || (level->key && !(keys = smap_table_require (records, level->key, error))))
    return NULL;
  g_autoptr (GHashTable) rows = index_keys (records, keys ? keys : guess_keys (records, named));
  guint n_rows = smap_table_n_rows (records), n_unknown = 0;
  g_autofree guint *parents = new_orphans (n_rows);
  g_autofree char *unknown = NULL;
  for (guint row = 0; row < n_rows; row++) {
    g_autofree char *name = smap_column_format (named, row);
    guint entry = *name ? GPOINTER_TO_UINT (g_hash_table_lookup (rows, name)) : row + 1;
    if (entry == NO_PARENT)
      return smap_fail (error, SMAP_ERROR_INPUT,
                        "the parent '%s' could be any of several records; name a column that tells "
                        "them apart, as in @parent[%s, COLUMN]",
                        name, level->column);
    if (entry == 0 && n_unknown++ == 0)
      unknown = g_steal_pointer (&name);
    if (entry != 0 && entry != row + 1)
      parents[row] = entry - 1;
  }
  guint looped = find_cycle (parents, n_rows);
  if (looped != NO_PARENT) {
    g_autofree char *name = smap_column_format (named, looped);
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "the column '%s' is not a tree: '%s' is its own ancestor; leave the parent "
                      "of the topmost record empty",
                      level->column, name);
  }
  if (n_unknown > 0)
    smap_job_warn (job,
                   "%u records name a parent that is not there, such as '%s', and go to the top",
                   n_unknown, unknown);
  return g_steal_pointer (&parents);
}

/* Marks the nodes that no link leads to, or with @upwards from. Returns how many there are. */
static guint
mark_free_ends (SmapNetwork *network, gboolean upwards, guint8 *is_free)
{
  guint n_links, n_free = smap_network_n_nodes (network);
  const SmapLink *links = smap_network_links (network, &n_links);
  memset (is_free, 1, n_free);
  for (guint i = 0; i < n_links; i++) {
    guint child = upwards ? links[i].source : links[i].target;
    n_free -= is_free[child];
    is_free[child] = 0;
  }
  return n_free;
}

/* Breadth first from @root. Returns a node that is reached in two ways, or NO_PARENT. */
static guint
descend (SmapMatrix *adjacency, guint root, guint *parents, guint8 *is_reached, guint *queue)
{
  guint n_queued = 1;
  queue[0] = root;
  is_reached[root] = TRUE;
  for (guint next = 0; next < n_queued; next++) {
    SmapRow neighbours = smap_matrix_row (adjacency, queue[next]);
    for (guint i = 0; i < neighbours.length; i++) {
      guint node = neighbours.columns[i];
      if (node == parents[queue[next]])
        continue;
      if (is_reached[node])
        return node;
      is_reached[node] = TRUE;
      parents[node] = queue[next];
      queue[n_queued++] = node;
    }
  }
  return NO_PARENT;
}

/* A root is a node from which, or to which, all links lead as they were written; else the first. */
static guint *
read_links (SmapDataset *data, SmapJob *job, GError **error)
{
  SmapNetwork *network = smap_dataset_links (data);
  if (!network)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "the hierarchy is @links, and the input has no links; load a tree from a "
                      "network file such as GraphML, or name columns as the levels");
  guint n_rows = smap_network_n_nodes (network), n_roots = 0;
  g_autofree guint8 *is_root = g_malloc (n_rows + 1), *is_reached = g_malloc0 (n_rows + 1);
  guint n_sources = mark_free_ends (network, FALSE, is_root);
  if (n_sources <= mark_free_ends (network, TRUE, is_root))
    mark_free_ends (network, FALSE, is_root);
  g_autoptr (SmapMatrix) adjacency = smap_network_to_adjacency (network);
  g_autofree guint *parents = new_orphans (n_rows), *queue = g_new (guint, n_rows + 1);
  for (guint turn = 0; turn < 2 * n_rows; turn++) {
    guint row = turn % n_rows;
    if (is_reached[row] || (turn < n_rows && !is_root[row]))
      continue;
    n_roots++;
    guint looped = descend (adjacency, row, parents, is_reached, queue);
    if (looped != NO_PARENT) {
      g_autofree char *id = smap_table_dup_row_id (smap_dataset_records (data), looped);
      return smap_fail (error, SMAP_ERROR_INPUT,
                        "the network is not a tree: its links form a cycle through the node '%s'; "
                        "name columns as the hierarchy, or draw it with the workflow network-map",
                        id);
    }
  }
  if (n_roots > 1)
    smap_job_warn (job, "the network is not one tree but %u, which are drawn side by side",
                   n_roots);
  return g_steal_pointer (&parents);
}

guint *
find_parents (const Level *level, SmapDataset *data, SmapJob *job, GError **error)
{
  return level->kind == LEVEL_LINKS
             ? read_links (data, job, error)
             : read_parent_column (level, smap_dataset_records (data), job, error);
}
