/* p(j|i) is proportional to exp (-beta_i cost_ij), with beta_i set so that the distribution has the
 * wanted perplexity. Between features the cost is the squared distance. On a link it is -log weight
 * and beta_i is at least 1, so p(j|i) follows the weights, and is only made sharper for an item
 * with more links than the perplexity allows. */
#include "affinities.h"

/* Fills @shares and returns their entropy. The least cost is 0. */
static double
distribute (const double *costs, guint length, double beta, double *shares)
{
  double total = 0, mean_cost = 0;
  for (guint k = 0; k < length; k++)
    total += shares[k] = exp (-beta * costs[k]);
  for (guint k = 0; k < length; k++) {
    shares[k] /= total;
    mean_cost += shares[k] * costs[k];
  }
  return log (total) + beta * mean_cost;
}

static void
calibrate (double *costs, guint length, double perplexity, double least_beta, double *shares)
{
  double least = INFINITY, most = -INFINITY;
  for (guint k = 0; k < length; k++) {
    least = MIN (least, costs[k]);
    most = MAX (most, costs[k]);
  }
  for (guint k = 0; k < length; k++)
    costs[k] -= least;
  if (distribute (costs, length, least_beta, shares) <= log (perplexity) || most <= least)
    return;
  double low = least_beta, high = INFINITY, beta = least_beta + 1 / (most - least);
  for (guint attempt = 0; attempt < 40; attempt++) {
    double excess = distribute (costs, length, beta, shares) - log (perplexity);
    if (fabs (excess) < 1e-3)
      return;
    *(excess > 0 ? &low : &high) = beta;
    beta = isinf (high) ? 2 * beta : (low + high) / 2;
  }
}

SmapMatrix *
affinities_of (SmapDataset *data, double perplexity, Normalise normalise, SmapJob *job,
               GError **error)
{
  SmapNetwork *network = smap_dataset_network (data);
  g_autoptr (SmapMatrix) nearest = network
                                       ? links_as_nearest (network, job)
                                       : vectors_nearest (smap_dataset_features (data), normalise,
                                                          (int) (3 * perplexity), job, error);
  if (!nearest)
    return NULL;
  guint n = smap_matrix_n_rows (nearest);
  g_autoptr (SmapNetwork) conditional = smap_network_new (n, TRUE);
  g_autofree double *costs = g_new (double, n);
  g_autofree double *shares = g_new (double, n);
  for (guint i = 0; i < n; i++) {
    if (i % 4096 == 0 && !smap_job_continue (job, -1, error))
      return NULL;
    SmapRow row = smap_matrix_row (nearest, i);
    for (guint k = 0; k < row.length; k++)
      costs[k] = row.values[k];
    calibrate (costs, row.length, perplexity, network ? 1 : 0, shares);
    for (guint k = 0; k < row.length; k++)
      smap_network_add (conditional, i, row.columns[k], MAX (shares[k], 1e-12));
  }
  return smap_network_to_adjacency (conditional);
}
