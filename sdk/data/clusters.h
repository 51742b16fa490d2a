#pragma once

#include "../base/shared.h"

/* A partition of the items. Clusters are numbered from 0 here, and from 1 in files. */
SMAP_DECLARE_SHARED (SmapClusters, smap_clusters)

/**
 * smap_clusters_new:
 * @membership: (array length=n_items): any number for each item, equal within a cluster
 *
 * The clusters are renumbered by falling size, ties by their first item: read the new numbers back
 * with smap_clusters_membership(). The host names those that the plugin leaves unnamed.
 */
SmapClusters *smap_clusters_new (const guint *membership, guint n_items);
void smap_clusters_set_name (SmapClusters *self, guint cluster, const char *name);

/* Adds a second level, each of whose clusters lies within one of these. */
void smap_clusters_set_finer (SmapClusters *self, SmapClusters *finer);

guint smap_clusters_count (SmapClusters *self);
guint smap_clusters_n_items (SmapClusters *self);
guint smap_clusters_size (SmapClusters *self, guint cluster);

/**
 * smap_clusters_name:
 *
 * Returns: (nullable): a name, or several by falling importance joined by ", "
 */
const char *smap_clusters_name (SmapClusters *self, guint cluster);

/**
 * smap_clusters_membership:
 *
 * Returns: (array) (transfer none): each item's cluster
 */
const guint *smap_clusters_membership (SmapClusters *self);

/**
 * smap_clusters_finer:
 *
 * Returns: (transfer none) (nullable):
 */
SmapClusters *smap_clusters_finer (SmapClusters *self);
