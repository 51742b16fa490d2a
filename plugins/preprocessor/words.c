/* Terms are single words of two characters or more, in any language that puts spaces between
 * them: the bag of words (Salton, Wong and Yang 1975). A hyphenated word stays whole; numbers and
 * formulas are left out. The cost is linear in the length of the text. */
#include "common/terms/extraction.h"
#include "common/terms/stop-words.h"

typedef struct {
  char **columns;
  gboolean drop_boilerplate;
  guint stop_words;
} Params;

static const SmapParam params[] = {
  EXTRACTION_PARAMS (Params),
  SMAP_CHOICE (Params, stop_words, "The language whose function words are left out",
               .choices = STOP_WORD_CHOICES),
};

static SmapDataset *
find_terms (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  return dataset_with_words (data, p->columns, p->drop_boilerplate, p->stop_words, job, error);
}

SMAP_DEFINE_PREPROCESSOR (Params, params, find_terms, .needs = SMAP_RECORDS, .adds = SMAP_TERMS,
                          .summary = "Takes the single words of text in any language as terms",
                          .reference = "Salton, Wong and Yang 1975")
