#pragma once

#include "matrix.h"

/* Weighted links between nodes that are numbered from 0. A heavier link is a closer tie. An
 * undirected link is stored once. */
SMAP_DECLARE_SHARED (SmapNetwork, smap_network)

typedef struct {
  guint source, target;
  double weight;
} SmapLink;

SmapNetwork *smap_network_new (guint n_nodes, gboolean directed);
void smap_network_add (SmapNetwork *self, guint source, guint target, double weight);

guint smap_network_n_nodes (SmapNetwork *self);
gboolean smap_network_is_directed (SmapNetwork *self);

/**
 * smap_network_links:
 * @n_links: (out):
 *
 * Returns: (array length=n_links) (transfer none):
 */
const SmapLink *smap_network_links (SmapNetwork *self, guint *n_links);

/**
 * smap_network_to_adjacency:
 *
 * Returns: (transfer full): each node's neighbours, as a symmetric matrix. Direction is ignored,
 *   repeated links add up, and a node is not its own neighbour.
 */
SmapMatrix *smap_network_to_adjacency (SmapNetwork *self);
