/* Whether the labels can be read, and how well they use the page (SMAP 4.6). O(n log n), plus the
 * overlapping pairs. */

#include "common/plane/overlaps.h"

static const SmapFigure figures[] = {
  { "overlapping-pairs", SMAP_LOWER_IS_BETTER, "Pairs of label boxes that overlap" },
  { "compactness", SMAP_HIGHER_IS_BETTER, "The labels' area over that of their bounding box" },
  { NULL },
};

static double
compactness (const SmapPoint *centres, const SmapSize *boxes, guint length)
{
  SmapBox bounds = smap_box_around (centres, boxes, length);
  double area = (bounds.right - bounds.left) * (bounds.bottom - bounds.top), label_area = 0;
  for (guint i = 0; i < length; i++)
    label_area += boxes[i].width * boxes[i].height;
  return area > 0 ? label_area / area : NAN;
}

static gboolean
measure (SmapDataset *data, const SmapNoParams *params, SmapJob *job, GError **error)
{
  SmapLabels *labels = smap_dataset_labels (data);
  const SmapSize *boxes = labels ? smap_labels_boxes (labels) : NULL;
  const SmapPoint *centres = smap_positions_points (smap_dataset_positions (data));
  guint length = smap_positions_length (smap_dataset_positions (data));
  smap_job_report (job, "overlapping-pairs",
                   labels ? (double) plane_count_overlaps (centres, boxes, length) : NAN);
  smap_job_report (job, "compactness", labels ? compactness (centres, boxes, length) : NAN);
  return TRUE;
}

SMAP_DEFINE_METRIC (SmapNoParams, smap_no_params, measure, .needs = SMAP_POSITIONS,
                    .figures = figures,
                    .summary = "Counts overlapping labels and measures how tightly they are packed")
