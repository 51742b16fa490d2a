/* The arithmetic on one panel of a codebook. It is inline so that it takes on the vector width of
 * its caller. */
#pragma once

#include "som.h"

#include "common/embedding/lanes.h"

/* A value for each unit of a panel. */
typedef struct {
  Lanes part[SOM_PANEL / LANES];
} Run;

/* The inner product of @vector with each unit of @panel. */
INLINE Run
som_panel_products (const Som *self, guint panel, SmapRow vector)
{
  const Run *weights = (const Run *) som_weight (self, panel * SOM_PANEL, 0);
  Run sums = { 0 };
#pragma GCC unroll 2
  for (guint k = 0; k < vector.length; k++)
#pragma GCC unroll 8
    for (guint i = 0; i < G_N_ELEMENTS (sums.part); i++)
      sums.part[i] += vector.values[k] * weights[vector.columns[k]].part[i];
  return sums;
}

/* Each unit's squared length. The units that only pad the last panel get INFINITY, and so are
 * never the nearest. */
float *som_squared_lengths (const Som *self);
