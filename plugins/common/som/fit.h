/* From features to positions and a trained map: the work of the plugins `som` and `som-mpi`. */
#pragma once

#include "training.h"

#include "common/embedding/vectors.h"

typedef enum {
  SOM_HEXAGONAL,
  SOM_SQUARE,
} SomShape;

typedef enum {
  SOM_SEARCH_AUTO,
  SOM_SEARCH_EXACT,
  SOM_SEARCH_LOCAL,
} SomSearchKind;

/* The first fields of both plugins' parameters. */
#define SOM_FIELDS                                                                                 \
  int width, height;                                                                               \
  SomShape grid;                                                                                   \
  int epochs, settling;                                                                            \
  double radius;                                                                                   \
  SomSearchKind search;                                                                            \
  Normalise normalise

typedef struct {
  SOM_FIELDS;
} SomSettings;

#define SOM_SETTINGS_OF(p)                                                                         \
  ((SomSettings){ (p)->width, (p)->height, (p)->grid, (p)->epochs, (p)->settling, (p)->radius,     \
                  (p)->search, (p)->normalise })

#define SOM_PARAMS(Params)                                                                         \
  SMAP_INT (Params, width, "Cells in a row; 0 chooses a grid with about five items a cell",        \
            .max = 2000),                                                                          \
      SMAP_INT (Params, height, "Rows of cells; 0 for as many as the width", .max = 2000),         \
      SMAP_CHOICE (Params, grid, "The shape of the cells", .choices = "hexagonal|square"),         \
      SMAP_INT (Params, epochs, "How often each item is shown while the neighbourhood shrinks",    \
                .initial = 20, .min = 1),                                                          \
      SMAP_INT (Params, settling, "Further batch epochs, at the last radius", .max = 10000),       \
      SMAP_DOUBLE (                                                                                \
          Params, radius,                                                                          \
          "The neighbourhood's last radius, in cells: less fits closer, more is smoother",         \
          .initial = 0.7, .min = 0.01, .max = 1000),                                               \
      SMAP_CHOICE (Params, search,                                                                 \
                   "Whether batch training tries every unit for each item, or a sample and those " \
                   "near its last; by default the latter for large maps",                          \
                   .choices = "auto|exact|local"),                                                 \
      NORMALISE_PARAM (Params)

#define SOM_FIGURES                                                                                \
  { "last-epoch-gain", SMAP_NEITHER_IS_BETTER,                                                     \
    "With `settling`, the share by which the mean distance to the best unit fell in the last "     \
    "epoch" },                                                                                     \
  {                                                                                                \
    "local-search-excess", SMAP_NEITHER_IS_BETTER,                                                 \
        "With a local search, the share by which its mean distance exceeds the exact search's, "   \
        "on the trained map"                                                                       \
  }

/* Trains online if @rate is above 0, and else by the batch rule. @crew may be NULL. */
SmapPositions *som_fit (SmapDataset *data, SomSettings settings, double rate, SomCrew *crew,
                        SmapJob *job, GError **error);
