/* Relevance (after van Eck and Waltman 2011): a term that belongs to one topic keeps other company
 * than the corpus at large, and a general one does not. So
 *
 *     score = divergence of the term's second-order co-occurrence x sqrt (its records),
 *
 * among the commonest terms (pool.c). selection.c then spreads the choice over the topics.
 * The cost is linear in the number of terms that the records hold. */
#include "common/neighbours/rows.h"
#include "common/terms/extraction.h"
#include "common/terms/nesting.h"
#include "common/terms/ranking.h"
#include "divergence.h"
#include "pool.h"
#include "selection.h"

#include <math.h>

/* A few records are unlike the corpus by chance alone: at this many, half the divergence counts. */
#define HALF_TRUST_RECORDS 3.0

typedef struct {
  int count;
  int min_records;
  double discount;
  double reserve;
} Params;

static const SmapParam params[] = {
  RANKING_PARAMS (Params),
  SMAP_DOUBLE (Params, discount,
               "How much less a record counts for each of its terms already on the map",
               .initial = 0.1, .max = 1),
  SMAP_DOUBLE (Params, reserve,
               "The share of the terms that is chosen for records which the others leave out",
               .initial = 0.15, .max = 1),
};

/* "Convolutional neural network" is a use of "neural network". Keywords, though, are whole. */
static SmapMatrix *
find_nested_candidates (SmapDataset *data, const GArray *candidates)
{
  g_autofree guint *wanted = candidate_terms (candidates);

  if (!terms_are_noun_phrases (data))
    return NULL;
  return find_nested_terms (smap_dataset_terms (data), wanted, candidates->len);
}

static SmapDataset *
rank (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapTerms *terms = smap_dataset_terms (data);
  g_autoptr (GArray) candidates = find_candidates (terms, p->min_records, job, error);
  if (candidates == NULL)
    return NULL;

  g_autoptr (SmapMatrix) nested = find_nested_candidates (data, candidates);
  g_autoptr (SmapMatrix) counts = keep_pool (candidates, terms, nested, p->count);
  g_autoptr (SmapMatrix) distinct = without_copies (counts);
  g_autofree double *divergences = second_order_divergences (distinct, job, error);
  if (divergences == NULL)
    return NULL;

  g_autofree double *n_distinct = rows_using_each_column (distinct);
  for (guint i = 0; i < candidates->len; i++) {
    Candidate *candidate = &g_array_index (candidates, Candidate, i);
    double trust = n_distinct[i] / (n_distinct[i] + HALF_TRUST_RECORDS);

    candidate->score = trust * divergences[i] * sqrt (candidate->n_records);
  }

  Selection selection = { p->count, p->discount, p->reserve };
  if (candidates->len > selection.count &&
      !select_terms (candidates, counts, &selection, job, error))
    return NULL;
  keep_best (candidates, terms, p->count);
  return dataset_with_candidates (data, candidates, nested);
}

SMAP_DEFINE_PREPROCESSOR (Params, params, rank, .needs = SMAP_TERMS,
                          .adds = SMAP_ITEMS | SMAP_FEATURES,
                          .summary = "Maps the frequent terms that keep company of their own",
                          .reference = "van Eck and Waltman 2011")
