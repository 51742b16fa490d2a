/* Each item joins the cluster of the item to which it has its heaviest link. */
#include <smap.h>

static guint
root_of (const guint *parents, guint item)
{
  while (parents[item] != item)
    item = parents[item];
  return item;
}

static SmapClusters *
cluster (SmapDataset *data, const SmapNoParams *p, SmapJob *job, GError **error)
{
  g_autoptr (SmapMatrix) links = smap_network_to_adjacency (smap_dataset_network (data));
  guint n_items = smap_matrix_n_rows (links);
  g_autofree guint *parents = g_new0 (guint, n_items + 1);
  for (guint item = 0; item < n_items; item++)
    parents[item] = item;
  for (guint item = 0; item < n_items; item++) {
    SmapRow row = smap_matrix_row (links, item);
    guint best = 0;
    for (guint k = 1; k < row.length; k++)
      best = row.values[k] > row.values[best] ? k : best;
    if (row.length > 0)
      parents[root_of (parents, item)] = root_of (parents, row.columns[best]);
  }
  for (guint item = 0; item < n_items; item++)
    parents[item] = root_of (parents, item);
  return smap_clusters_new (parents, n_items);
}

SMAP_DEFINE_CLUSTERING (SmapNoParams, smap_no_params, cluster, .needs = SMAP_NETWORK,
                        .summary = "Joins each item to its most similar one")
