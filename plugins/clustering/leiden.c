/* Leiden: communities of high modularity, each of which is connected.
 *
 *   Q = 1/2m  sum over i, j in one cluster of  (w_ij - resolution k_i k_j / 2m)
 *
 * where k_i is the total weight of i's links and m that of all links. A pass moves single nodes,
 * splits each community into well-connected parts, merges those into nodes, and repeats. Passes
 * follow one another until Q all but stops rising.
 *
 * Traag, Waltman and van Eck 2019. A pass takes time about in proportion to the links.
 */
#include "common/graph/communities.h"

static const SmapParam params[] = { COMMUNITY_PARAMS (CommunityParams) };

/* The paper's theta: how much chance there is in the splitting. */
#define RANDOMNESS 0.01
/* A pass costs in proportion to the links, and so must its gain be, within these limits. */
#define GAIN_A_LINK 1e-10
#define LEAST_GAIN 1e-7
#define AMPLE_GAIN 1e-3

static igraph_error_t
leiden (const WeightedGraph *graph, double resolution, igraph_vector_int_t *membership)
{
  /* igraph's objective is modularity when nodes weigh k_i and the resolution is divided by 2m. */
  double scaled_resolution = resolution / igraph_vector_sum (&graph->strengths);
  double enough =
      CLAMP (GAIN_A_LINK * (double) igraph_ecount (&graph->graph), LEAST_GAIN, AMPLE_GAIN);
  double before = 0, quality = -INFINITY;
  do {
    igraph_integer_t n_clusters = 0;
    before = quality;
    IGRAPH_CHECK (igraph_community_leiden (&graph->graph, &graph->weights, &graph->strengths,
                                           scaled_resolution, RANDOMNESS, true, 1, membership,
                                           &n_clusters, &quality));
  } while (quality > before + enough);
  return IGRAPH_SUCCESS;
}

static SmapClusters *
cluster (SmapDataset *data, const CommunityParams *p, SmapJob *job, GError **error)
{
  return communities_find (smap_dataset_network (data), leiden, p, job, error);
}

SMAP_DEFINE_CLUSTERING (CommunityParams, params, cluster, .needs = SMAP_NETWORK,
                        .summary = "Finds well-connected communities of high modularity",
                        .reference = "Traag, Waltman and van Eck 2019")
