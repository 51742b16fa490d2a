#pragma once

#include <smap.h>

/* Group g is the points from @starts[g] to @starts[g + 1], centred on the origin. Moves each group
 * after the first to lie just outside those before it, about @spacing from them. */
void pack_groups (SmapPoint *points, const guint *starts, guint n_groups, double spacing);
