#pragma once

#include "pair.h"

/* The edges of the Delaunay triangulation, as a new array of PlanePair. They always connect all
 * the points: collinear points form a path, and so do points that coincide. */
GArray *plane_delaunay_edges (const SmapPoint *points, guint n_points, GError **error);
