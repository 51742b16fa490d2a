/* k-means: k centres that make the sum of squared distances to the nearest centre small.
 *
 * Lloyd's algorithm gives each vector to its nearest centre and moves each centre to the mean of
 * its vectors, until nothing changes. The first centres are drawn by k-means++: each is a vector,
 * with odds in proportion to its squared distance from those already drawn. The best of several
 * starts is kept.
 *
 * Lloyd 1982; Arthur and Vassilvitskii 2007. An iteration costs k times the non-zero values.
 */
#include "common/neighbours/rows.h"
#include "common/subjects/subjects.h"

typedef struct {
  int clusters;
  Space space;
  Normalise normalise;
  int iterations;
  int starts;
} Params;

static const SmapParam params[] = {
  SUBJECTS_PARAMS (Params),
  SMAP_INT (Params, iterations, "The most iterations from each start", .initial = 100, .min = 1),
  SMAP_INT (Params, starts, "How many random starts to try", .initial = 10, .min = 1),
};

typedef struct {
  SmapMatrix *rows;
  guint n_rows, n_columns, k;
  const double *row_squares;
  double *centres; /* column after column, so that one pass over a sparse row serves them all */
  double *centre_squares;
  guint first, last; /* the centres that assign_rows() tries */
  guint *nearest;
  double *distances; /* squared, to the nearest */
} Means;

static void
assign_rows (guint begin, guint end, gpointer data)
{
  Means *means = data;
  g_autofree double *products = g_new0 (double, means->k);
  for (guint r = begin; r < end; r++) {
    SmapRow row = smap_matrix_row (means->rows, r);
    for (guint i = 0; i < row.length; i++) {
      const double *column = means->centres + (gsize) row.columns[i] * means->k;
      for (guint c = means->first; c <= means->last; c++)
        products[c] += row.values[i] * column[c];
    }
    for (guint c = means->first; c <= means->last; c++) {
      double distance = MAX (0, means->row_squares[r] + means->centre_squares[c] - 2 * products[c]);
      if (c == 0 || distance < means->distances[r]) {
        means->distances[r] = distance;
        means->nearest[r] = c;
      }
      products[c] = 0;
    }
  }
}

/* Tries these centres for every row. Unless the first is 0, a row keeps a nearer one that it has.
 */
static gboolean
assign (Means *means, guint first, guint last, SmapJob *job, GError **error)
{
  means->first = first;
  means->last = last;
  return smap_job_parallel (job, means->n_rows, 2048, assign_rows, means, error);
}

static double
inertia (const Means *means)
{
  double sum = 0;
  for (guint r = 0; r < means->n_rows; r++)
    sum += means->distances[r];
  return sum;
}

static guint
draw_distant_row (const Means *means, SmapRandom *random)
{
  double left = smap_random_uniform (random) * inertia (means);
  guint r = 0;
  for (; r + 1 < means->n_rows && left >= means->distances[r]; r++)
    left -= means->distances[r];
  return r;
}

static gboolean
draw_centres (Means *means, SmapRandom *random, SmapJob *job, GError **error)
{
  memset (means->centres, 0, (gsize) means->n_columns * means->k * sizeof (double));
  for (guint c = 0; c < means->k; c++) {
    guint r = c == 0 ? smap_random_below (random, means->n_rows) : draw_distant_row (means, random);
    SmapRow row = smap_matrix_row (means->rows, r);
    for (guint i = 0; i < row.length; i++)
      means->centres[(gsize) row.columns[i] * means->k + c] = row.values[i];
    means->centre_squares[c] = means->row_squares[r];
    if (!assign (means, c, c, job, error))
      return FALSE;
  }
  return TRUE;
}

/* A centre that has lost all its rows drops out. */
static void
move_centres (Means *means)
{
  guint k = means->k;
  g_autofree guint *sizes = g_new0 (guint, k);
  memset (means->centres, 0, (gsize) means->n_columns * k * sizeof (double));
  for (guint r = 0; r < means->n_rows; r++) {
    SmapRow row = smap_matrix_row (means->rows, r);
    sizes[means->nearest[r]]++;
    for (guint i = 0; i < row.length; i++)
      means->centres[(gsize) row.columns[i] * k + means->nearest[r]] += row.values[i];
  }
  for (guint c = 0; c < k; c++)
    means->centre_squares[c] = sizes[c] > 0 ? 0 : INFINITY;
  for (gsize column = 0; column < means->n_columns; column++)
    for (guint c = 0; c < k; c++) {
      double mean = means->centres[column * k + c] /= MAX (sizes[c], 1);
      means->centre_squares[c] += mean * mean;
    }
}

static gboolean
lloyd (Means *means, int iterations, SmapJob *job, GError **error)
{
  gsize size = means->n_rows * sizeof (guint);
  for (int iteration = 0; iteration < iterations; iteration++) {
    g_autofree guint *before = g_memdup2 (means->nearest, size);
    move_centres (means);
    if (!assign (means, 0, means->k - 1, job, error))
      return FALSE;
    if (memcmp (before, means->nearest, size) == 0)
      break;
  }
  return TRUE;
}

static SmapClusters *
cluster (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (Subjects) subjects = subjects_choose (data, p->space, p->normalise, job, error);
  if (!subjects)
    return NULL;
  guint n = smap_matrix_n_rows (subjects->rows), k = MIN ((guint) p->clusters, n);
  guint n_columns = smap_matrix_n_columns (subjects->rows);
  if (n == 0)
    return smap_clusters_new (NULL, 0);
  g_autofree double *centres = g_try_new (double, (gsize) n_columns *k + 1);
  if (!centres)
    return smap_fail (error, SMAP_ERROR_FAILED,
                      "there is not enough memory for %u centres: lower 'clusters'", k);
  g_autofree double *row_squares = rows_sums_of_squares (subjects->rows);
  g_autofree double *centre_squares = g_new0 (double, k);
  g_autofree double *distances = g_new0 (double, n);
  g_autofree guint *nearest = g_new0 (guint, n);
  g_autofree guint *best = g_new0 (guint, n);
  Means means = { .rows = subjects->rows,
                  .n_rows = n,
                  .n_columns = n_columns,
                  .k = k,
                  .row_squares = row_squares,
                  .centres = centres,
                  .centre_squares = centre_squares,
                  .nearest = nearest,
                  .distances = distances };

  double least = INFINITY;
  for (int start = 0; start < p->starts; start++) {
    SmapRandom random = smap_job_random (job, start);
    if (!smap_job_continue (job, (double) start / p->starts, error) ||
        !draw_centres (&means, &random, job, error) || !lloyd (&means, p->iterations, job, error))
      return NULL;
    if (inertia (&means) < least) {
      least = inertia (&means);
      memcpy (best, nearest, n * sizeof (guint));
    }
  }
  return subjects_clusters (subjects, best);
}

SMAP_DEFINE_CLUSTERING (Params, params, cluster, .needs_any = SMAP_FEATURES | SMAP_POSITIONS,
                        .summary = "Groups the items around a given number of centres",
                        .reference = "Lloyd 1982; Arthur and Vassilvitskii 2007")
