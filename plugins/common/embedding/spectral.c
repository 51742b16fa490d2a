/* Laplacian eigenmaps (Belkin and Niyogi 2003): the axes are the two leading eigenvectors, after
 * the constant one, of the random walk D^-1 W. They are found by subspace iteration with Chebyshev
 * polynomials, which needs about the square root of the power method's steps.
 * Cost: ROUNDS x DEGREE passes over the links. */
#include "spectral.h"

#define ROUNDS 8
#define DEGREE 12

typedef struct {
  SmapMatrix *ties;
  guint n;
  double *strength;
  SmapPoint *current, *previous;
  double gain, shift, memory;
} Walk;

/* previous = gain (D^-1 W - shift) current - memory previous */
static void
step_block (guint begin, guint end, gpointer data)
{
  const Walk *walk = data;
  for (guint i = begin; i < end; i++) {
    SmapRow row = smap_matrix_row (walk->ties, i);
    SmapPoint sum = { 0, 0 }, own = walk->current[i], *out = &walk->previous[i];
    for (guint k = 0; k < row.length; k++) {
      sum.x += row.values[k] * walk->current[row.columns[k]].x;
      sum.y += row.values[k] * walk->current[row.columns[k]].y;
    }
    out->x = walk->gain * (sum.x / walk->strength[i] - walk->shift * own.x) - walk->memory * out->x;
    out->y = walk->gain * (sum.y / walk->strength[i] - walk->shift * own.y) - walk->memory * out->y;
  }
}

static gboolean
step (Walk *walk, double gain, double shift, double memory, SmapJob *job, GError **error)
{
  walk->gain = gain;
  walk->shift = shift;
  walk->memory = memory;
  return smap_job_parallel (job, walk->n, 2048, step_block, walk, error);
}

/* Gram-Schmidt on 1, x and y, with each item weighted by its strength. */
static void
orthonormalise (const Walk *walk)
{
  SmapPoint *points = walk->current;
  double total = 0, x = 0, y = 0, xx = 0, xy = 0, yy = 0;
  for (guint i = 0; i < walk->n; i++) {
    total += walk->strength[i];
    x += walk->strength[i] * points[i].x;
    y += walk->strength[i] * points[i].y;
  }
  for (guint i = 0; i < walk->n; i++) {
    points[i] = (SmapPoint){ points[i].x - x / total, points[i].y - y / total };
    xx += walk->strength[i] * points[i].x * points[i].x;
    xy += walk->strength[i] * points[i].x * points[i].y;
  }
  for (guint i = 0; i < walk->n; i++) {
    points[i].y -= xx > 0 ? xy / xx * points[i].x : 0;
    yy += walk->strength[i] * points[i].y * points[i].y;
  }
  for (guint i = 0; i < walk->n; i++) {
    points[i].x *= xx > 0 ? sqrt (total / xx) : 0;
    points[i].y *= yy > 0 ? sqrt (total / yy) : 0;
  }
}

/* Damps the eigenvalues from -1 to the second axis's Rayleigh quotient, and amplifies the rest. */
static gboolean
filter (Walk *walk, SmapJob *job, GError **error)
{
  if (!step (walk, 1, 0, 0, job, error))
    return FALSE;
  double total = 0, product = 0;
  for (guint i = 0; i < walk->n; i++) {
    total += walk->strength[i];
    product += walk->strength[i] * walk->current[i].y * walk->previous[i].y;
  }
  double cut = MAX (product / total, 0) - 0.01;
  for (guint degree = 0; degree < DEGREE; degree++) {
    if (!step (walk, (degree ? 4 : 2) / (cut + 1), (cut - 1) / 2, degree > 0, job, error))
      return FALSE;
    SmapPoint *newest = walk->previous;
    walk->previous = walk->current;
    walk->current = newest;
  }
  return TRUE;
}

gboolean
spectral_start (Component *component, double deviation, GError **error)
{
  guint n = component->n_items;
  g_autofree double *strength = g_new0 (double, n);
  g_autofree SmapPoint *buffers = g_new0 (SmapPoint, 2 * (gsize) n);
  Walk walk = { component->ties, n, strength, buffers, buffers + n };
  for (guint i = 0; i < n; i++) {
    SmapRow row = smap_matrix_row (component->ties, i);
    for (guint k = 0; k < row.length; k++)
      strength[i] += row.values[k];
    walk.current[i].x = smap_random_normal (&component->random);
    walk.current[i].y = smap_random_normal (&component->random);
  }
  orthonormalise (&walk);
  for (guint round = 0; round < ROUNDS; round++) {
    if (!filter (&walk, component->job, error))
      return FALSE;
    orthonormalise (&walk);
  }

  /* An eigenvector can throw a loosely tied group far out, which asinh draws back. The noise parts
   * items that have the same neighbours. */
  for (guint i = 0; i < n; i++) {
    double x = asinh (walk.current[i].x) + 0.01 * smap_random_normal (&component->random);
    double y = asinh (walk.current[i].y) + 0.01 * smap_random_normal (&component->random);
    component->points[i] = (SmapPoint){ deviation * x, deviation * y };
  }
  return TRUE;
}
