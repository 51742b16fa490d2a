/* Turns one map to match another. */
#pragma once

#include "agreement.h"

/* A mirroring of y, if any, and then a rotation. */
typedef struct {
  gboolean is_mirrored;
  double angle;
  double
      fit; /* the share of the other's variance that it then explains; NaN if they share nothing */
} Turn;

/* The turn that brings what the maps share closest together, in least squares (Procrustes). */
Turn alignment_find (Sketched map, Sketched target);

SmapPoint turn_point (Turn turn, SmapPoint point);
