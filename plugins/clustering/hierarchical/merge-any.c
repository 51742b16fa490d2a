/* The nearest-neighbour chain (Murtagh 1983). Follow each cluster to its nearest until two are each
 * other's nearest, and merge those. A merged cluster is never nearer to a third than the nearer of
 * its parts, so the rest of the chain stays valid, and the merges are those of the plain method in
 * another order. Time is the square of the rows, not the cube.
 */
#include "merges.h"

#define NONE G_MAXUINT

/* A tie goes to @previous, or the chain could run in a circle. */
static Merge
find_nearest (const Linkage *linkage, guint cluster, guint previous)
{
  Merge best = { cluster, previous,
                 previous == NONE ? INFINITY : linkage_distance (linkage, cluster, previous) };
  for (guint other = 0, n = linkage_length (linkage); other < n; other++) {
    if (other == cluster || !linkage_is_open (linkage, other))
      continue;
    double distance = linkage_distance (linkage, cluster, other);
    if (distance < best.distance || best.absorbed == NONE)
      best = (Merge){ cluster, other, distance };
  }
  return best;
}

static int
closer_first (gconstpointer a, gconstpointer b)
{
  const Merge *first = a, *second = b;
  return (first->distance > second->distance) - (first->distance < second->distance);
}

GArray *
merge_any (Linkage *linkage, SmapJob *job, GError **error)
{
  guint n = linkage_length (linkage), length = 0, start = 0;
  g_autoptr (GArray) merges = g_array_new (FALSE, FALSE, sizeof (Merge));
  g_autofree guint *chain = g_new (guint, n + 1);
  while (merges->len + 1 < n) {
    if (length == 0) {
      while (!linkage_is_open (linkage, start))
        start++;
      chain[length++] = start;
    }
    guint previous = length > 1 ? chain[length - 2] : NONE;
    Merge nearest = find_nearest (linkage, chain[length - 1], previous);
    if (length == 1 || nearest.absorbed != previous) {
      chain[length++] = nearest.absorbed;
      continue;
    }
    length -= 2;
    linkage_merge (linkage, nearest.kept, nearest.absorbed);
    g_array_append_val (merges, nearest);
    if (!smap_job_continue (job, (double) merges->len / n, error))
      return NULL;
  }
  g_array_sort (merges, closer_first); /* stable */
  return g_steal_pointer (&merges);
}
