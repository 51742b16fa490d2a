/* Louvain: communities of high modularity, found greedily.
 *
 * Each node in turn joins the neighbouring community that raises modularity most. When none can,
 * the communities become the nodes of a smaller network, and the same is done to that. Unlike
 * Leiden, it can leave a community in pieces.
 *
 * Blondel, Guillaume, Lambiotte and Lefebvre 2008. Time is about in proportion to the links.
 */
#include "common/graph/communities.h"

static const SmapParam params[] = { COMMUNITY_PARAMS (CommunityParams) };

static igraph_error_t
louvain (const WeightedGraph *graph, double resolution, igraph_vector_int_t *membership)
{
  return igraph_community_multilevel (&graph->graph, &graph->weights, resolution, membership, NULL,
                                      NULL);
}

static SmapClusters *
cluster (SmapDataset *data, const CommunityParams *p, SmapJob *job, GError **error)
{
  return communities_find (smap_dataset_network (data), louvain, p, job, error);
}

SMAP_DEFINE_CLUSTERING (CommunityParams, params, cluster, .needs = SMAP_NETWORK,
                        .summary = "Finds communities by greedily raising modularity",
                        .reference = "Blondel, Guillaume, Lambiotte and Lefebvre 2008")
