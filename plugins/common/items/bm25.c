#include "bm25.h"

#include "../neighbours/rows.h"

typedef struct {
  double k1, b, mean_length;
  const double *lengths, *idf;
} Okapi;

static double
weigh (double count, guint row, guint column, gconstpointer data)
{
  const Okapi *okapi = data;
  double length_factor = 1 - okapi->b + okapi->b * okapi->lengths[row] / okapi->mean_length;
  return okapi->idf[column] * count * (okapi->k1 + 1) / (count + okapi->k1 * length_factor);
}

SmapMatrix *
bm25_weights (SmapMatrix *counts, double k1, double b)
{
  guint n_rows = smap_matrix_n_rows (counts);
  g_autofree double *lengths = rows_sums (counts);
  g_autofree double *idf = rows_using_each_column (counts);
  for (guint column = 0; column < smap_matrix_n_columns (counts); column++)
    idf[column] = log1p ((n_rows - idf[column] + 0.5) / (idf[column] + 0.5));
  Okapi okapi = { .k1 = k1, .b = b, .lengths = lengths, .idf = idf };
  for (guint row = 0; row < n_rows; row++)
    okapi.mean_length += lengths[row] / n_rows;
  return rows_weighted (counts, weigh, &okapi);
}
