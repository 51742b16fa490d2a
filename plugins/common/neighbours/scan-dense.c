/* Inner products of full rows, a small tile at a time, so that the sums stay in registers and the
 * partners in the cache. The cost is rows² × columns. */
#include "scan.h"

#include "../embedding/vectorised.h"

enum {
  LANES = 8,
  PANEL = 2 * LANES, /* partners that are stored together, column by column */
  TILE = 4,          /* rows that meet a panel at once */
  BATCH = 256,       /* rows whose tiles stay in the cache while the panels go by */
};

typedef float Lanes __attribute__ ((vector_size (LANES * sizeof (float)), aligned (4), may_alias));

/* The rows in groups of @group, each group column by column and filled up with zeros. */
static float *
interleave (SmapMatrix *matrix, Subset subset, guint group)
{
  gsize n_columns = smap_matrix_n_columns (matrix);
  float *values = g_new0 (float, (subset.length + group) * n_columns + 1);
  for (guint i = 0; i < subset.length; i++) {
    SmapRow row = smap_matrix_row (matrix, subset.rows[i]);
    float *first = values + (i - i % group) * n_columns + i % group;
    for (guint k = 0; k < row.length; k++)
      first[(gsize) row.columns[k] * group] = row.values[k];
  }
  return values;
}

float *
scan_dense_panels (SmapMatrix *matrix, Subset subset)
{
  return interleave (matrix, subset, PANEL);
}

/* Each lane is one pair's own sum, so the width of the processor's vectors changes no bit. */
VECTORISED static void
multiply_tile (const float *tile, const float *panel, gsize n_columns, float products[TILE][PANEL])
{
  Lanes sums[TILE][2] = { 0 };
  for (gsize column = 0; column < n_columns; column++) {
    const Lanes *partners = (const Lanes *) (panel + column * PANEL);
#pragma GCC unroll 4
    for (guint i = 0; i < TILE; i++) {
      sums[i][0] += tile[column * TILE + i] * partners[0];
      sums[i][1] += tile[column * TILE + i] * partners[1];
    }
  }
#pragma GCC unroll 4
  for (guint i = 0; i < TILE; i++) {
    *(Lanes *) products[i] = sums[i][0];
    *(Lanes *) (products[i] + LANES) = sums[i][1];
  }
}

static gboolean
any_reaches (const float products[PANEL], float floor)
{
  int reached = 0;
  for (guint k = 0; k < PANEL; k++)
    reached |= products[k] >= floor;
  return reached;
}

static void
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
