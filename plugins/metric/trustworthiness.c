/* Trustworthiness: whether items that are near on the map are near in their features too.
 *
 *   T = 1 - 2 / (n k (2n - 3k - 1))  sum over i, and j among i's k nearest, of  max (0, r_ij - k)
 *
 * where r_ij is j's rank among all items by the cosine of its features with i's. Items that tie, as
 * all do that share nothing with i, take their mean rank.
 *
 * Venna and Kaski 2001. Ranking for one item takes a pass over all, so i runs over a sample.
 */
#include "common/neighbours/products.h"
#include "common/neighbours/rows.h"
#include "common/quality/sample.h"
#include "common/quality/vicinity.h"

typedef struct {
  int neighbours;
  int sample;
} Params;

static const SmapParam params[] = { VICINITY_PARAM (Params), SAMPLE_PARAM (Params) };

static const SmapFigure figures[] = {
  { "trustworthiness", SMAP_HIGHER_IS_BETTER,
    "1 if each item's nearest on the map are its nearest by features, about 0.5 by chance; from a "
    "sample on large maps" },
  { NULL },
};

typedef struct {
  SmapMatrix *rows, *transpose;
  const Vicinity *vicinity;
  const guint *sample;
  double *penalties; /* for each of the sample */
} Ranking;

static double
rank_of (guint other, guint item, const double *cosines, guint n_items)
{
  guint n_nearer = 0, n_tied = 0;
  for (guint i = 0; i < n_items; i++) {
    n_nearer += i != item && cosines[i] > cosines[other];
    n_tied += i != item && cosines[i] == cosines[other];
  }
  return n_nearer + (n_tied + 1) / 2.0;
}

static void
penalise (guint begin, guint end, gpointer data)
{
  const Ranking *ranking = data;
  guint n = ranking->vicinity->n_items, k = ranking->vicinity->k;
  g_autofree double *cosines = g_new (double, n);
  for (guint s = begin; s < end; s++) {
    guint item = ranking->sample[s];
    find_all_products (smap_matrix_row (ranking->rows, item), ranking->transpose, cosines);
    for (guint i = 0; i < k; i++)
      ranking->penalties[s] +=
          fmax (0, rank_of (vicinity_of (ranking->vicinity, item)[i], item, cosines, n) - k);
  }
}

static gboolean
measure (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapPositions *positions = smap_dataset_positions (data);
  guint n = smap_positions_length (positions), k = p->neighbours, n_sampled = 0;
  if (2 * k >= n) {
    smap_job_warn (job, "trustworthiness needs more than twice as many items as 'neighbours'");
    smap_job_report (job, "trustworthiness", NAN);
    return smap_job_continue (job, 1, error);
  }
  g_auto (Vicinity) vicinity = vicinity_find (positions, k);
  g_autoptr (SmapMatrix) rows = rows_at_unit_length (smap_dataset_features (data));
  g_autoptr (SmapMatrix) transpose = smap_matrix_transpose (rows);
  g_autofree guint *sample = sample_draw (n, p->sample, job, &n_sampled);
  g_autofree double *penalties = g_new0 (double, n_sampled);
  Ranking ranking = { rows, transpose, &vicinity, sample, penalties };
  if (!smap_job_parallel (job, n_sampled, 16, penalise, &ranking, error))
    return FALSE;

  double penalty = 0;
  for (guint s = 0; s < n_sampled; s++)
    penalty += penalties[s];
  smap_job_report (job, "trustworthiness",
                   1 - 2 * penalty / ((double) n_sampled * k * (2.0 * n - 3.0 * k - 1)));
  return TRUE;
}

SMAP_DEFINE_METRIC (Params, params, measure, .needs = SMAP_FEATURES | SMAP_POSITIONS,
                    .figures = figures,
                    .summary = "Measures whether neighbours on the map have similar features",
                    .reference = "Venna and Kaski 2001")
