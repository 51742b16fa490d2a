/* |x - w|^2 = |x|^2 - 2 x.w + |w|^2. The first term is the same for every unit and the last is
 * known beforehand, so the search needs only x's non-zero features (Melka and Mariage 2017). */
#include "panel.h"

#include "common/embedding/vectorised.h"

/* Enough vectors that fetching a panel into the cache costs little beside using it. */
#define BLOCK 1024

typedef struct {
  const Som *som;
  SmapMatrix *vectors;
  const float *squared_lengths;
  SomMatch *matches;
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

VECTORISED static void
search_block (guint begin, guint end, gpointer data)
{
  const Search *search = data;
  Scores scores[BLOCK];
  for (guint i = begin; i < end; i++)
    scores[i - begin] = (Scores){ INFINITY, INFINITY };

  for (guint panel = 0; panel < search->som->n_panels; panel++) {
    const float *lengths = search->squared_lengths + (gsize) panel * SOM_PANEL;
    for (guint i = begin; i < end; i++) {
      float values[SOM_PANEL];
      som_panel_products (search->som, panel, smap_matrix_row (search->vectors, i), values);
      guint n_better = 0;
      for (guint lane = 0; lane < SOM_PANEL; lane++) {
        values[lane] = lengths[lane] - 2 * values[lane];
        n_better += values[lane] < scores[i - begin].second;
      }
      for (guint lane = 0; n_better > 0 && lane < SOM_PANEL; lane++)
        offer (&search->matches[i], &scores[i - begin], panel * SOM_PANEL + lane, values[lane]);
    }
  }

  for (guint i = begin; i < end; i++) {
    SmapRow vector = smap_matrix_row (search->vectors, i);
    double squared = scores[i - begin].best;
    for (guint k = 0; k < vector.length; k++)
      squared += vector.values[k] * vector.values[k];
    search->matches[i].distance = sqrt (MAX (squared, 0));
  }
}

SomMatch *
som_match (const Som *self, SmapMatrix *vectors, SmapJob *job, GError **error)
{
  if (smap_matrix_n_columns (vectors) != self->n_features)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "the self-organising map was trained on %u features, but the items have %u; "
                      "prepare them in the same way",
                      self->n_features, smap_matrix_n_columns (vectors));
  guint n = smap_matrix_n_rows (vectors);
  g_autofree float *squared_lengths = som_squared_lengths (self);
  g_autofree SomMatch *matches = g_new0 (SomMatch, n + 1);
  Search search = { self, vectors, squared_lengths, matches };
  if (!smap_job_parallel (job, n, BLOCK, search_block, &search, error))
    return NULL;
  return g_steal_pointer (&matches);
}
