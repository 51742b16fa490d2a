#pragma once

#include <smap.h>

static inline gboolean
ring_holds (const SmapPoint *points, guint n_points, SmapPoint point)
{
  gboolean inside = FALSE;
  for (guint i = 0, before = n_points - 1; i < n_points; before = i++) {
    SmapPoint a = points[before], b = points[i];
    inside ^= (a.y > point.y) != (b.y > point.y) &&
              point.x < a.x + (b.x - a.x) * (point.y - a.y) / (b.y - a.y);
  }
  return inside;
}
