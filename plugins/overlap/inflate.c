#include "common/spacing/inflation.h"

static SmapPositions *
inflate (SmapDataset *data, const SmapNoParams *params, SmapJob *job, GError **error)
{
  SmapPositions *positions = smap_dataset_positions (data);
  guint length = smap_positions_length (positions);
  g_autofree SmapPoint *centres =
      g_memdup2 (smap_positions_points (positions), length * sizeof (SmapPoint));
  Placement placement = { centres, smap_labels_boxes (smap_dataset_labels (data)), length };

  SmapBox box = smap_box_around (centres, NULL, length);
  double area = (box.right - box.left) * (box.bottom - box.top), label_area = 0;
  for (guint i = 0; i < length; i++)
    label_area += placement.boxes[i].width * placement.boxes[i].height;
  if (area > 0 && label_area > 0)
    placement_scale (&placement, sqrt (label_area / area / 0.4));

  return placement_inflate (&placement, job, error) ? smap_positions_new (centres, length) : NULL;
}

SMAP_DEFINE_OVERLAP (
    SmapNoParams, smap_no_params, inflate, .needs = SMAP_POSITIONS | SMAP_LABELS,
    .summary = "Grows the labels from tiny to full size while they push each other apart")
