#pragma once

#include "common/plane/pair.h"

/* Label boxes, and the centres that overlap removal moves. It owns neither. */
typedef struct {
  SmapPoint *centres;
  const SmapSize *boxes;
  guint length;
} Placement;

/* A new copy of the centres. */
SmapPoint *placement_copy_centres (const Placement *self);

double placement_label_area (const Placement *self);
SmapSize placement_mean_box (const Placement *self);

/* The factor by which the centres of @pair must be scaled for its boxes just to touch: over 1 if
 * they overlap, and infinite if they coincide. */
double placement_overlap_factor (const Placement *self, PlanePair pair);

/* The scale at which @share of the labels are clear of their nearest neighbours. */
double placement_clearing_factor (const Placement *self, double share);

/* The scale at which the labels cover @coverage of their bounding box; 1 if none does. */
double placement_coverage_factor (const Placement *self, double coverage);

/* Scales the centres about the middle of their bounds. */
void placement_scale (Placement *self, double factor);

/* Moves centres that coincide apart, as far as there is room, so that scaling can part their
 * boxes. */
void placement_part_coincident (Placement *self);

/* Scales up just until no boxes overlap. Every method ends with this, which makes their promise
 * exact: it returns only once the rounded coordinates have been checked. */
gboolean placement_scale_apart (Placement *self, SmapJob *job, GError **error);
