/* A first substrate for given data, by the guidelines of Aris and Shneiderman (2007). */
#pragma once

#include "attributes.h"
#include "substrate.h"

/* Attributes that the user has chosen. Each may be NULL. Where only one axis is given, the other
 * stays free. */
typedef struct {
  const char *group, *x, *y, *size;
} Steering;

/* The parameters that hold them, in that order, ended by NULL. */
extern const char *const steering_names[];

Substrate *substrate_propose (const NodeData *nodes, const Steering *steering, GError **error);

/* The parts of a proposal, which the designer also offers. */

/* The attribute that parts the nodes best, or NULL. */
SmapColumn *propose_group (const NodeData *nodes, const Steering *steering);

/* Adds regions, as yet with no place, whose rules part the nodes by @column. */
void propose_regions (Substrate *substrate, SmapColumn *column);

/* Makes @axis the one on which @column spreads best. Returns how evenly, from 0 to 1. */
double propose_axis (Axis *axis, SmapColumn *column, guint wanted_bins);

/* The attribute that spreads the nodes best and says something else than those two, which may be
 * NULL; or NULL. */
SmapColumn *propose_placing (const NodeData *nodes, SmapColumn *group, SmapColumn *other_axis);

/* Shannon's entropy of the counts over its greatest value: 1 if they are equal. */
double evenness (const guint *counts, guint n_counts);
