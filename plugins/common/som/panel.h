/* The arithmetic on one panel of a codebook. It is inline so that it takes on the vector width of
 * its caller. */
#pragma once

#include "som.h"

/* The inner product of @vector with each unit of @panel. */
__attribute__ ((always_inline)) static inline void
som_panel_products (const Som *som, guint panel, SmapRow vector, float *restrict products)
{
  const float *weights = som_weight (som, panel * SOM_PANEL, 0);
  float sums[SOM_PANEL] = { 0 };
  for (guint k = 0; k < vector.length; k++) {
    const float *run = weights + (gsize) vector.columns[k] * SOM_PANEL;
    /* Unrolled, the sums stay in vector registers. */
#pragma GCC unroll 8
    for (guint lane = 0; lane < SOM_PANEL; lane++)
      sums[lane] += vector.values[k] * run[lane];
  }
  for (guint lane = 0; lane < SOM_PANEL; lane++)
    products[lane] = sums[lane];
}

/* Each unit's squared length. The units that only pad the last panel get INFINITY, and so are
 * never the nearest. */
float *som_squared_lengths (const Som *self);
