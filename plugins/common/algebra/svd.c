/* Randomised subspace iteration. Random vectors, a few more than the rank, are multiplied by BᵀB
 * and made orthonormal, again and again, until they span the leading singular vectors; a small
 * eigenproblem within that span then gives those. B is A or Aᵀ, whichever has fewer columns.
 *
 * Halko, Martinsson and Tropp 2011, algorithms 4.4 and 5.3. An iteration costs
 * stored values × rank + shorter side × rank². */
#include "svd.h"

#include "operator.h"

#include <cblas.h>
#include <lapacke.h>

enum {
  EXTRA_VECTORS = 12,
  RANDOM_STREAM = 0x535644,
};

/* An eigenvalue of BᵀB that is this small beside the first is rounding error. */
#define NEGLIGIBLE 1e-14

/* Vectors lie one after another. */
typedef struct {
  int length, width;
  double *basis, *image; /* Q and BᵀB Q */
} Subspace;

static void
subspace_clear (Subspace *self)
{
  g_free (self->basis);
  g_free (self->image);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Subspace, subspace_clear)

static gboolean
check_lapack (int status, GError **error)
{
  if (status != 0)
    smap_fail (error, SMAP_ERROR_FAILED,
               "the singular value decomposition failed (LAPACK status %d); "
               "look for infinite values in the features",
               status);
  return status == 0;
}

static gboolean
orthonormalise_image (Subspace *s, GError **error)
{
  g_autofree double *reflectors = g_new (double, s->width);
  memcpy (s->basis, s->image, sizeof (double) * s->length * s->width);
  return check_lapack (LAPACKE_dgeqrf (LAPACK_COL_MAJOR, s->length, s->width, s->basis, s->length,
                                       reflectors),
                       error) &&
         check_lapack (LAPACKE_dorgqr (LAPACK_COL_MAJOR, s->length, s->width, s->width, s->basis,
                                       s->length, reflectors),
                       error);
}

static gboolean
find_subspace (const Operator *b, SvdOptions options, Subspace *s, SmapJob *job, GError **error)
{
  s->length = (int) smap_matrix_n_columns (b->matrix);
  s->width = (int) MIN ((guint) s->length, options.rank + EXTRA_VECTORS);
  gsize size = (gsize) s->length * s->width;
  s->basis = g_new (double, size);
  s->image = g_new (double, size);
  SmapRandom random = smap_job_random (job, RANDOM_STREAM);
  for (gsize i = 0; i < size; i++)
    s->image[i] = smap_random_uniform (&random) - 0.5;

  /* As many vectors as dimensions span everything from the start. */
  guint iterations = s->width == s->length ? 0 : options.iterations;
  for (guint iteration = 0; iteration <= iterations; iteration++)
    if (!orthonormalise_image (s, error) ||
        !operator_apply_twice (b, s->basis, s->width, s->image, job, error))
      return FALSE;
  return TRUE;
}

/* The eigenvectors of Qᵀ BᵀB Q, by falling eigenvalue, and their singular values. Sets @rank to how
 * many of them are more than rounding error. */
static double *
solve_within (const Subspace *s, guint *rank, double *singular_values, GError **error)
{
  int width = s->width;
  g_autofree double *vectors = g_new (double, (gsize) width *width);
  g_autofree double *values = g_new (double, width);
  /* LAPACK sorts by rising value, so it is given the negative. */
  cblas_dgemm (CblasColMajor, CblasTrans, CblasNoTrans, width, width, s->length, -1, s->basis,
               s->length, s->image, s->length, 0, vectors, width);
  if (!check_lapack (LAPACKE_dsyev (LAPACK_COL_MAJOR, 'V', 'U', width, vectors, width, values),
                     error))
    return NULL;
  guint found = 0;
  for (; found < MIN (*rank, (guint) width) && -values[found] > NEGLIGIBLE * fabs (values[0]);
       found++)
    singular_values[found] = sqrt (-values[found]);
  *rank = found;
  return g_steal_pointer (&vectors);
}

/* U Σ = A V. Where B is Aᵀ, that is the image of U, over Σ. */
static gboolean
decompose (const Operator *b, gboolean transposed, SvdOptions options, Svd *svd, SmapJob *job,
           GError **error)
{
  g_auto (Subspace) s = { 0 };
  if (!find_subspace (b, options, &s, job, error))
    return FALSE;
  guint rank = options.rank;
  g_autofree double *rotation = solve_within (&s, &rank, svd->singular_values, error);
  if (!rotation || rank == 0)
    return rotation != NULL;
  g_autofree double *axes = g_new (double, (gsize) s.length *rank);
  cblas_dgemm (CblasColMajor, CblasNoTrans, CblasNoTrans, s.length, (int) rank, s.width, 1,
               transposed ? s.image : s.basis, s.length, rotation, s.width, 0, axes, s.length);
  if (!transposed)
    return operator_apply (b, axes, rank, svd->coordinates, options.rank, job, error);
  for (gsize row = 0; row < (gsize) s.length; row++)
    for (gsize axis = 0; axis < rank; axis++)
      svd->coordinates[row * options.rank + axis] =
          (float) (axes[axis * s.length + row] / svd->singular_values[axis]);
  return TRUE;
}

/* A singular vector's sign is arbitrary. Fixing it keeps a map from flipping with the seed. */
static void
settle_signs (float *coordinates, gsize n_rows, guint rank)
{
  g_autofree float *farthest = g_new0 (float, rank);
  for (gsize i = 0; i < n_rows * rank; i++)
    if (fabsf (coordinates[i]) > fabsf (farthest[i % rank]))
      farthest[i % rank] = coordinates[i];
  for (gsize i = 0; i < n_rows * rank; i++)
    if (farthest[i % rank] < 0)
      coordinates[i] = 0 - coordinates[i];
}

static double *
column_means (SmapMatrix *matrix)
{
  double *means = g_new0 (double, smap_matrix_n_columns (matrix));
  for (guint i = 0; i < smap_matrix_n_rows (matrix); i++) {
    SmapRow row = smap_matrix_row (matrix, i);
    for (guint k = 0; k < row.length; k++)
      means[row.columns[k]] += row.values[k];
  }
  for (guint column = 0; column < smap_matrix_n_columns (matrix); column++)
    means[column] /= smap_matrix_n_rows (matrix);
  return means;
}

Svd *
svd_compute (SmapMatrix *matrix, SvdOptions options, SmapJob *job, GError **error)
{
  guint n_rows = smap_matrix_n_rows (matrix), n_columns = smap_matrix_n_columns (matrix);
  g_autoptr (Svd) svd = g_new (Svd, 1);
  svd->singular_values = g_new0 (double, options.rank + 1);
  svd->coordinates = g_new0 (float, (gsize) n_rows *options.rank + 1);
  if (n_rows == 0 || n_columns == 0 || options.rank == 0)
    return g_steal_pointer (&svd);

  g_autofree double *means = options.centre ? column_means (matrix) : g_new0 (double, n_columns);
  g_autofree double *ones = g_new (double, n_rows);
  for (guint row = 0; row < n_rows; row++)
    ones[row] = 1;
  g_autoptr (SmapMatrix) transpose = n_rows < n_columns ? smap_matrix_transpose (matrix) : NULL;
  Operator b = transpose ? (Operator){ transpose, means, ones } : (Operator){ matrix, ones, means };
  if (!decompose (&b, transpose != NULL, options, svd, job, error))
    return NULL;
  settle_signs (svd->coordinates, n_rows, options.rank);
  return g_steal_pointer (&svd);
}

void
svd_free (Svd *self)
{
  g_free (self->singular_values);
  g_free (self->coordinates);
  g_free (self);
}
