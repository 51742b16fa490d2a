/* What the clusterings that maximise modularity have in common. */
#pragma once

#include "bridge.h"

typedef struct {
  double resolution;
  int min_size;
} CommunityParams;

#define COMMUNITY_PARAMS(Params)                                                                   \
  SMAP_DOUBLE (Params, resolution, "Higher gives more, smaller clusters", .initial = 1),           \
      SMAP_INT (Params, min_size, "A cluster with fewer items joins the one it is most linked to", \
                .initial = 1, .min = 1)

/* A simple graph with at least one link. Its weights average 1, since modularity does not depend on
 * their scale but igraph's tolerances do. */
typedef struct {
  igraph_t graph;
  igraph_vector_t weights;
  igraph_vector_t strengths; /* each node's total weight */
} WeightedGraph;

/* Fills @membership, which starts with every node alone. */
typedef igraph_error_t (*CommunityMethod) (const WeightedGraph *graph, double resolution,
                                           igraph_vector_int_t *membership);

/* Clusters a network by @method. Modularity has nothing to say of an item without links, and would
 * leave each as a country of its own. They share one cluster instead, named "unlinked", with
 * the pieces of the network that are smaller than the least size. */
SmapClusters *communities_find (SmapNetwork *network, CommunityMethod method,
                                const CommunityParams *params, SmapJob *job, GError **error);

/* How alike two partitions of @length things are. Their groups are numbered below @length. */
gboolean communities_compare (const guint *first, const guint *second, guint length,
                              igraph_community_comparison_t method, double *value, SmapJob *job,
                              GError **error);

/* NaN if the network has no links. */
gboolean communities_modularity (SmapNetwork *network, SmapClusters *clusters, double *value,
                                 SmapJob *job, GError **error);
