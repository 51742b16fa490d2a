#pragma once

#include <smap.h>

/* Each point's @k nearest others, nearest first, as a new array of @n_points rows of @k. @k must be
 * less than @n_points. Ties fall the same way on every run. */
guint *plane_nearest (const SmapPoint *points, guint n_points, guint k);

/* The same for other places: a row for each of @places. @k must be at most @n_points. */
guint *plane_nearest_to (const SmapPoint *points, guint n_points, const SmapPoint *places,
                         guint n_places, guint k);
