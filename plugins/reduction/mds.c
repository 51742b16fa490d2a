/* Classical multidimensional scaling (Torgerson 1952). With D the squared ideal distances and J the
 * centring matrix, B = -J D J / 2 holds the inner products of points that have those distances. The
 * axes are B's two leading eigenvectors, each scaled by the root of its eigenvalue.
 *
 * In a large network only the pivots are scaled so, and the other items are placed by their
 * distances from them (de Silva and Tenenbaum 2004). Cost: pivots^3, and a search from each. */
#include "common/embedding/pivots.h"

#include <lapacke.h>

typedef PivotOptions Params;

static const SmapParam params[] = { PIVOT_PARAMS (Params) };

/* B among the pivots. Sets @means to the mean of each row of D. */
static double *
inner_products (const Pivots *pivots, gsize n_items, double *means)
{
  gsize count = pivots->count;
  double *products = g_new0 (double, count *count), mean = 0;
  for (gsize a = 0; a < count; a++)
    for (gsize b = 0; b < count; b++) {
      double distance = pivots->distances[a * n_items + pivots->items[b]];
      products[a * count + b] = distance * distance;
      means[a] += distance * distance / count;
    }
  for (gsize a = 0; a < count; a++)
    mean += means[a] / count;
  for (gsize a = 0; a < count; a++)
    for (gsize b = 0; b < count; b++)
      products[a * count + b] = -(products[a * count + b] - means[a] - means[b] + mean) / 2;
  return products;
}

static gboolean
scale (Component *component, gconstpointer data, GError **error)
{
  g_autoptr (Pivots) pivots = pivots_choose (component, *(const Params *) data, error);
  if (!pivots)
    return FALSE;
  gsize n = component->n_items;
  int count = pivots->count, n_found = 0, support[4];
  g_autofree double *means = g_new0 (double, count);
  g_autofree double *products = inner_products (pivots, n, means);
  g_autofree double *values = g_new0 (double, count);
  g_autofree double *vectors = g_new0 (double, 2 * (gsize) count);
  int status = LAPACKE_dsyevr (LAPACK_COL_MAJOR, 'V', 'I', 'U', count, products, count, 0, 0,
                               count - 1, count, 0, &n_found, values, vectors, count, support);
  if (status != 0 || n_found != 2) {
    smap_fail (error, SMAP_ERROR_FAILED,
               "the eigenvectors were not found (LAPACK status %d); use the reduction 'stress'",
               status);
    return FALSE;
  }

  /* Eigenvalues rise. Items that lie on a line have no second axis, only rounding error. */
  double x_scale = 1 / sqrt (values[1]);
  double y_scale = values[0] > 1e-6 * values[1] ? 1 / sqrt (values[0]) : 0;
  for (int pivot = 0; pivot < count; pivot++)
    for (gsize i = 0; i < n; i++) {
      double distance = pivots->distances[pivot * n + i];
      double product = (means[pivot] - distance * distance) / 2;
      component->points[i].x += product * vectors[count + pivot] * x_scale;
      component->points[i].y += product * vectors[pivot] * y_scale;
    }
  return component_continue (component, 1, error);
}

static SmapPositions *
reduce (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  return place_by_distances (data, p->distances, scale, p, job, error);
}

SMAP_DEFINE_REDUCTION (Params, params, reduce, .needs_any = SMAP_NETWORK | SMAP_FEATURES,
                       .summary = "Fits the ideal distances by classical multidimensional scaling",
                       .reference = "Torgerson 1952; de Silva and Tenenbaum 2004")
