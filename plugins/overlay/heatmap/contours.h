#pragma once

#include <smap.h>

/* Values on a grid, row after row. The outermost ones must be NaN, which is below every level. */
typedef struct {
  guint width, height;
  SmapPoint corner;
  double step;
  double *values;
} Field;

/* Adds to @polygon the rings round all that is at or above @level. */
void field_trace (const Field *self, double level, SmapMark *polygon);
