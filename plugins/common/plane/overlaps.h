#pragma once

#include "pair.h"

/* Two boxes overlap when their centres are closer, on both axes, than half the sum of their sizes.
 * So boxes that only touch do not, but a box of no size overlaps one that it lies inside. */

/* All overlapping pairs, as a new array of PlanePair. */
GArray *plane_overlapping_pairs (const SmapPoint *centres, const SmapSize *sizes, guint length);

/* How many there are, without the memory for them. */
guint64 plane_count_overlaps (const SmapPoint *centres, const SmapSize *sizes, guint length);
