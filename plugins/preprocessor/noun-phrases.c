/* Terms are the longest runs of adjectives and nouns that end in a noun, in the singular
 * (Justeson and Katz 1995; SMAP 4.2). A hidden Markov model finds the parts of speech. The cost is
 * linear in the length of the text. */
#include "common/terms/extraction.h"

typedef struct {
  char **columns;
  gboolean drop_boilerplate;
} Params;

static const SmapParam params[] = { EXTRACTION_PARAMS (Params) };

static SmapDataset *
find_terms (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  return dataset_with_noun_phrases (data, p->columns, p->drop_boilerplate, job, error);
}

SMAP_DEFINE_PREPROCESSOR (Params, params, find_terms, .needs = SMAP_RECORDS, .adds = SMAP_TERMS,
                          .summary = "Takes the noun phrases of English text as terms",
                          .reference = "Justeson and Katz 1995")
