/* Moves a region or its edges, which snap to those of the other regions and of the substrate. */
#pragma once

#include "substrate/substrate.h"

typedef enum {
  EDGE_LEFT = 1 << 0,
  EDGE_RIGHT = 1 << 1,
  EDGE_TOP = 1 << 2,
  EDGE_BOTTOM = 1 << 3,
  EDGES_ALL = 15,
} Edges;

/* All in the substrate's units. */
typedef struct {
  const Substrate *substrate;
  guint region;    /* which does not attract itself; may be beyond the last */
  SmapSize reach;  /* 0 for no snapping */
  SmapPoint guide; /* set to the lines that were snapped to, or NaN */
} Snapping;

/* @box with those of its @edges moved by @shift. It stays within the substrate, and large enough
 * to be taken hold of. */
SmapBox snap_box (Snapping *self, SmapBox box, Edges edges, SmapPoint shift);

/* A new box between two corners. */
SmapBox snap_corners (Snapping *self, SmapPoint from, SmapPoint to);
