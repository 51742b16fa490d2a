/* Inner products of full rows, a small tile at a time, so that the sums stay in registers and the
 * partners in the cache. The cost is rows² × columns. */
#include "scan.h"

#include "../embedding/vectorised.h"

enum {
  PANEL = 16,  /* partners that are stored together, column by column */
  TILE = 6,    /* rows that meet a panel at once: their sums fill the registers of AVX2 */
  BATCH = 258, /* rows whose tiles stay in the cache while the panels go by */
};

/* The rows in groups of @group, each group column by column and filled up with zeros. */
static float *
interleave (SmapMatrix *matrix, Subset subset, guint group)
{
  gsize n_columns = smap_matrix_n_columns (matrix);
  float *values = g_new0 (float, (subset.length + group) * n_columns + 1);
  for (guint i = 0; i < subset.length; i++) {
    SmapRow row = smap_matrix_row (matrix, subset.rows[i]);
    float *first = values + (i - i % group) * n_columns + i % group;
    /* A full row's list of columns need not be fetched from memory. */
    for (guint k = 0; k < row.length; k++)
      first[(gsize) (row.length == n_columns ? k : row.columns[k]) * group] = row.values[k];
  }
  return values;
}

float *
scan_dense_panels (SmapMatrix *matrix, Subset subset)
{
  return interleave (matrix, subset, PANEL);
}

/* Each lane is one pair's own sum, so the width of the processor's vectors changes no bit. */
__attribute__ ((always_inline)) static inline void
multiply_tile (const float *tile, const float *panel, gsize n_columns, float products[TILE][PANEL])
{
  float sums[TILE][PANEL] = { 0 };
  for (gsize column = 0; column < n_columns; column++)
#pragma GCC unroll 6
    for (guint i = 0; i < TILE; i++)
#pragma GCC unroll 4
      for (guint k = 0; k < PANEL; k++)
        sums[i][k] += tile[column * TILE + i] * panel[column * PANEL + k];
  for (guint i = 0; i < TILE; i++)
    for (guint k = 0; k < PANEL; k++)
      products[i][k] = sums[i][k];
}

__attribute__ ((always_inline)) static inline gboolean
any_reaches (const float products[PANEL], float floor)
{
  int reached = 0;
  for (guint k = 0; k < PANEL; k++)
    reached |= products[k] >= floor;
  return reached;
}

VECTORISED static void
scan_batch (const NeighbourSearch *search, Subset rows, Subset partners, const float *panels,
            Shortlist *lists)
{
  gsize n_columns = smap_matrix_n_columns (search->rows);
  g_autofree float *tiles = interleave (search->rows, rows, TILE);
  for (guint panel = 0; panel < partners.length; panel += PANEL)
    for (guint tile = 0; tile < rows.length; tile += TILE) {
      float products[TILE][PANEL];
      multiply_tile (tiles + tile * n_columns, panels + panel * n_columns, n_columns, products);
      for (guint i = 0; i < MIN (TILE, rows.length - tile); i++) {
        guint row = rows.rows[tile + i];
        if (search->strength || any_reaches (products[i], lists[row].floor))
          for (guint k = 0; k < MIN (PANEL, partners.length - panel); k++)
            scan_offer (search, &lists[row], row, partners.rows[panel + k], products[i][k]);
      }
    }
}

void
scan_dense (const NeighbourSearch *search, Subset rows, Subset partners, const float *panels,
            Shortlist *lists)
{
  for (guint first = 0; first < rows.length; first += BATCH)
    scan_batch (search, (Subset){ rows.rows + first, MIN (BATCH, rows.length - first) }, partners,
                panels, lists);
}
