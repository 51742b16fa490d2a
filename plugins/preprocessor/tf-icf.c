/* Term frequency x inverse comparison frequency (Fried and Kobourov 2014; SMAP 4.2):
 *
 *     score = uses / (1 + uses in general English).
 *
 * General English is the lexicon's counts, which have few phrases: most phrases therefore score
 * their own frequency. The cost is that of sorting the terms. */
#include "common/language/lexicon.h"
#include "common/terms/ranking.h"
#include "common/terms/tally.h"

static const SmapParam params[] = { RANKING_PARAMS (RankingParams) };

static double
tf_icf (const Candidate *candidate, SmapTerms *terms)
{
  g_autoptr (GString) text = g_string_new (NULL);
  guint general_count = 0;

  /* WordNet joins the words of a phrase with underscores, and the treebank with hyphens. */
  for (const char *joint = "_-"; *joint != '\0'; joint++) {
    term_key (smap_terms_label (terms, candidate->term), text);

    const Word *word = lexicon_find (g_strdelimit (text->str, " ", *joint), text->len);
    if (word != NULL)
      general_count = MAX (general_count, word->general_count);
  }
  return candidate->frequency / (1 + general_count);
}

static SmapDataset *
rank (SmapDataset *data, const RankingParams *p, SmapJob *job, GError **error)
{
  return rank_terms (data, p, tf_icf, job, error);
}

SMAP_DEFINE_PREPROCESSOR (
    RankingParams, params, rank, .needs = SMAP_TERMS, .adds = SMAP_ITEMS | SMAP_FEATURES,
    .summary = "Maps the terms that are frequent here but rare in general English",
    .reference = "Fried and Kobourov 2014")
