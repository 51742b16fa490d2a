#include "rows.h"

SmapMatrix *
rows_weighted (SmapMatrix *rows, WeightFunc weight, gconstpointer data)
{
  SmapMatrix *weighted = smap_matrix_new (smap_matrix_n_columns (rows));
  g_autofree float *values = g_new (float, smap_matrix_n_columns (rows) + 1);
  for (guint i = 0; i < smap_matrix_n_rows (rows); i++) {
    SmapRow row = smap_matrix_row (rows, i);
    for (guint k = 0; k < row.length; k++)
      values[k] = (float) weight (row.values[k], i, row.columns[k], data);
    smap_matrix_append_row (weighted, row.columns, values, row.length);
  }
  return weighted;
}

static double
over_length (double value, guint row, guint column, gconstpointer data)
{
  const double *sums_of_squares = data;
  return value / sqrt (sums_of_squares[row]);
}

SmapMatrix *
rows_at_unit_length (SmapMatrix *rows)
{
  g_autofree double *sums_of_squares = rows_sums_of_squares (rows);
  for (guint i = 0; i < smap_matrix_n_rows (rows); i++)
    if (sums_of_squares[i] != 0 && !(fabs (sums_of_squares[i] - 1) < 1e-6))
      return rows_weighted (rows, over_length, sums_of_squares);
  return smap_matrix_ref (rows);
}

SmapMatrix *
rows_as_sets (SmapMatrix *rows)
{
  SmapMatrix *sets = smap_matrix_new (smap_matrix_n_columns (rows));
  for (guint i = 0; i < smap_matrix_n_rows (rows); i++) {
    SmapRow row = smap_matrix_row (rows, i);
    smap_matrix_append_row (sets, row.columns, NULL, row.length);
  }
  return sets;
}

static double *
add_up (SmapMatrix *rows, gboolean squared)
{
  double *sums = g_new0 (double, smap_matrix_n_rows (rows) + 1);
  for (guint i = 0; i < smap_matrix_n_rows (rows); i++) {
    SmapRow row = smap_matrix_row (rows, i);
    for (guint k = 0; k < row.length; k++)
      sums[i] += squared ? (double) row.values[k] * row.values[k] : row.values[k];
  }
  return sums;
}

double *
rows_sums (SmapMatrix *rows)
{
  return add_up (rows, FALSE);
}

double *
rows_sums_of_squares (SmapMatrix *rows)
{
  return add_up (rows, TRUE);
}

SmapMatrix *
rows_combined (SmapMatrix *weights, SmapMatrix *rows)
{
  guint n_columns = smap_matrix_n_columns (rows);
  SmapMatrix *combined = smap_matrix_new (n_columns);
  g_autofree guint *place = g_new0 (guint, n_columns + 1); /* from 1; 0 for a column not yet met */
  g_autofree guint *columns = g_new0 (guint, n_columns + 1);
  g_autofree float *sums = g_new0 (float, n_columns + 1);
  for (guint i = 0; i < smap_matrix_n_rows (weights); i++) {
    SmapRow parts = smap_matrix_row (weights, i);
    guint length = 0;
    for (guint part = 0; part < parts.length; part++) {
      SmapRow row = smap_matrix_row (rows, parts.columns[part]);
      for (guint k = 0; k < row.length; k++) {
        if (place[row.columns[k]] == 0) {
          columns[length] = row.columns[k];
          sums[length] = 0;
          place[row.columns[k]] = ++length;
        }
        sums[place[row.columns[k]] - 1] += parts.values[part] * row.values[k];
      }
    }
    smap_matrix_append_row (combined, columns, sums, length);
    for (guint k = 0; k < length; k++)
      place[columns[k]] = 0;
  }
  return combined;
}

gboolean
rows_have_negative_values (SmapMatrix *rows)
{
  for (guint i = 0; i < smap_matrix_n_rows (rows); i++) {
    SmapRow row = smap_matrix_row (rows, i);
    for (guint k = 0; k < row.length; k++)
      if (row.values[k] < 0)
        return TRUE;
  }
  return FALSE;
}

double *
rows_using_each_column (SmapMatrix *rows)
{
  double *n_using = g_new0 (double, smap_matrix_n_columns (rows) + 1);
  for (guint i = 0; i < smap_matrix_n_rows (rows); i++) {
    SmapRow row = smap_matrix_row (rows, i);
    for (guint k = 0; k < row.length; k++)
      n_using[row.columns[k]]++;
  }
  return n_using;
}
