#pragma once

#include <smap.h>

/* Sets @products to the inner product of @row with every row of a matrix, given that matrix's
 * transpose. For the methods that need all of a row's distances, not only the least. */
static inline void
find_all_products (SmapRow row, SmapMatrix *transpose, double *products)
{
  memset (products, 0, smap_matrix_n_columns (transpose) * sizeof (double));
  for (guint i = 0; i < row.length; i++) {
    SmapRow others = smap_matrix_row (transpose, row.columns[i]);
    for (guint j = 0; j < others.length; j++)
      products[others.columns[j]] += (double) row.values[i] * others.values[j];
  }
}
