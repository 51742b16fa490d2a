/* Products with B = M - u vᵀ, for a sparse M. The second part centres M without filling it in. */
#pragma once

#include <smap.h>

typedef struct {
  SmapMatrix *matrix;
  const double *u, *v; /* one for each row, and one for each column */
} Operator;

/* @vectors are @n_vectors of B's row length, one after another, and so is @result = Bᵀ B vectors.
 */
gboolean operator_apply_twice (const Operator *self, const double *vectors, guint n_vectors,
                               double *result, SmapJob *job, GError **error);

/* @result = B vectors, row after row, each row @stride long. */
gboolean operator_apply (const Operator *self, const double *vectors, guint n_vectors,
                         float *result, guint stride, SmapJob *job, GError **error);
