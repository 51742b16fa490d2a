/* t-SNE's repulsion between all pairs of points, approximated by a tree. */
#pragma once

#include <smap.h>

typedef struct {
  float x, y;
} Vector;

typedef struct Repulsion Repulsion;

Repulsion *repulsion_new (guint n_points);
void repulsion_free (Repulsion *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Repulsion, repulsion_free)

/* With k_ij = 1 / (1 + |y_i - y_j|^2), sets @forces[i] to the sum over j of k_ij^2 (y_i - y_j), and
 * @kernel_sum to the sum of k_ij over all i != j. */
gboolean repulsion_compute (Repulsion *self, const Vector *points, Vector *forces,
                            double *kernel_sum, SmapJob *job, GError **error);
