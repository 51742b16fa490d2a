#include "matching.h"

#include "common/neighbours/rows.h"

enum {
  BLOCK = 128
};

typedef struct {
  SmapMatrix *vectors, *examples_of_feature;
  guint most;
  guint *chosen; /* for each vector @most examples, the best first */
  float *products;
} Search;

static void
keep_greatest (const float *products, guint length, guint most, guint *chosen, float *kept)
{
  for (guint example = 0; example < length; example++) {
    guint place = most;
    for (; place > 0 && products[example] > kept[place - 1]; place--)
      if (place < most) {
        kept[place] = kept[place - 1];
        chosen[place] = chosen[place - 1];
      }
    if (place < most) {
      kept[place] = products[example];
      chosen[place] = example;
    }
  }
}

static void
search_block (guint begin, guint end, gpointer data)
{
  const Search *search = data;
  guint n_examples = smap_matrix_n_columns (search->examples_of_feature);
  for (gsize i = begin; i < end; i++) {
    g_autofree float *products = g_new0 (float, n_examples + 1);
    SmapRow vector = smap_matrix_row (search->vectors, i);
    for (guint k = 0; k < vector.length; k++) {
      SmapRow examples = smap_matrix_row (search->examples_of_feature, vector.columns[k]);
      for (guint j = 0; j < examples.length; j++)
        products[examples.columns[j]] += vector.values[k] * examples.values[j];
    }
    keep_greatest (products, n_examples, search->most, search->chosen + i * search->most,
                   search->products + i * search->most);
  }
}

SmapMatrix *
most_similar (SmapMatrix *vectors, SmapMatrix *examples, guint most, double least, SmapJob *job,
              GError **error)
{
  gsize n_vectors = smap_matrix_n_rows (vectors);
  g_autoptr (SmapMatrix) examples_of_feature = smap_matrix_transpose (examples);
  g_autofree guint *chosen = g_new0 (guint, n_vectors * most + 1);
  g_autofree float *products = g_new0 (float, n_vectors *most + 1);
  Search search = { vectors, examples_of_feature, most, chosen, products };
  if (!smap_job_parallel (job, n_vectors, BLOCK, search_block, &search, error))
    return NULL;
  SmapMatrix *similar = smap_matrix_new (smap_matrix_n_rows (examples));
  for (gsize i = 0; i < n_vectors; i++) {
    const float *best = products + i * most;
    guint length = 0;
    while (length < most && best[length] > 0 && best[length] >= least * best[0])
      length++;
    smap_matrix_append_row (similar, chosen + i * most, best, length);
  }
  return similar;
}

static double
share_of_sum (double value, guint row, guint column, gconstpointer sums)
{
  return value / ((const double *) sums)[row];
}

SmapMatrix *
as_shares (SmapMatrix *matches, gboolean one_item)
{
  if (!one_item) {
    g_autofree double *sums = rows_sums (matches);
    return rows_weighted (matches, share_of_sum, sums);
  }
  SmapMatrix *shares = smap_matrix_new (smap_matrix_n_columns (matches));
  for (guint record = 0; record < smap_matrix_n_rows (matches); record++) {
    SmapRow row = smap_matrix_row (matches, record);
    guint best = 0;
    for (guint k = 1; k < row.length; k++)
      best = row.values[k] > row.values[best] ? k : best;
    smap_matrix_append_row (shares, row.length > 0 ? row.columns + best : NULL, NULL,
                            MIN (row.length, 1));
  }
  return shares;
}
