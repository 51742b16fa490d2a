/* Merges the closest pair of clusters that touch, again and again, so that every cluster is one
 * piece of the map. The borders wait in a queue, closest first; a merge replaces those of its two
 * clusters. Time is about that of a distance for each border of each cluster that is made.
 */
#include "merges.h"

typedef struct {
  Linkage *linkage;
  GSequence *queue; /* of Merge */
  GHashTable *
      *borders; /* for each cluster: its neighbours, and their border's place in the queue */
} Map;

/* A total order, so that nothing depends on the order in which borders are queued. */
static int
closer_first (gconstpointer a, gconstpointer b, gpointer unused)
{
  const Merge *first = a, *second = b;
  if (first->distance != second->distance)
    return first->distance < second->distance ? -1 : 1;
  if (first->kept != second->kept)
    return first->kept < second->kept ? -1 : 1;
  return (first->absorbed > second->absorbed) - (first->absorbed < second->absorbed);
}

static void
add_border (Map *map, guint a, guint b)
{
  if (a == b || g_hash_table_contains (map->borders[a], GUINT_TO_POINTER (b)))
    return;
  Merge border = { MIN (a, b), MAX (a, b), linkage_distance (map->linkage, a, b) };
  GSequenceIter *place =
      g_sequence_insert_sorted (map->queue, g_memdup2 (&border, sizeof border), closer_first, NULL);
  g_hash_table_insert (map->borders[a], GUINT_TO_POINTER (b), place);
  g_hash_table_insert (map->borders[b], GUINT_TO_POINTER (a), place);
}

/* Adds the cluster's former neighbours to @neighbours. */
static void
remove_borders (Map *map, guint cluster, GArray *neighbours)
{
  GHashTableIter iterator;
  gpointer key = NULL, place = NULL;
  g_hash_table_iter_init (&iterator, map->borders[cluster]);
  while (g_hash_table_iter_next (&iterator, &key, &place)) {
    guint neighbour = GPOINTER_TO_UINT (key);
    g_array_append_val (neighbours, neighbour);
    g_hash_table_remove (map->borders[neighbour], GUINT_TO_POINTER (cluster));
    g_sequence_remove (place);
  }
  g_hash_table_remove_all (map->borders[cluster]);
}

static Merge
merge_closest (Map *map)
{
  Merge merge = *(Merge *) g_sequence_get (g_sequence_get_begin_iter (map->queue));
  g_autoptr (GArray) neighbours = g_array_new (FALSE, FALSE, sizeof (guint));
  remove_borders (map, merge.absorbed, neighbours);
  remove_borders (map, merge.kept, neighbours);
  linkage_merge (map->linkage, merge.kept, merge.absorbed);
  for (guint i = 0; i < neighbours->len; i++)
    add_border (map, merge.kept, g_array_index (neighbours, guint, i));
  return merge;
}

GArray *
merge_touching (Linkage *linkage, SmapMatrix *touching, SmapJob *job, GError **error)
{
  guint n = linkage_length (linkage);
  g_autoptr (GSequence) queue = g_sequence_new (g_free);
  g_autoptr (GPtrArray) borders =
      g_ptr_array_new_with_free_func ((GDestroyNotify) g_hash_table_unref);
  for (guint cell = 0; cell < n; cell++)
    g_ptr_array_add (borders, g_hash_table_new (NULL, NULL));
  Map map = { linkage, queue, (GHashTable **) borders->pdata };
  for (guint cell = 0; cell < n; cell++) {
    SmapRow row = smap_matrix_row (touching, cell);
    for (guint i = 0; i < row.length; i++)
      add_border (&map, cell, row.columns[i]);
  }

  g_autoptr (GArray) merges = g_array_new (FALSE, FALSE, sizeof (Merge));
  while (!g_sequence_is_empty (queue)) {
    Merge merge = merge_closest (&map);
    g_array_append_val (merges, merge);
    if (!smap_job_continue (job, (double) merges->len / n, error))
      return NULL;
  }
  return g_steal_pointer (&merges);
}
