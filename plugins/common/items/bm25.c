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

double
bm25_idf (double n_using, guint n_rows)
{
  return log1p ((n_rows - n_using + 0.5) / (n_using + 0.5));
}

double
bm25_mean_length (SmapMatrix *counts)
{
  g_autofree double *lengths = rows_sums (counts);
  double mean = 0;
  for (guint row = 0; row < smap_matrix_n_rows (counts); row++)
    mean += lengths[row] / smap_matrix_n_rows (counts);
  return mean;
}

SmapMatrix *
bm25_weights_given (SmapMatrix *counts, double k1, double b, const double *idf, double mean_length)
{
  g_autofree double *lengths = rows_sums (counts);
  return rows_weighted (counts, weigh, &(Okapi){ k1, b, mean_length, lengths, idf });
}

SmapMatrix *
bm25_weights (SmapMatrix *counts, double k1, double b)
{
  g_autofree double *idf = rows_using_each_column (counts);
  for (guint column = 0; column < smap_matrix_n_columns (counts); column++)
    idf[column] = bm25_idf (idf[column], smap_matrix_n_rows (counts));
  return bm25_weights_given (counts, k1, b, idf, bm25_mean_length (counts));
}
