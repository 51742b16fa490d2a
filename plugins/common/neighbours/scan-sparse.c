/* Inner products through an inverted index: a row meets only the partners that share a column with
 * it. The cost is the sum, over the columns, of the square of how many rows use each. */
#include "scan.h"

static gsize
count_meetings (SmapRow row, SmapMatrix *index)
{
  gsize meetings = 0;
  for (guint k = 0; k < row.length; k++)
    meetings += smap_matrix_row (index, row.columns[k]).length;
  return meetings;
}

static void
add_products (SmapRow row, SmapMatrix *index, float *restrict products)
{
  for (guint k = 0; k < row.length; k++) {
    SmapRow users = smap_matrix_row (index, row.columns[k]);
    float value = row.values[k];
    for (guint u = 0; u < users.length; u++)
      products[users.columns[u]] += value * users.values[u];
  }
}

/* Clears each product as it is read, so that a partner that is met again is not offered again. */
static void
offer_those_met (const NeighbourSearch *search, SmapMatrix *index, guint i, float *products,
                 Shortlist *list)
{
  SmapRow row = smap_matrix_row (search->rows, i);
  for (guint k = 0; k < row.length; k++) {
    SmapRow users = smap_matrix_row (index, row.columns[k]);
    for (guint u = 0; u < users.length; u++) {
      scan_offer (search, list, i, users.columns[u], products[users.columns[u]]);
      products[users.columns[u]] = 0;
    }
  }
}

void
scan_sparse (const NeighbourSearch *search, SmapMatrix *index, guint begin, guint end,
             Shortlist *lists)
{
  guint n_rows = smap_matrix_n_rows (search->rows);
  g_autofree float *products = g_new0 (float, n_rows);
  for (guint i = begin; i < end; i++) {
    SmapRow row = smap_matrix_row (search->rows, i);
    add_products (row, index, products);
    if (!search->every_pair && count_meetings (row, index) < n_rows / 2) {
      offer_those_met (search, index, i, products, &lists[i]);
      continue;
    }
    for (guint partner = 0; partner < n_rows; partner++)
      scan_offer (search, &lists[i], i, partner, products[partner]);
    memset (products, 0, n_rows * sizeof (float));
  }
}
