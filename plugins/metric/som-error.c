/* The two errors of a self-organising map.
 *
 * The quantisation error is the mean distance from an item's vector to that of its best unit: how
 * closely the map fits. The topographic error is the share of the items whose two best units do not
 * share a side: how much the map is folded.
 *
 * Kohonen 2001; Kiviluoto 1996. Costs as much as one epoch of training.
 */
#include "common/subjects/cells.h"

static const SmapFigure figures[] = {
  { "quantisation-error", SMAP_LOWER_IS_BETTER,
    "The mean distance from an item to its best unit of the self-organising map" },
  { "topographic-error", SMAP_LOWER_IS_BETTER,
    "The share of items whose two best units are not neighbours" },
  { NULL },
};

static gboolean
measure (SmapDataset *data, const SmapNoParams *p, SmapJob *job, GError **error)
{
  if (!cells_are_known (data)) {
    smap_job_warn (job, "these errors are defined only for a self-organising map");
    smap_job_report (job, "quantisation-error", NAN);
    smap_job_report (job, "topographic-error", NAN);
    return smap_job_continue (job, 1, error);
  }
  SmapItems *items = smap_dataset_items (data);
  g_autoptr (Som) som =
      som_from_model (smap_positions_model (smap_dataset_positions (data)), error);
  g_autofree SomMatch *matches = som ? cells_match_items (som, items, job, error) : NULL;
  if (!matches)
    return FALSE;

  guint n = smap_items_length (items);
  double distance = 0, n_folded = 0;
  for (guint item = 0; item < n; item++) {
    SomMatch match = matches[item];
    distance += match.distance;
    n_folded +=
        match.best != match.second && !som_grid_adjacent (som->grid, match.best, match.second);
  }
  smap_job_report (job, "quantisation-error", distance / n);
  smap_job_report (job, "topographic-error", n_folded / n);
  return TRUE;
}

SMAP_DEFINE_METRIC (SmapNoParams, smap_no_params, measure, .needs = SMAP_FEATURES | SMAP_POSITIONS,
                    .figures = figures,
                    .summary = "Measures how closely and how smoothly a self-organising map fits",
                    .reference = "Kohonen 2001; Kiviluoto 1996")
