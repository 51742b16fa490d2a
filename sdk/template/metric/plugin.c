/* The share of all items that the largest cluster holds. */
#include <smap.h>

static const SmapFigure figures[] = {
  { "largest-share", SMAP_LOWER_IS_BETTER, "The share of the items in the largest cluster" },
  { 0 },
};

static gboolean
measure (SmapDataset *data, const SmapNoParams *p, SmapJob *job, GError **error)
{
  SmapClusters *clusters = smap_dataset_clusters (data);
  guint n_items = smap_clusters_n_items (clusters);
  smap_job_report (job, "largest-share",
                   n_items ? (double) smap_clusters_size (clusters, 0) / n_items : NAN);
  return TRUE;
}

SMAP_DEFINE_METRIC (SmapNoParams, smap_no_params, measure, .needs = SMAP_CLUSTERS,
                    .figures = figures, .summary = "Measures how far one cluster dominates")
