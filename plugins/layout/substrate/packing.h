/* Sets the nodes of one cell side by side: from top to bottom, and column by column. */
#pragma once

#include <smap.h>

typedef struct {
  const double *diameters; /* falling */
  guint n_nodes;
  SmapBox box;
  gboolean spreads_across, spreads_down; /* along a free axis the nodes use all the room */
} Packing;

/* The largest factor on the diameters, up to @most, at which all have room. */
double packing_fit (const Packing *self, double most);

/* @scale is at most the fit. */
void packing_place (const Packing *self, double scale, SmapPoint *centres);
