#pragma once

#include <glib.h>

/* In every coordinate system, x grows to the right and y downwards. */

typedef struct {
  double x, y;
} SmapPoint;

typedef struct {
  double width, height;
} SmapSize;

typedef struct {
  double left, top, right, bottom;
} SmapBox;

/**
 * smap_box_around:
 * @points: (array length=n_points): centres
 * @sizes: (array length=n_points) (nullable): a box on each centre
 *
 * Returns: the smallest box that holds them all; all zero when there are none
 */
SmapBox smap_box_around (const SmapPoint *points, const SmapSize *sizes, guint n_points);
