#pragma once

#include "placement.h"

/* The dataset's note that its label boxes came with the input, in the units of its positions. */
#define REMOVAL_GIVEN_BOXES_NOTE "given-boxes"

typedef enum {
  RESCALE_AUTO,
  RESCALE_NEVER,
  RESCALE_ALWAYS,
} Rescale;

/* What every method of overlap removal can be told. */
typedef struct {
  Rescale rescale;
  double coverage;
} RemovalParams;

extern const SmapParam removal_params[2];

/* Moves centres that are distinct, and at about the right scale, until no boxes overlap. */
typedef gboolean (*RemovalMethod) (Placement *placement, SmapJob *job, GError **error);

/* Runs @method, if anything overlaps, on centres that are in the boxes' units. */
gboolean removal_finish (RemovalMethod method, Placement *placement, SmapJob *job, GError **error);

/* The body of an overlap plugin: brings the positions to the boxes' units, then runs @method. */
SmapPositions *removal_run (RemovalMethod method, SmapDataset *data, const RemovalParams *params,
                            SmapJob *job, GError **error);
