/* Approximate neighbours through an inverted file. Spherical k-means divides the n rows into about
 * 2√n cells, and a row meets only the members of the cells whose centres are nearest to it. Every
 * strength is exact, but a partner in a further cell is missed.
 *
 * Sivic and Zisserman 2003. Costs n^1.5 × columns. */
#include "rows.h"
#include "scan.h"

enum {
  PROBES = 24, /* how many cells each row visits */
  TRAINING_ROUNDS = 6,
  TRAINING_ROWS_A_CELL = 48,
  BLOCK = 256,
  RANDOM_STREAM = 0x495646,
};

/* For each row, the cells that it visits, nearest first; G_MAXUINT where there are too few. */
typedef struct {
  const NeighbourSearch *search;
  Subset rows, centres;
  const float *panels;
  Shortlist *lists;
  guint n_probes, *probes;
} Choice;

static void
choose_in_block (guint begin, guint end, gpointer data)
{
  const Choice *choice = data;
  Subset block = { choice->rows.rows + begin, end - begin };
  for (guint i = 0; i < block.length; i++)
    choice->lists[block.rows[i]] =
        shortlist_new ((Pruning){ .neighbours = (int) choice->n_probes });
  scan_dense (choice->search, block, choice->centres, choice->panels, choice->lists);
  for (guint i = 0; i < block.length; i++) {
    Shortlist *list = &choice->lists[block.rows[i]];
    shortlist_sort (list);
    for (guint k = 0; k < choice->n_probes; k++)
      choice->probes[(gsize) (begin + i) * choice->n_probes + k] =
          k < list->length ? list->kept[k].partner - choice->centres.rows[0] : G_MAXUINT;
    g_free (list->kept);
  }
}

static guint *
choose_cells (const NeighbourSearch *search, Subset rows, SmapMatrix *centres, guint n_probes,
              SmapJob *job, GError **error)
{
  guint n_rows = smap_matrix_n_rows (search->rows), n_cells = smap_matrix_n_rows (centres);
  g_autofree guint *numbers = g_new0 (guint, n_cells + 1);
  for (guint cell = 0; cell < n_cells; cell++)
    numbers[cell] = cell;
  g_autofree float *panels = scan_dense_panels (centres, (Subset){ numbers, n_cells });
  /* As partners the centres are numbered after the rows, so that none is taken for the row itself.
   */
  for (guint cell = 0; cell < n_cells; cell++)
    numbers[cell] += n_rows;
  g_autofree Shortlist *lists = g_new (Shortlist, n_rows);
  g_autofree guint *probes = g_new0 (guint, (gsize) rows.length * n_probes + 1);
  Choice choice = { search, rows, { numbers, n_cells }, panels, lists, n_probes, probes };
  if (!smap_job_parallel (job, rows.length, BLOCK, choose_in_block, &choice, error))
    return NULL;
  return g_steal_pointer (&probes);
}

/* Cells by rows: those of @rows whose every @stride-th entry in @probes names the cell. */
static SmapMatrix *
group_by_cell (const guint *probes, gsize stride, Subset rows, guint n_rows, guint n_cells)
{
  g_autoptr (SmapMatrix) cell_of = smap_matrix_new (n_cells);
  for (guint i = 0; i < rows.length; i++)
    smap_matrix_append_row (cell_of, &probes[i * stride], NULL, probes[i * stride] != G_MAXUINT);
  g_autoptr (SmapMatrix) places = smap_matrix_transpose (cell_of);
  return smap_matrix_map_columns (places, rows.rows, n_rows);
}

static SmapMatrix *
train_centres (const NeighbourSearch *search, Subset all, SmapJob *job, GError **error)
{
  guint n_cells = (guint) (2 * sqrt (all.length));
  g_autofree guint *shuffled = g_memdup2 (all.rows, all.length * sizeof (guint));
  SmapRandom random = smap_job_random (job, RANDOM_STREAM);
  smap_random_shuffle (&random, shuffled, all.length);
  Subset sample = { shuffled, MIN (all.length, n_cells * TRAINING_ROWS_A_CELL) };
  g_autoptr (SmapMatrix) centres = smap_matrix_take (search->rows, shuffled, n_cells);
  for (guint round = 0; round < TRAINING_ROUNDS; round++) {
    g_autofree guint *homes = choose_cells (search, sample, centres, 1, job, error);
    if (!homes)
      return NULL;
    g_autoptr (SmapMatrix) members = group_by_cell (homes, 1, sample, all.length, n_cells);
    g_autoptr (SmapMatrix) sums = rows_combined (members, search->rows);
    smap_matrix_unref (centres);
    centres = rows_at_unit_length (sums);
  }
  return g_steal_pointer (&centres);
}

typedef struct {
  const NeighbourSearch *search;
  SmapMatrix *members, *visitors;
  Shortlist *lists;
} Visit;

static void
visit_cells (guint begin, guint end, gpointer data)
{
  const Visit *visit = data;
  for (guint cell = begin; cell < end; cell++) {
    SmapRow members = smap_matrix_row (visit->members, cell);
    SmapRow visitors = smap_matrix_row (visit->visitors, cell);
    Subset partners = { members.columns, members.length };
    g_autofree float *panels = scan_dense_panels (visit->search->rows, partners);
    scan_dense (visit->search, (Subset){ visitors.columns, visitors.length }, partners, panels,
                visit->lists);
  }
}

gboolean
scan_cells (const NeighbourSearch *search, Subset all, Shortlist *lists, SmapJob *job,
            GError **error)
{
  g_autoptr (SmapMatrix) centres = train_centres (search, all, job, error);
  g_autofree guint *probes =
      centres ? choose_cells (search, all, centres, PROBES, job, error) : NULL;
  if (!probes)
    return FALSE;
  guint n_cells = smap_matrix_n_rows (centres);
  g_autoptr (SmapMatrix) members = group_by_cell (probes, PROBES, all, all.length, n_cells);
  /* In one round a row visits one cell, so no two threads write to the same list. */
  for (guint round = 0; round < PROBES; round++) {
    g_autoptr (SmapMatrix) visitors =
        group_by_cell (probes + round, PROBES, all, all.length, n_cells);
    Visit visit = { search, members, visitors, lists };
    if (!smap_job_continue (job, (double) round / PROBES, error) ||
        !smap_job_parallel (job, n_cells, 1, visit_cells, &visit, error))
      return FALSE;
  }
  return TRUE;
}
