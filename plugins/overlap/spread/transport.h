#pragma once

#include <smap.h>

/* An island of unit area about the origin, and how its area is spread along each of several
 * directions. */
typedef struct Island Island;

Island *island_new (double aspect, SmapRandom *random);
void island_free (Island *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Island, island_free)

/* Moves the points, as little as it can, until each has its share of the island. The shares add up
 * to 1. */
gboolean island_fill (const Island *self, SmapPoint *points, const double *shares, guint n_points,
                      guint n_rounds, SmapJob *job, GError **error);
