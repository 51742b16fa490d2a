#pragma once

#include "common/plane/pair.h"

/* Label boxes, and the centres that overlap removal moves. It owns neither. */
typedef struct {
  SmapPoint *centres;
  const SmapSize *boxes;
  guint length;
} Placement;

/* Scales the centres about the middle of their bounds. */
void placement_scale (Placement *self, double factor);

/* The factor by which the centres of @pair must be scaled for its boxes just to touch. */
double placement_overlap_factor (const Placement *self, PlanePair pair);

/* Moves centres that coincide slightly apart, so that scaling can part their boxes. */
void placement_part_coincident (Placement *self, SmapJob *job);

/* Scales up just until no boxes overlap. */
void placement_scale_apart (Placement *self);
