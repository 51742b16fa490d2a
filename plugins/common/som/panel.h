/* The arithmetic on one panel of a codebook. It is inline so that it takes on the vector width of
 * its caller. */
#pragma once

#include "som.h"

#include "common/embedding/lanes.h"

/* A value for each unit of a panel. */
typedef struct {
  Lanes part[SOM_PANEL / LANES];
} Run;

/* A run for each feature. */
INLINE const Run *
som_panel (const Som *self, guint panel)
{
  return (const Run *) som_weight (self, panel * SOM_PANEL, 0);
}

INLINE void
som_panel_add (Run *sums, const Run *weights, SmapRow vector)
{
  for (gsize k = 0; k < vector.length; k++)
#pragma GCC unroll 8
    for (guint i = 0; i < G_N_ELEMENTS (sums->part); i++)
      sums->part[i] += vector.values[k] * weights[vector.columns[k]].part[i];
}

/* The inner product of @vector with each unit of @panel. */
INLINE Run
som_panel_products (const Som *self, guint panel, SmapRow vector)
{
  Run sums = { 0 };
  som_panel_add (&sums, som_panel (self, panel), vector);
  return sums;
}

/* Each unit's squared length. The units that only pad the last panel get INFINITY, and so are
 * never the nearest. */
float *som_squared_lengths (const Som *self);
