/* Principal components analysis (Pearson 1901, Hotelling 1933) projects the items' features on the
 * two directions in which they vary most: the leading singular vectors of the centred matrix.
 * Cost: linear in the non-zero features. */
#include "common/algebra/svd.h"
#include "common/embedding/vectors.h"

typedef struct {
  Normalise normalise;
} Params;

static const SmapParam params[] = {
  NORMALISE_PARAM (Params),
};

static SmapPositions *
reduce (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (SmapMatrix) vectors = vectors_of (smap_dataset_features (data), p->normalise);
  SvdOptions options = { .rank = 2, .iterations = 30, .centre = TRUE };
  g_autoptr (Svd) svd = svd_compute (vectors, options, job, error);
  if (!svd)
    return NULL;
  guint n = smap_matrix_n_rows (vectors);
  g_autofree SmapPoint *points = g_new (SmapPoint, n + 1);
  for (guint i = 0; i < n; i++)
    points[i] = (SmapPoint){ svd->coordinates[2 * i], svd->coordinates[2 * i + 1] };
  return smap_positions_new (points, n);
}

SMAP_DEFINE_REDUCTION (Params, params, reduce, .needs = SMAP_FEATURES,
                       .summary = "Projects the features on their two principal components",
                       .reference = "Jolliffe 2002")
