/* Merges the terms whose words have the same stems, by the Snowball stemmers (Porter 1980, 2001).
 * A stem need not be a word, so the merged term is shown as its most frequent form: "computing",
 * not "comput". The cost is linear in the number of terms. */
#include "common/terms/rewriting.h"

#include <libstemmer.h>

#define LANGUAGES                                                                                  \
  "english|porter|arabic|armenian|basque|catalan|danish|dutch|finnish|french|german|greek|hindi|"  \
  "hungarian|indonesian|irish|italian|lithuanian|nepali|norwegian|portuguese|romanian|russian|"    \
  "serbian|spanish|swedish|tamil|turkish|yiddish"

typedef struct sb_stemmer Stemmer;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Stemmer, sb_stemmer_delete)

typedef struct {
  guint language;
} Params;

static const SmapParam params[] = {
  SMAP_CHOICE (Params, language, "The text's language; porter is the older English stemmer",
               .choices = LANGUAGES),
};

static gboolean
stem_term (guint term, GString *key, GString *label, gpointer stemmer)
{
  g_auto (GStrv) words = g_strsplit (key->str, " ", -1);

  g_string_truncate (key, 0);
  for (char **word = words; *word != NULL; word++) {
    const char *stem =
        (const char *) sb_stemmer_stem (stemmer, (const sb_symbol *) *word, strlen (*word));

    if (word != words)
      g_string_append_c (key, ' ');
    g_string_append (key, stem != NULL && *stem != '\0' ? stem : *word);
  }
  return TRUE;
}

static SmapDataset *
stem_terms (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_auto (GStrv) languages = g_strsplit (LANGUAGES, "|", -1);
  g_autoptr (Stemmer) stemmer = sb_stemmer_new (languages[p->language], "UTF_8");

  if (stemmer == NULL)
    return smap_fail (error, SMAP_ERROR_FAILED, "the installed libstemmer has no stemmer for %s",
                      languages[p->language]);

  g_autoptr (SmapTerms) stems =
      rewrite_terms (smap_dataset_terms (data), stem_term, stemmer, job, error);
  return stems != NULL ? smap_dataset_with_terms (data, stems) : NULL;
}

SMAP_DEFINE_PREPROCESSOR (Params, params, stem_terms, .needs = SMAP_TERMS, .adds = SMAP_TERMS,
                          .summary = "Merges the forms of a word", .reference = "Porter 1980")
