/* Uniformity: how evenly the items fill their bounding box.
 *
 * A grid of g by g cells lies over the box, g being the whole part of the root of the number of
 * items. With p the share of the items in a cell,
 *
 *   entropy = - sum over cells of  p log2 p          uniformity = entropy / log2 g^2
 *
 * SMAP proposal, section 4.6. Time is in proportion to the items.
 */
#include <smap.h>

static const SmapFigure figures[] = {
  { "entropy", SMAP_HIGHER_IS_BETTER,
    "The entropy, in bits, of the items over a grid with about as many cells" },
  { "uniformity", SMAP_HIGHER_IS_BETTER,
    "That entropy as a share of the greatest: 0 if one cell has all, 1 if all have as many" },
  { NULL },
};

static guint
cell_along (double value, double low, double high, guint side)
{
  return high > low ? MIN ((guint) ((value - low) / (high - low) * side), side - 1) : 0;
}

static gboolean
measure (SmapDataset *data, const SmapNoParams *p, SmapJob *job, GError **error)
{
  SmapPositions *positions = smap_dataset_positions (data);
  const SmapPoint *points = smap_positions_points (positions);
  guint n = smap_positions_length (positions), side = (guint) sqrt (n);
  SmapBox box = smap_box_around (points, NULL, n);

  g_autofree guint *counts = g_new0 (guint, side * side + 1);
  for (guint i = 0; i < n; i++)
    counts[cell_along (points[i].y, box.top, box.bottom, side) * side +
           cell_along (points[i].x, box.left, box.right, side)]++;

  double entropy = 0;
  for (guint cell = 0; cell < side * side; cell++) {
    double share = (double) counts[cell] / n;
    if (share > 0)
      entropy -= share * log2 (share);
  }
  smap_job_report (job, "entropy", side > 1 ? entropy : NAN);
  smap_job_report (job, "uniformity", side > 1 ? entropy / log2 (side * side) : NAN);
  return smap_job_continue (job, 1, error);
}

SMAP_DEFINE_METRIC (SmapNoParams, smap_no_params, measure, .needs = SMAP_POSITIONS,
                    .figures = figures, .summary = "Measures how evenly the items fill the map")
