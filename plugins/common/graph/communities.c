#include "communities.h"

#include "order/heaviest.h"

static void
weighted_graph_clear (WeightedGraph *self)
{
  igraph_vector_destroy (&self->strengths);
  igraph_vector_destroy (&self->weights);
  igraph_destroy (&self->graph);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (WeightedGraph, weighted_graph_clear)

static igraph_error_t
weigh_nodes (WeightedGraph *self)
{
  igraph_integer_t n_links = igraph_ecount (&self->graph);
  if (n_links > 0)
    igraph_vector_scale (&self->weights, n_links / igraph_vector_sum (&self->weights));
  IGRAPH_CHECK (igraph_vector_init (&self->strengths, 0));
  return igraph_strength (&self->graph, &self->strengths, igraph_vss_all (), IGRAPH_ALL, true,
                          &self->weights);
}

/* The weight of the links between each two clusters, per pair of their members. By weight alone,
 * the largest cluster would take in most small ones. */
static SmapMatrix *
ties_between (const WeightedGraph *graph, SmapClusters *clusters)
{
  const guint *membership = smap_clusters_membership (clusters);
  g_autoptr (SmapNetwork) network = smap_network_new (smap_clusters_count (clusters), FALSE);
  for (igraph_integer_t link = 0; link < igraph_ecount (&graph->graph); link++) {
    guint a = membership[IGRAPH_FROM (&graph->graph, link)];
    guint b = membership[IGRAPH_TO (&graph->graph, link)];
    double n_pairs = (double) smap_clusters_size (clusters, a) * smap_clusters_size (clusters, b);
    smap_network_add (network, a, b, VECTOR (graph->weights)[link] / n_pairs);
  }
  return smap_network_to_adjacency (network);
}

/* Each small cluster joins the one it is most tied to, the smallest first. One that has
 * just grown, or whose choice has just gone, waits for the next round. Returns whether any joined.
 */
static gboolean
absorb_small (const WeightedGraph *graph, guint min_size, guint *membership)
{
  guint n_nodes = igraph_vcount (&graph->graph);
  g_autoptr (SmapClusters) clusters = smap_clusters_new (membership, n_nodes);
  g_autoptr (SmapMatrix) ties = ties_between (graph, clusters);
  guint count = smap_clusters_count (clusters), n_joined = 0;
  g_autofree guint *hosts = g_new0 (guint, count + 1);
  g_autofree gboolean *has_grown = g_new0 (gboolean, count + 1);
  for (guint cluster = 0; cluster < count; cluster++)
    hosts[cluster] = cluster;
  for (guint small = count; small-- > 0 && smap_clusters_size (clusters, small) < min_size;) {
    guint host = heaviest_column (smap_matrix_row (ties, small));
    if (host == NO_COLUMN || has_grown[small] || hosts[host] != host)
      continue;
    hosts[small] = host;
    has_grown[host] = TRUE;
    n_joined++;
  }
  for (guint node = 0; node < n_nodes; node++)
    membership[node] = hosts[smap_clusters_membership (clusters)[node]];
  return n_joined > 0;
}

/* Whatever is still too small has no link to the rest. */
static SmapClusters *
gather_unlinked (const WeightedGraph *graph, guint min_size, guint *membership)
{
  guint n_nodes = igraph_vcount (&graph->graph), unlinked = G_MAXUINT;
  g_autoptr (SmapClusters) found = smap_clusters_new (membership, n_nodes);
  for (guint node = 0; node < n_nodes; node++)
    if (VECTOR (graph->strengths)[node] == 0 ||
        smap_clusters_size (found, smap_clusters_membership (found)[node]) < min_size) {
      membership[node] = n_nodes;
      unlinked = node;
    }
  SmapClusters *clusters = smap_clusters_new (membership, n_nodes);
  if (unlinked != G_MAXUINT)
    smap_clusters_set_name (clusters, smap_clusters_membership (clusters)[unlinked], "unlinked");
  return clusters;
}

SmapClusters *
communities_find (SmapNetwork *network, CommunityMethod method, const CommunityParams *params,
                  SmapJob *job, GError **error)
{
  g_autoptr (GraphTurn) turn = graph_turn_begin (job);
  g_auto (WeightedGraph) graph = { 0 };
  g_auto (igraph_vector_int_t) found = { 0 };
  guint n_nodes = smap_network_n_nodes (network);
  if (!graph_from_network (turn, network, &graph.graph, &graph.weights, error) ||
      !graph_check (turn, weigh_nodes (&graph), error) ||
      !graph_check (turn, igraph_vector_int_init_range (&found, 0, n_nodes), error))
    return NULL;
  if (igraph_ecount (&graph.graph) > 0 &&
      !graph_check (turn, method (&graph, params->resolution, &found), error))
    return NULL;

  g_autofree guint *membership = g_new0 (guint, n_nodes + 1);
  for (guint node = 0; node < n_nodes; node++)
    membership[node] = VECTOR (found)[node];
  /* Unless two clusters reach the least size, it would only lump everything together. */
  g_autoptr (SmapClusters) unlimited = smap_clusters_new (membership, n_nodes);
  guint second_size = smap_clusters_count (unlimited) > 1 ? smap_clusters_size (unlimited, 1) : 0;
  guint min_size = second_size >= (guint) params->min_size ? params->min_size : 1;
  while (min_size > 1 && absorb_small (&graph, min_size, membership))
    if (!smap_job_continue (job, -1, error))
      return NULL;
  return gather_unlinked (&graph, min_size, membership);
}

static igraph_error_t
copy_membership (igraph_vector_int_t *copy, const guint *membership, guint length)
{
  IGRAPH_CHECK (igraph_vector_int_init (copy, length));
  for (guint i = 0; i < length; i++)
    VECTOR (*copy)[i] = membership[i];
  return IGRAPH_SUCCESS;
}

gboolean
communities_compare (const guint *first, const guint *second, guint length,
                     igraph_community_comparison_t method, double *value, SmapJob *job,
                     GError **error)
{
  g_autoptr (GraphTurn) turn = graph_turn_begin (job);
  g_auto (igraph_vector_int_t) a = { 0 };
  g_auto (igraph_vector_int_t) b = { 0 };
  return graph_check (turn, copy_membership (&a, first, length), error) &&
         graph_check (turn, copy_membership (&b, second, length), error) &&
         graph_check (turn, igraph_compare_communities (&a, &b, value, method), error);
}

gboolean
communities_modularity (SmapNetwork *network, SmapClusters *clusters, double *value, SmapJob *job,
                        GError **error)
{
  g_autoptr (GraphTurn) turn = graph_turn_begin (job);
  g_auto (igraph_t) graph = { 0 };
  g_auto (igraph_vector_t) weights = { 0 };
  g_auto (igraph_vector_int_t) membership = { 0 };
  *value = NAN;
  if (!graph_from_network (turn, network, &graph, &weights, error) ||
      !graph_check (turn,
                    copy_membership (&membership, smap_clusters_membership (clusters),
                                     smap_clusters_n_items (clusters)),
                    error))
    return FALSE;
  return igraph_ecount (&graph) == 0 ||
         graph_check (turn, igraph_modularity (&graph, &membership, &weights, 1, false, value),
                      error);
}
