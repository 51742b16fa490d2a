#pragma once

#include "../base/geometry.h"
#include "model.h"

/* Where each item lies in the plane. */
SMAP_DECLARE_SHARED (SmapPositions, smap_positions)

/**
 * smap_positions_new:
 * @points: (array length=length):
 */
SmapPositions *smap_positions_new (const SmapPoint *points, guint length);
void smap_positions_set_model (SmapPositions *self, SmapModel *model);

guint smap_positions_length (SmapPositions *self);

/**
 * smap_positions_points:
 *
 * Returns: (array) (transfer none): one for each item
 */
const SmapPoint *smap_positions_points (SmapPositions *self);

/**
 * smap_positions_model:
 *
 * Returns: (transfer none) (nullable):
 */
SmapModel *smap_positions_model (SmapPositions *self);

/**
 * smap_positions_origin:
 *
 * Returns: (transfer none) (nullable): the positions from which these were moved, as they were
 *   before the first overlap step
 */
SmapPositions *smap_positions_origin (SmapPositions *self);
