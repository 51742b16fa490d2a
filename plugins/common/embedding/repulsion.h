/* The repulsion between all pairs of points, approximated by a tree. */
#pragma once

#include <smap.h>

typedef struct {
  float x, y;
} Vector;

typedef enum {
  REPULSION_STUDENT,          /* t-SNE's: k^2 d, where k = 1 / (1 + d^2) */
  REPULSION_INVERSE_DISTANCE, /* a spring embedder's: 1 / d */
} RepulsionLaw;

typedef struct Repulsion Repulsion;

Repulsion *repulsion_new (guint n_points, RepulsionLaw law);
void repulsion_free (Repulsion *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Repulsion, repulsion_free)

/* Sets the force on each point and, unless it is NULL, t-SNE's @kernel_sum of k over all i != j. */
gboolean repulsion_compute (Repulsion *self, const Vector *points, Vector *forces,
                            double *kernel_sum, SmapJob *job, GError **error);

/* The points of the last call, in an order that keeps near ones together. From now on they are
 * numbered in that order. */
guint *repulsion_renumber (Repulsion *self);
