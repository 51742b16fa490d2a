#include "communities.h"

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

static SmapClusters *
gather_unlinked (const WeightedGraph *graph, const igraph_vector_int_t *communities)
{
  guint n_nodes = igraph_vcount (&graph->graph), first_unlinked = G_MAXUINT;
  g_autofree guint *membership = g_new (guint, n_nodes);
  for (guint node = 0; node < n_nodes; node++) {
    gboolean linked = VECTOR (graph->strengths)[node] > 0;
    membership[node] = linked ? VECTOR (*communities)[node] : n_nodes;
    if (!linked)
      first_unlinked = MIN (first_unlinked, node);
  }
  SmapClusters *clusters = smap_clusters_new (membership, n_nodes);
  if (first_unlinked != G_MAXUINT)
    smap_clusters_set_name (clusters, smap_clusters_membership (clusters)[first_unlinked],
                            "unlinked");
  return clusters;
}

SmapClusters *
communities_find (SmapNetwork *network, CommunityMethod method, double resolution, SmapJob *job,
                  GError **error)
{
  g_autoptr (GraphTurn) turn = graph_turn_begin (job);
  g_auto (WeightedGraph) graph = { 0 };
  g_auto (igraph_vector_int_t) membership = { 0 };
  guint n_nodes = smap_network_n_nodes (network);
  if (!graph_from_network (turn, network, &graph.graph, &graph.weights, error) ||
      !graph_check (turn, weigh_nodes (&graph), error) ||
      !graph_check (turn, igraph_vector_int_init_range (&membership, 0, n_nodes), error))
    return NULL;
  if (igraph_ecount (&graph.graph) > 0 &&
      !graph_check (turn, method (&graph, resolution, &membership), error))
    return NULL;
  return gather_unlinked (&graph, &membership);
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
