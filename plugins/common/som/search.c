/* |x - w|^2 = |x|^2 - 2 x.w + |w|^2. The first term is the same for every unit and the last is
 * known beforehand, so the search needs only x's non-zero features (Melka and Mariage 2017).
 *
 * The vectors are taken in the order of their earlier cells, so that each finds some of its
 * features still in the cache. In a local search each block of them tries the panels around those
 * cells, and a sample of all panels that differs from round to round, so that a vector can still
 * move to any part of the map. */
#include "pieces.h"

/* Enough vectors that fetching a panel into the cache costs little beside using it. */
#define LEAST_BLOCK 1024
#define MOST_BLOCK 8192

/* A local search tries the cells within this many of the earlier one, and one panel in so many. */
#define REACH 3
#define SAMPLE 19

typedef struct {
  const Som *som;
  SmapMatrix *vectors;
  const float *squared_lengths;
  SomMatch *matches;
  SomScope scope;
  guint block;
  const guint *order; /* of the vectors */
} Search;

/* |w|^2 - 2 x.w for the best and second-best units so far. */
typedef struct {
  float best, second;
} Scores;

float *
som_squared_lengths (const Som *self)
{
  float *lengths = g_new (float, (gsize) self->n_panels *SOM_PANEL);
  for (guint first = 0; first < self->n_panels * SOM_PANEL; first += SOM_PANEL) {
    float sums[SOM_PANEL] = { 0 };
    for (guint feature = 0; feature < self->n_features; feature++) {
      const float *run = som_weight (self, first, feature);
      for (guint lane = 0; lane < SOM_PANEL; lane++)
        sums[lane] += run[lane] * run[lane];
    }
    for (guint lane = 0; lane < SOM_PANEL; lane++)
      lengths[first + lane] = first + lane < som_grid_n_units (self->grid) ? sums[lane] : INFINITY;
  }
  return lengths;
}

static inline void
offer (SomMatch *match, Scores *scores, guint unit, float score)
{
  if (score < scores->best) {
    *scores = (Scores){ score, scores->best };
    *match = (SomMatch){ unit, match->best };
  } else if (score < scores->second) {
    scores->second = score;
    match->second = unit;
  }
}

static void
offer_all (SomMatch *match, Scores *scores, guint first, Run values)
{
  for (guint lane = 0; lane < SOM_PANEL; lane++)
    offer (match, scores, first + lane, values.part[lane / LANES][lane % LANES]);
}

static guint8 *
choose_panels (const Search *search, guint begin, guint end)
{
  SomGrid grid = search->som->grid;
  const SomMatch *earlier = search->scope.earlier;
  guint8 *chosen = g_new (guint8, search->som->n_panels);
  for (guint panel = 0; panel < search->som->n_panels; panel++)
    chosen[panel] = !search->scope.is_local || (panel + 7 * search->scope.round) % SAMPLE == 0;
  for (guint i = begin; search->scope.is_local && i < end; i++) {
    guint unit = earlier[search->order[i]].best;
    if (i > begin && unit == earlier[search->order[i - 1]].best)
      continue;
    int x = unit % grid.width, y = unit / grid.width;
    int left = MAX (x - REACH, 0), right = MIN (x + REACH, (int) grid.width - 1);
    for (int row = MAX (y - REACH, 0); row <= MIN (y + REACH, (int) grid.height - 1); row++)
      chosen[(row * grid.width + left) / SOM_PANEL] =
          chosen[(row * grid.width + right) / SOM_PANEL] = TRUE;
  }
  return chosen;
}

/* @known has the products of the rows, or is NULL. */
VECTORISED static void
search_panel (const Search *search, guint panel, const SmapRow *rows, const Run *known,
              guint n_rows, SomMatch *matches, Scores *scores)
{
  const Som som = *search->som;
  const Lanes *lengths = (const Lanes *) (search->squared_lengths + (gsize) panel * SOM_PANEL);
  for (guint i = 0; i < n_rows; i++) {
    Run products = som_panel_products (&som, panel, known ? (SmapRow){ 0 } : rows[i]), values;
    Flags better = { 0 };
#pragma GCC unroll 8
    for (guint k = 0; k < G_N_ELEMENTS (values.part); k++) {
      if (known)
        products.part[k] = known[i].part[k];
      values.part[k] = lengths[k] - 2 * products.part[k];
      better |= values.part[k] < scores[i].second;
    }
    if (LANES_ANY (better))
      offer_all (&matches[i], &scores[i], panel * SOM_PANEL, values);
  }
}

static void
search_block (guint begin, guint end, gpointer data)
{
  const Search *search = data;
  if (begin / search->block % search->scope.n_ranks != search->scope.rank)
    return;
  guint n = end - begin;
  /* A copy, so that vectors from all over the matrix lie together in the cache. */
  g_autoptr (SmapMatrix) vectors = smap_matrix_take (search->vectors, search->order + begin, n);
  g_autofree SmapRow *rows = g_new (SmapRow, n);
  g_autofree Scores *scores = g_new (Scores, n);
  g_autofree SomMatch *matches = g_new0 (SomMatch, n);
  for (guint i = 0; i < n; i++) {
    rows[i] = smap_matrix_row (vectors, i);
    scores[i] = (Scores){ INFINITY, INFINITY };
  }
  g_autoptr (Pieces) pieces = pieces_new (vectors);
  g_autofree guint8 *chosen = choose_panels (search, begin, end);
  for (guint panel = 0; panel < search->som->n_panels; panel++)
    if (chosen[panel])
      search_panel (search, panel, rows,
                    pieces ? pieces_multiply (pieces, search->som, panel) : NULL, n, matches,
                    scores);

  for (guint i = 0; i < n; i++) {
    double squared = scores[i].best;
    for (guint k = 0; k < rows[i].length; k++)
      squared += rows[i].values[k] * rows[i].values[k];
    matches[i].distance = sqrt (MAX (squared, 0));
    search->matches[search->order[begin + i]] = matches[i];
  }
}

static guint *
order_by_cell (const SomMatch *matches, guint n, guint n_units)
{
  guint *order = g_new (guint, n + 1);
  g_autofree guint *next = g_new0 (guint, n_units + 1);
  for (guint i = 0; matches && i < n; i++)
    next[matches[i].best + 1]++;
  for (guint unit = 0; unit < n_units; unit++)
    next[unit + 1] += next[unit];
  for (guint i = 0; i < n; i++)
    order[matches ? next[matches[i].best]++ : i] = i;
  return order;
}

gboolean
som_search (const Som *self, SmapMatrix *vectors, SomScope scope, SomMatch *matches, SmapJob *job,
            GError **error)
{
  guint n = smap_matrix_n_rows (vectors), block = CLAMP (n / 256, LEAST_BLOCK, MOST_BLOCK);
  block = n / ((n / block / 4 + 1) * 4) + 1; /* equal shares for two threads or four */
  g_autofree float *squared_lengths = som_squared_lengths (self);
  g_autofree guint *order = order_by_cell (scope.earlier, n, som_grid_n_units (self->grid));
  Search search = { self, vectors, squared_lengths, matches, scope, block, order };
  return smap_job_parallel (job, n, block, search_block, &search, error);
}

SomMatch *
som_match (const Som *self, SmapMatrix *vectors, SmapJob *job, GError **error)
{
  if (smap_matrix_n_columns (vectors) != self->n_features)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "the self-organising map was trained on %u features, but the items have %u; "
                      "prepare them in the same way",
                      self->n_features, smap_matrix_n_columns (vectors));
  g_autofree SomMatch *matches = g_new0 (SomMatch, smap_matrix_n_rows (vectors) + 1);
  if (!som_search (self, vectors, (SomScope){ .n_ranks = 1 }, matches, job, error))
    return NULL;
  return g_steal_pointer (&matches);
}
