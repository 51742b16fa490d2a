/* The baseline: scale all positions by the least factor that parts every pair of boxes. The shape
 * stays exactly as it was, but the closest pair decides the area. O(n log n). */

#include "common/spacing/removal.h"

static SmapPositions *
scale (SmapDataset *data, const RemovalParams *params, SmapJob *job, GError **error)
{
  return removal_run (placement_scale_apart, data, params, job, error);
}

SMAP_DEFINE_OVERLAP (RemovalParams, removal_params, scale, .needs = SMAP_POSITIONS | SMAP_LABELS,
                     .summary = "Enlarges the whole layout until no labels overlap")
