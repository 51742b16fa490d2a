/* j belongs to i's neighbourhood to the degree exp (-(d_ij - rho_i) / sigma_i), where rho_i is the
 * distance to i's nearest, and sigma_i makes the degrees add up to log2 of the number of
 * neighbours. The two directions are joined as a fuzzy union: u + v - u v. */
#include "memberships.h"

/* Keeps a far neighbour from dropping out, which could cut the graph in two. */
#define LEAST_DEGREE 1e-12F

static double
fill_degrees (SmapRow row, double rho, double sigma, float *degrees)
{
  double total = 0;
  for (guint k = 0; k < row.length; k++)
    total += degrees[k] = fmaxf (expf ((rho - row.values[k]) / sigma), LEAST_DEGREE);
  return total;
}

static void
calibrate (SmapRow row, double wanted, float *degrees)
{
  double rho = INFINITY, mean = 0;
  for (guint k = 0; k < row.length; k++) {
    rho = MIN (rho, row.values[k]);
    mean += (double) row.values[k] / row.length;
  }
  double low = 1e-3 * mean, high = 1e3 * mean;
  for (guint attempt = 0; attempt < 16; attempt++) {
    double sigma = sqrt (low * high);
    *(fill_degrees (row, rho, sigma, degrees) > wanted ? &high : &low) = sigma;
  }
}

static double
value_at (SmapRow row, guint column, guint *next)
{
  return *next < row.length && row.columns[*next] == column ? row.values[(*next)++] : 0;
}

SmapMatrix *
memberships_of (SmapMatrix *distances, int n_neighbours)
{
  guint n = smap_matrix_n_rows (distances);
  g_autofree float *degrees = g_new0 (float, n + 1);
  g_autoptr (SmapMatrix) outward = smap_matrix_new (n);
  for (guint i = 0; i < n; i++) {
    SmapRow row = smap_matrix_row (distances, i);
    calibrate (row, log2 (n_neighbours), degrees);
    smap_matrix_append_row (outward, row.columns, degrees, row.length);
  }

  g_autoptr (SmapMatrix) inward = smap_matrix_transpose (outward);
  g_autofree guint *columns = g_new0 (guint, n + 1);
  SmapMatrix *joined = smap_matrix_new (n);
  for (guint i = 0; i < n; i++) {
    SmapRow out = smap_matrix_row (outward, i), in = smap_matrix_row (inward, i);
    guint length = 0;
    for (guint a = 0, b = 0; a < out.length || b < in.length; length++) {
      columns[length] =
          MIN (a < out.length ? out.columns[a] : n, b < in.length ? in.columns[b] : n);
      double u = value_at (out, columns[length], &a), v = value_at (in, columns[length], &b);
      degrees[length] = u + v - u * v;
    }
    smap_matrix_append_row (joined, columns, degrees, length);
  }
  return joined;
}
