/* Pearson's correlation between the items' features: the cosine, once each item's mean is taken
 * off. For topics it says whether records with much of one have much of the other. Only positive
 * correlations make links.
 *
 * Pearson 1895. Costs as much as the cosine; items² where some features are negative. */
#include "common/neighbours/neighbours.h"
#include "common/neighbours/rows.h"

typedef struct {
  int neighbours;
  double threshold;
} Params;

static const SmapParam params[] = {
  PRUNING_PARAMS (Params, 8),
};

/* A correlation below this is the rounding error of one that is 0. */
#define LEAST_CORRELATION 1e-6

static SmapMatrix *
centre_rows (SmapMatrix *rows)
{
  guint n_columns = smap_matrix_n_columns (rows);
  g_autofree double *sums = rows_sums (rows);
  g_autofree float *values = g_new (float, (gsize) smap_matrix_n_rows (rows) * n_columns + 1);
  for (gsize i = 0; i < smap_matrix_n_rows (rows); i++) {
    SmapRow row = smap_matrix_row (rows, i);
    for (guint column = 0, k = 0; column < n_columns; column++) {
      double value = k < row.length && row.columns[k] == column ? row.values[k++] : 0;
      values[i * n_columns + column] = (float) (value - sums[i] / n_columns);
    }
  }
  return smap_matrix_new_dense (values, smap_matrix_n_rows (rows), n_columns);
}

/* For rows of unit length, with m = sum / √columns: r = (a·b - ma mb) / √((1 - ma²) (1 - mb²)). */
static double
correlate (double product, guint item, guint partner, gconstpointer data)
{
  const double *m = data;
  double spread = 1 - m[item] * m[item], partner_spread = 1 - m[partner] * m[partner];
  if (spread < LEAST_CORRELATION || partner_spread < LEAST_CORRELATION)
    return 0;
  return MIN (1, (product - m[item] * m[partner]) / sqrt (spread * partner_spread));
}

/* Centring would fill sparse rows in, so their means are allowed for afterwards. Rows with no
 * negative value that share no feature cannot correlate positively, and need never meet. */
static SmapNetwork *
link_sparse (SmapMatrix *features, Pruning pruning, SmapJob *job, GError **error)
{
  g_autoptr (SmapMatrix) rows = rows_at_unit_length (features);
  g_autofree double *m = rows_sums (rows);
  for (guint item = 0; item < smap_matrix_n_rows (rows); item++)
    m[item] /= sqrt (MAX (smap_matrix_n_columns (rows), 1));
  NeighbourSearch search = { .rows = rows,
                             .strength = correlate,
                             .data = m,
                             .every_pair = rows_have_negative_values (rows),
                             .pruning = pruning };
  return link_strongest (&search, job, error);
}

static SmapNetwork *
link_items (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapMatrix *features = smap_dataset_features (data);
  Pruning pruning = { p->neighbours, MAX (p->threshold, LEAST_CORRELATION) };
  gsize n_cells = (gsize) smap_matrix_n_rows (features) * smap_matrix_n_columns (features);
  if (smap_matrix_n_values (features) < n_cells / 4)
    return link_sparse (features, pruning, job, error);
  g_autoptr (SmapMatrix) centred = centre_rows (features);
  return link_by_cosine (centred, pruning, job, error);
}

SMAP_DEFINE_SIMILARITY (Params, params, link_items, .needs = SMAP_ITEMS | SMAP_FEATURES,
                        .summary = "Links items whose features rise and fall together",
                        .reference = "Pearson 1895")
