#include "recipe.h"
#include "rewriting.h"

#include <libstemmer.h>

typedef struct sb_stemmer Stemmer;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Stemmer, sb_stemmer_delete)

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

SmapDataset *
dataset_with_stems (SmapDataset *data, const char *language, SmapJob *job, GError **error)
{
  g_autoptr (Stemmer) stemmer = sb_stemmer_new (language, "UTF_8");

  if (stemmer == NULL)
    return smap_fail (error, SMAP_ERROR_FAILED, "the installed libstemmer has no stemmer for %s",
                      language);

  g_autoptr (SmapTerms) stems =
      rewrite_terms (smap_dataset_terms (data), stem_term, stemmer, job, error);
  g_autoptr (SmapDataset) noted = smap_dataset_with_note (data, NOTE_STEMMER, language);
  return stems != NULL ? smap_dataset_with_terms (noted, stems) : NULL;
}
