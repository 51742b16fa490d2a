/* Whether the items' features are scaled to length 1, so that long and short texts compare. */
#pragma once

#include <smap.h>

typedef enum {
  NORMALISE_AUTO,
  NORMALISE_ALWAYS,
  NORMALISE_NEVER,
} Normalise;

/* For a struct with the field `normalise`. Any of SmapParam's fields may follow. */
#define NORMALISE_PARAM(Params, ...)                                                               \
  SMAP_CHOICE (Params, normalise,                                                                  \
               "When each item's features are scaled to length 1; auto does so where most are "    \
               "zero, as with terms and links",                                                    \
               .choices = "auto|always|never", __VA_ARGS__)

static inline gboolean
vectors_are_normalised (SmapMatrix *features, Normalise normalise)
{
  double size = (double) smap_matrix_n_rows (features) * smap_matrix_n_columns (features);
  return normalise == NORMALISE_ALWAYS ||
         (normalise == NORMALISE_AUTO && smap_matrix_n_values (features) < size / 2);
}
