/* The truncated singular value decomposition A ≈ U Σ Vᵀ of a sparse matrix. */
#pragma once

#include <smap.h>

typedef struct {
  guint rank;
  guint iterations; /* 5 suit latent semantic analysis; 30 settle even close singular values */
  gboolean centre;  /* takes off each column's mean, which gives principal components */
} SvdOptions;

/* Both always have the rank that was asked for: beyond the matrix's own rank they are zero. */
typedef struct {
  double *singular_values; /* Σ, falling */
  float *coordinates;      /* U Σ, row after row. Each axis's farthest value is positive. */
} Svd;

Svd *svd_compute (SmapMatrix *matrix, SvdOptions options, SmapJob *job, GError **error);
void svd_free (Svd *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Svd, svd_free)
