/* Modularity: the share of link weight inside clusters, less the share expected by chance.
 *
 *   Q = 1/2m  sum over i, j of  (w_ij - k_i k_j / 2m) delta(C_i, C_j)
 *
 * where k_i is the total weight of i's links, m that of all links, and delta is 1 when the two
 * items are in the same cluster. Direction and loops are ignored.
 *
 * Newman and Girvan 2004. Time is in proportion to the links.
 */
#include "common/graph/communities.h"

static const SmapFigure figures[] = {
  { "modularity", SMAP_HIGHER_IS_BETTER,
    "The share of link weight inside clusters, less the share expected by chance" },
  { "clusters", SMAP_NEITHER_IS_BETTER, "How many clusters there are" },
  { NULL },
};

static gboolean
measure (SmapDataset *data, const SmapNoParams *p, SmapJob *job, GError **error)
{
  SmapClusters *clusters = smap_dataset_clusters (data);
  double modularity = NAN;
  if (!communities_modularity (smap_dataset_network (data), clusters, &modularity, job, error))
    return FALSE;
  smap_job_report (job, "modularity", modularity);
  smap_job_report (job, "clusters", smap_clusters_count (clusters));
  return TRUE;
}

SMAP_DEFINE_METRIC (SmapNoParams, smap_no_params, measure, .needs = SMAP_NETWORK | SMAP_CLUSTERS,
                    .figures = figures,
                    .summary = "Measures how well the clusters follow the links",
                    .reference = "Newman and Girvan 2004")
