/* The plane as a fine grid, each cell of which is sea or belongs to a cluster. */
#pragma once

#include <smap.h>

#define SEA G_MAXUINT

typedef struct {
  guint n_items, n_clusters;
  const SmapPoint *points;
  const SmapSize *boxes; /* NULL for bare points */
  const guint *membership;
} Settlement;

typedef struct {
  guint width, height;
  SmapPoint corner;
  double step;
  guint *owners;
  float *distances; /* to the nearest item's box, in cells */
} Ground;

/* The Voronoi cells of the items' boxes, merged by cluster, with their borders rounded off and cut
 * by a coast. The outermost cells are always sea. There must be at least one item. */
Ground *ground_new (const Settlement *settlement, SmapRandom random);
void ground_free (Ground *self);

guint ground_owner_at (const Ground *self, SmapPoint point);

/* Gives @owner the few cells around @point, except those under an item. */
void ground_claim (Ground *self, SmapPoint point, guint owner);

static inline SmapPoint
ground_centre (const Ground *self, guint x, guint y)
{
  return (SmapPoint){ self->corner.x + (x + 0.5) * self->step,
                      self->corner.y + (y + 0.5) * self->step };
}
