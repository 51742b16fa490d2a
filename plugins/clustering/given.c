/* The clusters that the data already has: one for each value of a column, named by that value.
 *
 * A term or topic takes the commonest value among its records. Items with no value share a cluster.
 *
 * SMAP proposal, section 4.4. Time is in proportion to the occurrences.
 */
#include "common/classes/known.h"

static const SmapParam params[] = { CLASS_COLUMN_PARAM (ClassParams) };

static SmapClusters *
cluster (SmapDataset *data, const ClassParams *p, SmapJob *job, GError **error)
{
  if (!p->column && !classes_default_column (data))
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "set 'column' to the column that holds the clusters");
  g_autoptr (Classes) classes = classes_read (data, p->column, job, error);
  if (!classes)
    return NULL;

  guint n_items = smap_items_length (smap_dataset_items (data));
  SmapClusters *clusters = smap_clusters_new (classes->of_item, n_items);
  for (guint item = 0; item < n_items; item++) {
    guint class = classes->of_item[item], own = smap_clusters_membership (clusters)[item];
    if (!smap_clusters_name (clusters, own))
      smap_clusters_set_name (clusters, own,
                              class == NO_CLASS ? "not given" : classes->names->pdata[class]);
  }
  return clusters;
}

SMAP_DEFINE_CLUSTERING (ClassParams, params, cluster, .needs = SMAP_RECORDS | SMAP_ITEMS,
                        .summary = "Takes the clusters from a column of the records or items")
