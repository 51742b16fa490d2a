#include "neighbours.h"

#include "rows.h"
#include "scan.h"

#include <stdatomic.h>

enum {
  BLOCK = 128,
  /* A step of the dense scan is about this many times cheaper than one through the index. */
  DENSE_ADVANTAGE = 12,
  /* With no limit on neighbours, the lists can grow with the square of the rows. */
  MOST_UNLIMITED_NEIGHBOURS = 40 * 1000 * 1000,
};

typedef struct {
  const NeighbourSearch *search;
  SmapJob *job;
  SmapMatrix *index;
  const float *panels;
  Shortlist *lists;
  atomic_size_t n_done, n_found;
} Scan;

static gboolean
has_found_too_many (Scan *scan)
{
  return scan->search->pruning.neighbours == 0 && scan->n_found > MOST_UNLIMITED_NEIGHBOURS;
}

static void
scan_block (guint begin, guint end, gpointer data)
{
  Scan *scan = data;
  if (has_found_too_many (scan))
    return;
  if (scan->panels)
    scan_dense (scan->search, scan->panels, begin, end, scan->lists);
  else
    scan_sparse (scan->search, scan->index, begin, end, scan->lists);
  for (guint row = begin; row < end; row++)
    scan->n_found += scan->lists[row].length;
  double n_done = (double) (scan->n_done += end - begin);
  smap_job_continue (scan->job, n_done / smap_matrix_n_rows (scan->search->rows), NULL);
}

static gboolean
is_dense (SmapMatrix *index)
{
  double sparse_steps = 0, n_rows = smap_matrix_n_columns (index);
  for (guint column = 0; column < smap_matrix_n_rows (index); column++)
    sparse_steps += pow (smap_matrix_row (index, column).length, 2);
  return sparse_steps * DENSE_ADVANTAGE > n_rows * n_rows * smap_matrix_n_rows (index);
}

SmapMatrix *
find_neighbours (const NeighbourSearch *search, SmapJob *job, GError **error)
{
  guint n_rows = smap_matrix_n_rows (search->rows);
  SmapMatrix *partners = search->partners ? search->partners : search->rows;
  g_autoptr (SmapMatrix) index = smap_matrix_transpose (partners);
  g_autofree float *panels = is_dense (index) ? scan_dense_panels (partners) : NULL;
  g_autofree Shortlist *lists = g_new (Shortlist, n_rows + 1);
  for (guint row = 0; row < n_rows; row++)
    lists[row] = shortlist_new (search->pruning);

  Scan scan = { .search = search, .job = job, .index = index, .panels = panels, .lists = lists };
  gboolean finished = smap_job_parallel (job, n_rows, BLOCK, scan_block, &scan, error);
  if (finished && !has_found_too_many (&scan)) {
    SmapMatrix *neighbours = smap_matrix_new (n_rows);
    for (guint row = 0; row < n_rows; row++)
      shortlist_move_to (&lists[row], neighbours);
    return neighbours;
  }
  for (guint row = 0; row < n_rows; row++)
    g_free (lists[row].kept);
  if (!finished)
    return NULL;
  return smap_fail (error, SMAP_ERROR_INPUT,
                    "keeping every link is quadratic, and these %u items have over %d million; "
                    "set 'neighbours' above 0, which scales, or raise 'threshold'",
                    n_rows, MOST_UNLIMITED_NEIGHBOURS / 2000000);
}

/* Rounding can lift the cosine of equal rows just above 1. */
static double
at_most_one (double cosine, guint row, guint partner, gconstpointer data)
{
  return MIN (cosine, 1);
}

SmapMatrix *
find_cosine_neighbours (SmapMatrix *rows, Pruning pruning, SmapJob *job, GError **error)
{
  g_autoptr (SmapMatrix) directions = rows_at_unit_length (rows);
  NeighbourSearch search = { .rows = directions, .pruning = pruning };
  g_autoptr (SmapMatrix) cosines = find_neighbours (&search, job, error);
  return cosines ? rows_weighted (cosines, at_most_one, NULL) : NULL;
}

SmapMatrix *
prune_neighbours (SmapMatrix *strengths, Pruning pruning)
{
  SmapMatrix *neighbours = smap_matrix_new (smap_matrix_n_columns (strengths));
  for (guint i = 0; i < smap_matrix_n_rows (strengths); i++) {
    SmapRow row = smap_matrix_row (strengths, i);
    Shortlist list = shortlist_new (pruning);
    for (guint k = 0; k < row.length; k++)
      if (row.columns[k] != i)
        shortlist_offer (&list, row.columns[k], row.values[k]);
    shortlist_move_to (&list, neighbours);
  }
  return neighbours;
}

/* Merges the partners that @item lists with those that list it. */
static void
link_to_later_items (SmapNetwork *network, guint item, SmapRow listed, SmapRow listing)
{
  for (guint a = 0, b = 0; a < listed.length || b < listing.length;) {
    guint next_listed = a < listed.length ? listed.columns[a] : G_MAXUINT;
    guint next_listing = b < listing.length ? listing.columns[b] : G_MAXUINT;
    guint partner = MIN (next_listed, next_listing);
    float outward = next_listed == partner ? listed.values[a++] : 0;
    float inward = next_listing == partner ? listing.values[b++] : 0;
    if (partner > item)
      smap_network_add (network, item, partner, MAX (outward, inward));
  }
}

SmapNetwork *
link_neighbours (SmapMatrix *neighbours, SmapJob *job)
{
  guint n_items = smap_matrix_n_rows (neighbours), n_isolated = 0;
  g_autoptr (SmapMatrix) reversed = smap_matrix_transpose (neighbours);
  SmapNetwork *network = smap_network_new (n_items, FALSE);
  for (guint item = 0; item < n_items; item++) {
    SmapRow listed = smap_matrix_row (neighbours, item), listing = smap_matrix_row (reversed, item);
    link_to_later_items (network, item, listed, listing);
    n_isolated += listed.length + listing.length == 0;
  }
  if (n_isolated > 0 && n_items > 1)
    smap_job_warn (job, "%u of %u items %s no link; the place of such an item means nothing",
                   n_isolated, n_items, n_isolated == 1 ? "has" : "have");
  return network;
}

SmapNetwork *
link_strongest (const NeighbourSearch *search, SmapJob *job, GError **error)
{
  g_autoptr (SmapMatrix) neighbours = find_neighbours (search, job, error);
  return neighbours ? link_neighbours (neighbours, job) : NULL;
}

SmapNetwork *
link_by_cosine (SmapMatrix *rows, Pruning pruning, SmapJob *job, GError **error)
{
  g_autoptr (SmapMatrix) neighbours = find_cosine_neighbours (rows, pruning, job, error);
  return neighbours ? link_neighbours (neighbours, job) : NULL;
}
