#include "neighbours.h"

#include "rows.h"
#include "scan.h"

enum {
  BLOCK = 128,
  /* A step of the dense scan is about this many times cheaper than one through the index. */
  DENSE_ADVANTAGE = 12,
  /* With no limit on neighbours, the lists can grow with the square of the rows. */
  MOST_UNLIMITED_NEIGHBOURS = 40 * 1000 * 1000,
  /* Beyond this many full rows, the search by cosine is approximate. */
  MOST_EXACT_ROWS = 30000,
  MOST_APPROXIMATE_COLUMNS = 2000,
};

/* Of the order of a quarter of an hour on one core. */
#define MOST_STEPS 1e12

typedef struct {
  const NeighbourSearch *search;
  SmapJob *job;
  Subset all;
  SmapMatrix *index;
  const float *panels;
  Shortlist *lists;
  gsize n_done, n_found; /* shared by the threads */
} Scan;

static gboolean
has_found_too_many (Scan *scan)
{
  return scan->search->pruning.neighbours == 0 &&
         (gsize) g_atomic_pointer_get (&scan->n_found) > MOST_UNLIMITED_NEIGHBOURS;
}

static void
scan_block (guint begin, guint end, gpointer data)
{
  Scan *scan = data;
  if (has_found_too_many (scan))
    return;
  if (scan->panels)
    scan_dense (scan->search, (Subset){ scan->all.rows + begin, end - begin }, scan->all,
                scan->panels, scan->lists);
  else
    scan_sparse (scan->search, scan->index, begin, end, scan->lists);
  for (guint row = begin; row < end; row++)
    g_atomic_pointer_add (&scan->n_found, scan->lists[row].length);
  double n_done = (double) g_atomic_pointer_add (&scan->n_done, end - begin) + (end - begin);
  smap_job_continue (scan->job, n_done / scan->all.length, NULL);
}

/* The cost of the exact search, in steps through the index, by the cheaper of the two scans. */
static double
count_steps (const NeighbourSearch *search, gboolean *dense)
{
  double n_pairs = pow (smap_matrix_n_rows (search->rows), 2);
  double sparse_steps = search->every_pair ? n_pairs : 0;
  g_autofree double *n_using = rows_using_each_column (search->rows);
  g_autofree double *n_met = search->partners ? rows_using_each_column (search->partners) : NULL;
  for (guint column = 0; column < smap_matrix_n_columns (search->rows); column++)
    sparse_steps += n_using[column] * (n_met ? n_met : n_using)[column];
  double dense_steps = n_pairs * smap_matrix_n_columns (search->rows) / DENSE_ADVANTAGE;
  *dense = dense_steps < sparse_steps;
  return MIN (dense_steps, sparse_steps);
}

static gboolean
fill_lists (Scan *scan, gboolean by_cosine, GError **error)
{
  const NeighbourSearch *search = scan->search;
  gboolean dense;
  double n_steps = count_steps (search, &dense);
  if (dense && by_cosine && search->pruning.neighbours > 0 && scan->all.length > MOST_EXACT_ROWS &&
      smap_matrix_n_columns (search->rows) <= MOST_APPROXIMATE_COLUMNS)
    return scan_cells (search, scan->all, scan->lists, scan->job, error);
  if (n_steps > MOST_STEPS) {
    smap_fail (error, SMAP_ERROR_INPUT,
               "comparing these %u items exactly is quadratic, since so many share the same "
               "features; the similarity 'lsa', with 'neighbours' above 0, scales",
               scan->all.length);
    return FALSE;
  }

  SmapMatrix *partners = search->partners ? search->partners : search->rows;
  g_autoptr (SmapMatrix) index = dense ? NULL : smap_matrix_transpose (partners);
  g_autofree float *panels = dense ? scan_dense_panels (partners, scan->all) : NULL;
  scan->index = index;
  scan->panels = panels;
  if (!smap_job_parallel (scan->job, scan->all.length, BLOCK, scan_block, scan, error))
    return FALSE;
  if (has_found_too_many (scan))
    smap_fail (error, SMAP_ERROR_INPUT,
               "keeping every link is quadratic, and these %u items have over %d million; set "
               "'neighbours' above 0, which scales, or raise 'threshold'",
               scan->all.length, MOST_UNLIMITED_NEIGHBOURS / 2000000);
  return !has_found_too_many (scan);
}

static SmapMatrix *
run_search (const NeighbourSearch *search, gboolean by_cosine, SmapJob *job, GError **error)
{
  guint n_rows = smap_matrix_n_rows (search->rows);
  g_autofree guint *all = g_new (guint, n_rows + 1);
  g_autofree Shortlist *lists = g_new (Shortlist, n_rows + 1);
  for (guint row = 0; row < n_rows; row++) {
    all[row] = row;
    lists[row] = shortlist_new (search->pruning);
  }
  Scan scan = { .search = search, .job = job, .all = { all, n_rows }, .lists = lists };
  SmapMatrix *neighbours = fill_lists (&scan, by_cosine, error) ? smap_matrix_new (n_rows) : NULL;
  for (guint row = 0; row < n_rows; row++)
    if (neighbours)
      shortlist_move_to (&lists[row], neighbours);
    else
      g_free (lists[row].kept);
  return neighbours;
}

SmapMatrix *
find_neighbours (const NeighbourSearch *search, SmapJob *job, GError **error)
{
  return run_search (search, FALSE, job, error);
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
  g_autoptr (SmapMatrix) cosines = run_search (&search, TRUE, job, error);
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
