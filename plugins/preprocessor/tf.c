/* Term frequency: a term's score is the number of its uses in all records (Luhn 1957; SMAP 4.2).
 * The cost is that of sorting the terms. */
#include "common/terms/ranking.h"

static const SmapParam params[] = { RANKING_PARAMS (RankingParams) };

static double
term_frequency (const Candidate *candidate, SmapTerms *terms G_GNUC_UNUSED)
{
  return candidate->frequency;
}

static SmapDataset *
rank (SmapDataset *data, const RankingParams *p, SmapJob *job, GError **error)
{
  return rank_terms (data, p, term_frequency, job, error);
}

SMAP_DEFINE_PREPROCESSOR (RankingParams, params, rank, .needs = SMAP_TERMS,
                          .adds = SMAP_ITEMS | SMAP_FEATURES,
                          .summary = "Maps the most frequent terms", .reference = "Luhn 1957")
