/* Latent semantic analysis. The items × features matrix is replaced by its best approximation of
 * low rank, U Σ Vᵀ, and items are compared by the cosine of their rows of U Σ. So two items can be
 * alike without sharing a feature, if their features keep the same company.
 *
 * Deerwester, Dumais, Furnas, Landauer and Harshman 1990. The decomposition is linear in the stored
 * values; the search for neighbours costs items² × dimensions up to 30,000 items, and beyond that
 * is approximate and costs items^1.5 × dimensions. */
#include "common/algebra/svd.h"
#include "common/neighbours/neighbours.h"
#include "common/neighbours/rows.h"

typedef struct {
  int dimensions;
  int iterations;
  int neighbours;
  double threshold;
} Params;

static const SmapParam params[] = {
  SMAP_INT (Params, dimensions, "How many singular vectors to keep; fewer give broader themes",
            .initial = 100, .min = 1, .max = 2000),
  SMAP_INT (Params, iterations, "Rounds of the decomposition; more make its last vectors exact",
            .initial = 5, .min = 1),
  PRUNING_PARAMS (Params, 8),
};

/* A cosine below this is the rounding error of one that is 0. */
#define LEAST_COSINE 1e-5

/* An item that keeps less of its length than this lies outside the dimensions that were kept. */
#define LEAST_SHARE_KEPT 1e-4

static SmapMatrix *
latent_rows (SmapMatrix *features, const Params *p, SmapJob *job, GError **error)
{
  guint n_items = smap_matrix_n_rows (features);
  guint rank = MIN ((guint) p->dimensions, MIN (n_items, smap_matrix_n_columns (features)));
  g_autoptr (Svd) svd =
      svd_compute (features, (SvdOptions){ .rank = rank, .iterations = p->iterations }, job, error);
  if (!svd)
    return NULL;
  g_autofree double *sums_of_squares = rows_sums_of_squares (features);
  for (gsize item = 0; item < n_items; item++) {
    float *row = svd->coordinates + item * rank;
    double kept = 0;
    for (guint axis = 0; axis < rank; axis++)
      kept += (double) row[axis] * row[axis];
    /* At unit length the rows need not be copied for the search. */
    gboolean is_outside = sqrt (kept) <= LEAST_SHARE_KEPT * sqrt (sums_of_squares[item]);
    for (guint axis = 0; axis < rank; axis++)
      row[axis] = is_outside ? 0 : (float) (row[axis] / sqrt (kept));
  }
  return smap_matrix_new_dense (svd->coordinates, n_items, rank);
}

static SmapNetwork *
link_items (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (SmapMatrix) latent = latent_rows (smap_dataset_features (data), p, job, error);
  if (!latent)
    return NULL;
  Pruning pruning = { p->neighbours, MAX (p->threshold, LEAST_COSINE) };
  return link_by_cosine (latent, pruning, job, error);
}

SMAP_DEFINE_SIMILARITY (Params, params, link_items, .needs = SMAP_ITEMS | SMAP_FEATURES,
                        .summary = "Links items that are alike in the features' main themes",
                        .reference = "Deerwester et al. 1990")
