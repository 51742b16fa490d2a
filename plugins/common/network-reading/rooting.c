/* n - 1 links are a tree if a breadth-first search reaches all n nodes. O(n). */
#include "rooting.h"

/* The only node that is no link's target, or with @upwards no link's source; else G_MAXUINT. */
static guint
only_free_end (SmapNetwork *network, gboolean upwards)
{
  guint n_links, n_nodes = smap_network_n_nodes (network), root = 0;
  const SmapLink *links = smap_network_links (network, &n_links);
  g_autofree gboolean *is_child = g_new0 (gboolean, n_nodes);
  for (guint i = 0; i < n_links; i++) {
    guint child = upwards ? links[i].source : links[i].target;
    if (is_child[child])
      return G_MAXUINT;
    is_child[child] = TRUE;
  }
  while (is_child[root])
    root++;
  return root;
}

guint *
find_tree_parents (SmapNetwork *network)
{
  guint n_nodes = smap_network_n_nodes (network), root = 0, n_reached = 0;
  if (smap_network_is_directed (network) && (root = only_free_end (network, FALSE)) == G_MAXUINT &&
      (root = only_free_end (network, TRUE)) == G_MAXUINT)
    root = 0;
  g_autoptr (SmapMatrix) adjacency = smap_network_to_adjacency (network);
  g_autofree guint *parents = g_new (guint, n_nodes), *queue = g_new (guint, n_nodes);
  memset (parents, 0xff, n_nodes * sizeof (guint));
  parents[root] = queue[n_reached++] = root;
  for (guint next = 0; next < n_reached; next++) {
    SmapRow neighbours = smap_matrix_row (adjacency, queue[next]);
    for (guint i = 0; i < neighbours.length; i++)
      if (parents[neighbours.columns[i]] == G_MAXUINT) {
        parents[neighbours.columns[i]] = queue[next];
        queue[n_reached++] = neighbours.columns[i];
      }
  }
  return n_reached == n_nodes ? g_steal_pointer (&parents) : NULL;
}
