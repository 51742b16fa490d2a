/* The names of stripes, within them. */
#pragma once

#include <smap.h>

/* A stripe's two borders, from left to right. */
typedef struct {
  const double *x, *top, *bottom;
  guint n_points;
  const GArray *taken; /* of SmapBox: no label may be above or below any of them */
} Band;

/* Writes @name where the band has most room, level if it can be, and no larger than @style says.
 * @pixel is the size of one on the screen. Returns NULL if there is no room. */
SmapMark *letter_band (SmapScene *scene, Band band, const char *name, SmapStyle style,
                       double pixel);
