/* Inner products of full rows, a small tile at a time, so that the sums stay in registers and the
 * partners in the cache. The cost is rows² × columns. */
#include "scan.h"

enum {
  LANES = 8,
  PANEL = 2 * LANES, /* partners that are stored together, column by column */
  TILE = 4,          /* rows that meet a panel at once */
};

typedef float Lanes __attribute__ ((vector_size (LANES * sizeof (float)), aligned (4), may_alias));

/* Rows [begin, end) in groups of @group, each group column by column and filled up with zeros. */
static float *
interleave (SmapMatrix *rows, guint begin, guint end, guint group)
{
  gsize n_columns = smap_matrix_n_columns (rows);
  float *values = g_new0 (float, (end - begin + group) * n_columns + 1);
  for (guint i = 0; i < end - begin; i++) {
    SmapRow row = smap_matrix_row (rows, begin + i);
    float *first = values + (i - i % group) * n_columns + i % group;
    for (guint k = 0; k < row.length; k++)
      first[(gsize) row.columns[k] * group] = row.values[k];
  }
  return values;
}

float *
scan_dense_panels (SmapMatrix *partners)
{
  return interleave (partners, 0, smap_matrix_n_rows (partners), PANEL);
}

/* Each lane is one pair's own sum, so the width of the processor's vectors changes no bit. */
#ifdef __x86_64__
__attribute__ ((target_clones ("avx2", "default")))
#endif
static void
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

void
scan_dense (const NeighbourSearch *search, const float *panels, guint begin, guint end,
            Shortlist *lists)
{
  guint n_rows = smap_matrix_n_rows (search->rows);
  gsize n_columns = smap_matrix_n_columns (search->rows);
  g_autofree float *tiles = interleave (search->rows, begin, end, TILE);
  for (guint first_partner = 0; first_partner < n_rows; first_partner += PANEL)
    for (guint first = begin; first < end; first += TILE) {
      float products[TILE][PANEL];
      multiply_tile (tiles + (first - begin) * n_columns, panels + first_partner * n_columns,
                     n_columns, products);
      for (guint i = first; i < MIN (first + TILE, end); i++)
        if (search->strength || any_reaches (products[i - first], lists[i].floor))
          for (guint k = 0; k < MIN (PANEL, n_rows - first_partner); k++)
            scan_offer (search, &lists[i], i, first_partner + k, products[i - first][k]);
    }
}
