/* Merges the terms whose words have the same stems, by the Snowball stemmers (Porter 1980, 2001).
 * A stem need not be a word, so the merged term is shown as its most frequent form: "computing",
 * not "comput". The cost is linear in the number of terms. */
#include "common/terms/recipe.h"

#define LANGUAGES                                                                                  \
  "english|porter|arabic|armenian|basque|catalan|danish|dutch|finnish|french|german|greek|hindi|"  \
  "hungarian|indonesian|irish|italian|lithuanian|nepali|norwegian|portuguese|romanian|russian|"    \
  "serbian|spanish|swedish|tamil|turkish|yiddish"

typedef struct {
  guint language;
} Params;

static const SmapParam params[] = {
  SMAP_CHOICE (Params, language, "The text's language; porter is the older English stemmer",
               .choices = LANGUAGES),
};

static SmapDataset *
stem_terms (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_auto (GStrv) languages = g_strsplit (LANGUAGES, "|", -1);

  return dataset_with_stems (data, languages[p->language], job, error);
}

SMAP_DEFINE_PREPROCESSOR (Params, params, stem_terms, .needs = SMAP_TERMS, .adds = SMAP_TERMS,
                          .summary = "Merges the forms of a word", .reference = "Porter 1980")
