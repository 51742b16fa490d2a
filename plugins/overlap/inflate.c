/* Inflate. The method is in common/spacing/inflation.c, since other plugins build on it. */

#include "common/spacing/inflation.h"
#include "common/spacing/removal.h"

static SmapPositions *
inflate (SmapDataset *data, const RemovalParams *params, SmapJob *job, GError **error)
{
  return removal_run (placement_inflate, data, params, job, error);
}

SMAP_DEFINE_OVERLAP (
    RemovalParams, removal_params, inflate, .needs = SMAP_POSITIONS | SMAP_LABELS,
    .summary = "Grows the labels from tiny to full size while they push each other apart")
