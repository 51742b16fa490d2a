/* Keeps neighbours by Guttman's rank images (1968): the label that was r-th nearest should lie at
 * the distance of the one that now is. That asks for no particular distances, so a crowded part is
 * free to grow, but not to mix. O(n (k² + log n)). */

#include "ranks.h"

#include "common/plane/nearest.h"

#define N_RANKS 14

Ranks *
ranks_new (const Placement *placement)
{
  Ranks *self = g_new (Ranks, 1);
  self->k = MIN (N_RANKS, placement->length - 1);
  self->nearest = plane_nearest (placement->centres, placement->length, self->k);
  return self;
}

void
ranks_free (Ranks *self)
{
  g_free (self->nearest);
  g_free (self);
}

static inline void
pull (const SmapPoint *centres, guint a, guint b, double ideal_distance, double weight,
      SmapPoint *moves)
{
  double distance = plane_distance (centres[a], centres[b]);
  if (distance == 0)
    return;
  /* A neighbour that is lost beyond recall must not outweigh the rest. */
  double share = weight * MIN (distance - ideal_distance, ideal_distance) / distance;
  SmapPoint move = { share * (centres[b].x - centres[a].x), share * (centres[b].y - centres[a].y) };
  moves[a] = (SmapPoint){ moves[a].x + move.x, moves[a].y + move.y };
  moves[b] = (SmapPoint){ moves[b].x - move.x, moves[b].y - move.y };
}

void
ranks_restoring_moves (const Ranks *self, const Placement *placement, SmapPoint *moves)
{
  const SmapPoint *centres = placement->centres;
  guint k = self->k;
  g_autofree guint *nearest = plane_nearest (centres, placement->length, k);
  g_autofree guint *wanted_by = g_new0 (guint, placement->length);
  memset (moves, 0, placement->length * sizeof *moves);
  for (guint i = 0; i < placement->length; i++) {
    const guint *before = self->nearest + (gsize) i * k, *now = nearest + (gsize) i * k;
    double reach = 0;
    for (guint rank = 0; rank < k; rank++) {
      reach = plane_distance (centres[i], centres[now[rank]]);
      pull (centres, i, before[rank], reach, 0.5 / k, moves);
      wanted_by[before[rank]] = i + 1;
    }
    for (guint rank = 0; rank < k; rank++)
      if (wanted_by[now[rank]] != i + 1)
        pull (centres, i, now[rank], reach, 0.5 / k, moves);
  }
}
