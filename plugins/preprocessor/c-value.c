/* C-value (Frantzi, Ananiadou and Mima 2000) favours long terms, and discounts the uses that a
 * term owes to the longer terms it is part of:
 *
 *     score (a) = log2 |a| x (f (a) - mean of f (b) over the longer candidates b that hold a)
 *
 * where |a| is the number of words, and f counts uses within longer terms too. A single word
 * scores 0. The cost is linear in the number of terms. */
#include "common/terms/nesting.h"
#include "common/terms/ranking.h"

typedef struct {
  int count;
  int min_records;
  double min_alone;
} Params;

static const SmapParam params[] = {
  RANKING_PARAMS (Params),
  SMAP_DOUBLE (Params, min_alone,
               "The least share of a phrase's uses that are not within a longer one; more drops "
               "fragments such as \"vector machine\"",
               .max = 1),
};

static void
set_scores (GArray *candidates, SmapTerms *terms, SmapMatrix *nested, double min_alone)
{
  g_autoptr (SmapMatrix) counts = count_candidates (candidates, terms, nested);
  g_autofree double *frequencies = count_uses (counts);
  g_autofree guint *places = candidate_places (candidates, terms);
  g_autofree double *longer_frequencies = g_new0 (double, candidates->len);
  g_autofree guint *n_longer = g_new0 (guint, candidates->len);

  for (guint b = 0; b < candidates->len; b++) {
    SmapRow parts = smap_matrix_row (nested, g_array_index (candidates, Candidate, b).term);

    for (guint i = 0; i < parts.length; i++) {
      longer_frequencies[places[parts.columns[i]]] += frequencies[b];
      n_longer[places[parts.columns[i]]]++;
    }
  }
  for (guint a = 0; a < candidates->len; a++) {
    Candidate *candidate = &g_array_index (candidates, Candidate, a);

    candidate->score = log2 (count_words (smap_terms_key (terms, candidate->term))) *
                       (frequencies[a] - longer_frequencies[a] / MAX (n_longer[a], 1));
    if (candidate->frequency < min_alone * frequencies[a])
      candidate->score = 0;
  }
}

static SmapDataset *
rank (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapTerms *terms = smap_dataset_terms (data);
  g_autoptr (GArray) candidates = find_candidates (terms, p->min_records, job, error);
  if (candidates == NULL)
    return NULL;

  g_autofree guint *wanted = candidate_terms (candidates);
  g_autoptr (SmapMatrix) nested = find_nested_terms (terms, wanted, candidates->len);
  set_scores (candidates, terms, nested, p->min_alone);
  keep_best (candidates, terms, p->count);
  if (g_array_index (candidates, Candidate, 0).score == 0)
    smap_job_warn (job, "C-value ranks phrases, and found none; the words are ranked by frequency");
  return dataset_with_candidates (data, candidates, nested);
}

SMAP_DEFINE_PREPROCESSOR (Params, params, rank, .needs = SMAP_TERMS,
                          .adds = SMAP_ITEMS | SMAP_FEATURES,
                          .summary = "Maps the long, frequent phrases that stand on their own",
                          .reference = "Frantzi, Ananiadou and Mima 2000")
