#pragma once

#include <smap.h>

/* Two items, with a < b. */
typedef struct {
  guint a, b;
} PlanePair;

static inline PlanePair
plane_pair (guint one, guint other)
{
  return (PlanePair){ MIN (one, other), MAX (one, other) };
}

static inline double
plane_distance (SmapPoint a, SmapPoint b)
{
  return sqrt ((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}
