/* Names a stripe within itself, where it has most room. */
#pragma once

#include <smap.h>

/* Its borders at @n_points places, from left to right. */
typedef struct {
  const double *x, *top, *bottom;
  guint n_points;
} Band;

/* Adds the label for @stripe in a size up to @largest, level if it can be and else along the
 * stripe's slope. @pixel is the size of one on the screen. Adds nothing if there is no room. */
void letter_band (SmapScene *scene, SmapMark *stripe, Band band, double largest, double pixel,
                  SmapColour ink);
