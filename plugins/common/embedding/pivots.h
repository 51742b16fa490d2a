/* The methods that fit ideal distances look at all pairs of a small component. In a large one they
 * look only at the distances from a few items, the pivots. */
#pragma once

#include "common/distances/ideal.h"
#include "components.h"

typedef struct {
  IdealKind distances;
  int pivots;
} PivotOptions;

/* For a struct with those two fields. */
#define PIVOT_PARAMS(Params)                                                                       \
  SMAP_CHOICE (Params, distances,                                                                  \
               "The ideal distances: shortest paths, numbers of links, or the negative logarithm " \
               "of the similarity",                                                                \
               .choices = IDEAL_KIND_NAMES),                                                       \
      SMAP_INT (Params, pivots,                                                                    \
                "How many items' distances to all others are used; 0 takes every item up to "      \
                "2,000, and beyond that 200")

typedef struct {
  guint count;
  guint *items;     /* all items are in their own order */
  float *distances; /* for each pivot, to every item */
} Pivots;

/* @component is from place_by_distances(): its ties are the lengths of its links. */
Pivots *pivots_choose (Component *component, PivotOptions options, GError **error);
void pivots_free (Pivots *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Pivots, pivots_free)

/* As place_components(), keeping the scale of the distances. */
SmapPositions *place_by_distances (SmapDataset *data, IdealKind kind, ComponentFunc place,
                                   gconstpointer params, SmapJob *job, GError **error);
