/* What the rankers share: the terms worth ranking, and the way from scores to items. */
#pragma once

#include <smap.h>

typedef struct {
  int count;
  int min_records;
} RankingParams;

#define RANKING_PARAMS(Params)                                                                     \
  SMAP_INT (Params, count, "How many terms to map", .initial = 1000, .min = 1),                    \
      SMAP_INT (Params, min_records,                                                               \
                "Leave out terms that fewer records use; 0 takes 3, or less if too few terms "     \
                "would remain")

typedef struct {
  guint term;
  guint n_records;
  double frequency; /* uses in all records */
  double score;
} Candidate;

/* For each column of @counts, its sum. */
double *count_uses (SmapMatrix *counts);

/* The terms that at least @min_records records use, as an array of Candidate with no scores yet.
 * With 0 the limit is 3, and falls for a small corpus. */
GArray *find_candidates (SmapTerms *terms, guint min_records, SmapJob *job, GError **error);

/* Keeps the @count best, best first. Ties go to the commoner term, then by the alphabet. */
void keep_best (GArray *candidates, SmapTerms *terms, guint count);

/* The candidates' terms, in their order. */
guint *candidate_terms (const GArray *candidates);

/* For each term, its place among the candidates, or G_MAXUINT. */
guint *candidate_places (const GArray *candidates, SmapTerms *terms);

/* Records by candidates. With @nested (see nesting.h), uses within longer terms count too. */
SmapMatrix *count_candidates (const GArray *candidates, SmapTerms *terms, SmapMatrix *nested);

/* The dataset with an item for each candidate. */
SmapDataset *dataset_with_candidates (SmapDataset *data, const GArray *candidates,
                                      SmapMatrix *nested);

/* All of the above, for a ranker whose score needs only one term at a time. */
typedef double (*ScoreFunc) (const Candidate *candidate, SmapTerms *terms);
SmapDataset *rank_terms (SmapDataset *data, const RankingParams *params, ScoreFunc score,
                         SmapJob *job, GError **error);
