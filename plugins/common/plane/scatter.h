#pragma once

#include <smap.h>

/* The mean of some points, and the sums of the products of their offsets from it. */
typedef struct {
  SmapPoint mean;
  double xx, xy, yy;
} Scatter;

static inline Scatter
plane_scatter (const SmapPoint *points, guint n_points)
{
  Scatter scatter = { 0 };
  for (guint i = 0; i < n_points; i++) {
    scatter.mean.x += points[i].x / n_points;
    scatter.mean.y += points[i].y / n_points;
  }
  for (guint i = 0; i < n_points; i++) {
    double x = points[i].x - scatter.mean.x, y = points[i].y - scatter.mean.y;
    scatter.xx += x * x;
    scatter.xy += x * y;
    scatter.yy += y * y;
  }
  return scatter;
}
