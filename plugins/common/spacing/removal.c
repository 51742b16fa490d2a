/* What all methods of overlap removal share: the choice of scale.
 *
 * The numbers cannot tell a sparse drawing, whose scale is to be kept, from a reduction's output
 * that happens to be large. Their history can: positions are in the boxes' units when the boxes
 * came with the input, or when an overlap step made them. */

#include "removal.h"

#include "common/plane/overlaps.h"

/* Labels that cover more of their bounding box than this cannot part without the layout growing. */
#define FULL_COVERAGE 0.7

/* Beyond this, squared lengths could overflow. */
#define GREATEST_LENGTH 1e50

const SmapParam removal_params[2] = {
  SMAP_CHOICE (RemovalParams, rescale,
               "Whether to scale the positions to suit the labels first; auto does unless the "
               "boxes came with the input or the positions from an overlap step",
               .choices = "auto|never|always"),
  SMAP_DOUBLE (RemovalParams, coverage,
               "The share of their bounding box that labels cover after rescaling; lower keeps "
               "the shape better and higher gives a tighter map",
               .initial = 0.45, .min = 0.001, .max = 1),
};

static gboolean
check_lengths (const Placement *placement, SmapItems *items, GError **error)
{
  for (guint i = 0; i < placement->length; i++) {
    SmapPoint centre = placement->centres[i];
    SmapSize box = placement->boxes[i];
    if (!(fabs (centre.x) + fabs (centre.y) + box.width + box.height < GREATEST_LENGTH)) {
      smap_fail (error, SMAP_ERROR_INPUT,
                 "the position or size of item '%s' is beyond 1e50; use a larger unit",
                 smap_items_id (items, i));
      return FALSE;
    }
  }
  return TRUE;
}

static gboolean
is_in_label_units (SmapDataset *data, Rescale rescale)
{
  if (rescale != RESCALE_AUTO)
    return rescale == RESCALE_NEVER;
  return smap_dataset_note (data, REMOVAL_GIVEN_BOXES_NOTE) ||
         smap_positions_origin (smap_dataset_positions (data));
}

static double
first_scale (const Placement *placement, SmapDataset *data, const RemovalParams *params)
{
  if (!is_in_label_units (data, params->rescale))
    return placement_coverage_factor (placement, params->coverage);
  /* Growth that cannot be avoided is best done uniformly. But a tight layout in which most labels
   * are clear, such as a table, needs none. */
  return fmax (1, fmin (placement_coverage_factor (placement, FULL_COVERAGE),
                        placement_clearing_factor (placement, 0.5)));
}

gboolean
removal_finish (RemovalMethod method, Placement *placement, SmapJob *job, GError **error)
{
  if (plane_count_overlaps (placement->centres, placement->boxes, placement->length) == 0)
    return TRUE;
  placement_part_coincident (placement);
  return method (placement, job, error);
}

SmapPositions *
removal_run (RemovalMethod method, SmapDataset *data, const RemovalParams *params, SmapJob *job,
             GError **error)
{
  SmapPositions *before = smap_dataset_positions (data);
  guint length = smap_positions_length (before);
  gsize size = length * sizeof (SmapPoint);
  g_autofree SmapPoint *centres = g_memdup2 (smap_positions_points (before), size);
  Placement placement = { centres, smap_labels_boxes (smap_dataset_labels (data)), length };
  if (!smap_job_continue (job, 0, error) ||
      !check_lengths (&placement, smap_dataset_items (data), error))
    return NULL;

  placement_scale (&placement, first_scale (&placement, data, params));
  if (!removal_finish (method, &placement, job, error))
    return NULL;

  /* A model places new records among the old positions, so it holds only if none has moved. */
  SmapPositions *after = smap_positions_new (centres, length);
  if (length == 0 || memcmp (centres, smap_positions_points (before), size) == 0)
    smap_positions_set_model (after, smap_positions_model (before));
  return after;
}
