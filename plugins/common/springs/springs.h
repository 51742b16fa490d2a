/* igraph's force-directed layouts, applied to one component. */
#pragma once

#include "common/embedding/components.h"
#include "common/graph/bridge.h"

/* Improves @points, a row for each node. The weights average 1. */
typedef igraph_error_t (*SpringMethod) (const igraph_t *graph, const igraph_vector_t *weights,
                                        igraph_matrix_t *points, gconstpointer params);

/* Starts from the spectral layout at that @deviation: from a random one, clusters end up in pieces.
 */
gboolean springs_place (Component *component, double deviation, SpringMethod method,
                        gconstpointer params, GError **error);

gboolean springs_fruchterman_reingold (Component *component, int iterations, GError **error);
