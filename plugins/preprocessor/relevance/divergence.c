/* A step leads from a term to one of its records, and on to one of that record's terms, with
 * odds of 1 / sqrt (the term's records) so that general terms do not draw every walk. Two steps
 * give the term's second-order co-occurrence p(j | i), here over the commonest terms j, the
 * contexts. With p(j) the same for all terms together, the Kullback-Leibler divergence is
 *
 *     D(i) = sum over j of  p(j | i) log2 (p(j | i) / p(j)).
 *
 * No terms x terms matrix is formed: each step is one pass over the records, at a cost of
 * contexts x entries of the matrix. */
#include "divergence.h"

#include "common/embedding/vectorised.h"
#include "common/neighbours/rows.h"
#include "common/terms/ranking.h"

#define MAX_CONTEXTS 512
/* Contexts are taken this many at a time, which keeps the work in the cache. */
#define SLICE 16

typedef struct {
  float of[SLICE];
} Slice;

/* A slice that straddled two lines of the cache would cost twice as much to fetch and to store. */
static Slice *
new_slices (gsize count)
{
  return g_aligned_alloc0 (count + 1, sizeof (Slice), sizeof (Slice));
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Slice, g_aligned_free)

typedef struct {
  SmapMatrix *presence;
  guint n_terms;
  guint n_contexts;
  const double *n_records;  /* of each term */
  const float *odds;        /* of each term */
  const float *record_odds; /* the sum over each record's terms */
  Slice *second;            /* [slice * n_terms + term], in proportion to p(j | term) */
  const double *background; /* in proportion to p(j) */
  double *divergences;
} Walk;

static inline void
add_slice (Slice *restrict sum, const Slice *restrict slice)
{
  for (guint j = 0; j < SLICE; j++)
    sum->of[j] += slice->of[j];
}

static inline void
scale_slice (Slice *slice, float factor)
{
  for (guint j = 0; j < SLICE; j++)
    slice->of[j] *= factor;
}

/* Each term gets the sum over its records of the record's mean of @from, whose values have been
 * multiplied by the terms' odds already. */
VECTORISED static void
step (const Walk *walk, const Slice *from, Slice *to)
{
  for (guint record = 0; record < smap_matrix_n_rows (walk->presence); record++) {
    SmapRow row = smap_matrix_row (walk->presence, record);
    Slice mean = { 0 };

    for (guint i = 0; i < row.length; i++)
      add_slice (&mean, &from[row.columns[i]]);
    scale_slice (&mean, row.length > 0 ? 1 / walk->record_odds[record] : 0);
    for (guint i = 0; i < row.length; i++)
      add_slice (&to[row.columns[i]], &mean);
  }
}

static void
walk_slice (guint begin, guint end, gpointer data)
{
  const Walk *walk = data;
  g_autoptr (Slice) start = new_slices (walk->n_terms);
  g_autoptr (Slice) first = new_slices (walk->n_terms);

  for (guint context = begin; context < end; context++)
    start[context].of[context - begin] = walk->odds[context];
  step (walk, start, first);
  for (guint term = 0; term < walk->n_terms; term++)
    scale_slice (&first[term], walk->odds[term] / (float) MAX (walk->n_records[term], 1));
  step (walk, first, walk->second + (gsize) (begin / SLICE) * walk->n_terms);
}

static inline double
share (const Walk *walk, guint term, guint context)
{
  return walk->second[(gsize) (context / SLICE) * walk->n_terms + term].of[context % SLICE];
}

static double
divergence (const Walk *walk, guint term)
{
  const double *background = walk->background;
  double total = 0;
  double background_total = 0;
  double sum = 0;

  for (guint j = 0; j < walk->n_contexts; j++) {
    double p = share (walk, term, j);

    /* A term is its own company, and that would favour those that happen to be contexts. */
    if (j == term)
      continue;
    total += p;
    background_total += background[j];
    if (p > 0)
      sum += p * log2f (p / background[j]);
  }
  return total > 0 ? MAX (0, sum / total - log2 (total / background_total)) : 0;
}

static void
measure_terms (guint begin, guint end, gpointer data)
{
  const Walk *walk = data;

  for (guint term = begin; term < end; term++)
    walk->divergences[term] = divergence (walk, term);
}

double *
second_order_divergences (SmapMatrix *presence, SmapJob *job, GError **error)
{
  guint n_terms = smap_matrix_n_columns (presence);
  guint n_contexts = MIN (n_terms, MAX_CONTEXTS);
  g_autofree double *n_records = rows_using_each_column (presence);
  g_autoptr (Slice) second = new_slices ((gsize) n_terms * ((n_contexts + SLICE - 1) / SLICE));
  g_autofree double *background = g_new0 (double, n_contexts);
  g_autofree float *odds = g_new (float, n_terms);
  g_autofree float *record_odds = g_new0 (float, smap_matrix_n_rows (presence));
  g_autofree double *divergences = g_new0 (double, n_terms + 1);
  Walk walk = { presence,    n_terms, n_contexts, n_records,  odds,
                record_odds, second,  background, divergences };

  for (guint term = 0; term < n_terms; term++)
    odds[term] = 1 / sqrtf ((float) MAX (n_records[term], 1));
  for (guint record = 0; record < smap_matrix_n_rows (presence); record++) {
    SmapRow row = smap_matrix_row (presence, record);
    for (guint i = 0; i < row.length; i++)
      record_odds[record] += odds[row.columns[i]];
  }
  if (!smap_job_parallel (job, n_contexts, SLICE, walk_slice, &walk, error))
    return NULL;
  for (guint first = 0; first < n_contexts; first += SLICE)
    for (guint term = 0; term < n_terms; term++)
      for (guint j = first; j < MIN (first + SLICE, n_contexts); j++)
        background[j] += share (&walk, term, j);
  if (!smap_job_parallel (job, n_terms, 256, measure_terms, &walk, error))
    return NULL;
  return g_steal_pointer (&divergences);
}
