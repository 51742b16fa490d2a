/* Minimises the stress, sum over pairs of (|x_i - x_j| - d_ij)^2 / d_ij^2, by stochastic gradient
 * descent (Zheng, Pawar and Goodman 2019). The pairs are taken one at a time in random order, and
 * each is moved the share min (step / d_ij^2, 1) of the way to its ideal distance. The step falls
 * exponentially, from one that satisfies every pair at once to one that hardly moves any.
 * Cost of an iteration: items x pivots. */
#include "terms.h"

typedef struct {
  IdealKind distances;
  int pivots, iterations;
} Params;

static const SmapParam params[] = {
  PIVOT_PARAMS (Params),
  SMAP_INT (Params, iterations, "Passes over the pairs", .initial = 30, .min = 1),
};

/* How much of the way the firmest term is moved in the last iteration: the paper's epsilon. */
#define LAST_SHARE 0.1

/* Shuffling takes longer than the descent itself. So the terms are shuffled once, and after that
 * only the order of runs of this many. */
#define RUN 32

static void
shuffle (Terms terms, SmapRandom *random)
{
  for (guint i = terms.length; i > 1; i--) {
    guint other = smap_random_below (random, i);
    Term moved = terms.terms[other];
    terms.terms[other] = terms.terms[i - 1];
    terms.terms[i - 1] = moved;
  }
}

static inline void
satisfy (const Term *term, double step, SmapPoint *points)
{
  SmapPoint *a = &points[term->first], *b = &points[term->second];
  double x = a->x - b->x, y = a->y - b->y, length = sqrt (x * x + y * y);
  if (length == 0)
    return;
  double excess = (length - term->distance) / (2 * length);
  double first = excess * MIN (step * term->first_weight, 1);
  double second = excess * MIN (step * term->second_weight, 1);
  *a = (SmapPoint){ a->x - first * x, a->y - first * y };
  *b = (SmapPoint){ b->x + second * x, b->y + second * y };
}

static gboolean
descend (Component *component, Terms terms, int iterations, GError **error)
{
  double least = INFINITY, most = 0;
  for (guint t = 0; t < terms.length; t++) {
    least = MIN (least, terms.terms[t].first_weight);
    most = MAX (most, terms.terms[t].first_weight);
  }
  guint n_runs = (terms.length + RUN - 1) / RUN;
  g_autofree guint *runs = g_new0 (guint, n_runs);
  for (guint run = 0; run < n_runs; run++)
    runs[run] = run * RUN;

  for (int iteration = 0; iteration < iterations; iteration++) {
    double done = (double) iteration / MAX (iterations - 1, 1);
    if (!component_continue (component, done, error))
      return FALSE;
    double step = pow (LAST_SHARE * least / most, done) / least;
    smap_random_shuffle (&component->random, runs, n_runs);
    for (guint run = 0; run < n_runs; run++) {
      __builtin_prefetch (terms.terms + runs[(run + 1) % n_runs]);
      for (guint t = runs[run]; t < MIN (runs[run] + RUN, terms.length); t++)
        satisfy (&terms.terms[t], step, component->points);
    }
  }
  return TRUE;
}

static gboolean
place (Component *component, gconstpointer data, GError **error)
{
  const Params *p = data;
  Pivots *pivots = pivots_choose (component, (PivotOptions){ p->distances, p->pivots }, error);
  if (!pivots)
    return FALSE;
  Terms terms = terms_from_pivots (pivots, component->ties);
  pivots_free (pivots);
  shuffle (terms, &component->random);
  for (guint i = 0; i < component->n_items; i++) {
    component->points[i].x = smap_random_uniform (&component->random);
    component->points[i].y = smap_random_uniform (&component->random);
  }
  gboolean done = descend (component, terms, p->iterations, error);
  g_free (terms.terms);
  return done;
}

static SmapPositions *
reduce (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  return place_by_distances (data, p->distances, place, p, job, error);
}

SMAP_DEFINE_REDUCTION (Params, params, reduce, .needs_any = SMAP_NETWORK | SMAP_FEATURES,
                       .summary = "Fits the ideal distances by minimising stress",
                       .reference = "Zheng, Pawar and Goodman 2019")
