/* Term frequency x inverse document frequency (Spärck Jones 1972):
 *
 *     score = uses x ln (all records / records that use the term).
 *
 * The cost is that of sorting the terms. */
#include "common/terms/ranking.h"

static const SmapParam params[] = { RANKING_PARAMS (RankingParams) };

static double
tf_idf (const Candidate *candidate, SmapTerms *terms)
{
  double n_records = smap_matrix_n_rows (smap_terms_counts (terms));

  return candidate->frequency * log (n_records / candidate->n_records);
}

static SmapDataset *
rank (SmapDataset *data, const RankingParams *p, SmapJob *job, GError **error)
{
  return rank_terms (data, p, tf_idf, job, error);
}

SMAP_DEFINE_PREPROCESSOR (RankingParams, params, rank, .needs = SMAP_TERMS,
                          .adds = SMAP_ITEMS | SMAP_FEATURES,
                          .summary = "Maps the terms that are frequent but not in every record",
                          .reference = "Spärck Jones 1972")
