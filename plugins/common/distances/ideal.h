/* How far apart two items should lie, given the network. */
#pragma once

#include "ties.h"

typedef enum {
  /* The shortest path. A link of weight w is w_max / w long, so without weights this is hops.
   * None is over 3 times as long as the median link, lest one weak tie fling an item far off. */
  IDEAL_PATHS,
  /* The fewest links between the two, whatever their weights. */
  IDEAL_HOPS,
  /* The SMAP proposal's -log ((1 - s) w / w_max + s), where w is 0 for an unlinked pair. It is kept
   * above a floor, since stress divides by it and the heaviest link would give 0. */
  IDEAL_SIMILARITY,
} IdealKind;

/* For a choice parameter, in the order of the enum. */
#define IDEAL_KIND_NAMES "paths|hops|similarity"

typedef struct IdealDistances IdealDistances;

/* @ties is from network_ties(). Costs no more than a copy of it. */
IdealDistances *ideal_distances_new (SmapMatrix *ties, IdealKind kind);

/* The same from links whose @lengths are known already. */
IdealDistances *ideal_distances_over (SmapMatrix *lengths, IdealKind kind);
void ideal_distances_free (IdealDistances *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (IdealDistances, ideal_distances_free)

/* Each link's own length, in the shape of the ties. */
SmapMatrix *ideal_distances_lengths (const IdealDistances *self);

/* Fills @distances, one for each item: 0 for @source, INFINITY where no path leads (never by
 * similarity), else positive. Any thread may call it. Cost: O(m + n log n) for m links. */
void ideal_distances_from (const IdealDistances *self, guint source, float *distances);
