/* The way from records to terms that `noun-phrases` and `words` share: choose the columns, strip
 * the markup, drop the boilerplate, and hand each sentence to the plugin. */
#pragma once

#include "../language/tagger.h"
#include "recipe.h"
#include "tally.h"

#define EXTRACTION_PARAMS(Params)                                                                  \
  SMAP_COLUMNS (Params, columns, "The columns to read; by default the title and the abstract",     \
                .format = "text-columns"),                                                         \
      SMAP_BOOLEAN (Params, drop_boilerplate,                                                      \
                    "Leave out the sentences and headings that many records share",                \
                    .initial = TRUE)

typedef struct {
  char *const *columns;
  gboolean drop_boilerplate;
  TermKeyFunc make_key;
  /* Adds a sentence's terms to the tally. It runs on many threads; @label is scratch space. */
  void (*read_sentence) (const Sentence *sentence, GString *label, Tally *tally);
} Extraction;

/* A label in the author's own case outvotes several whose case had to be guessed. */
static inline guint
label_votes (gboolean case_is_known)
{
  return case_is_known ? 8 : 1;
}

/* @n_foreign is set to the number of records that do not seem to be in English. */
SmapTerms *extract_terms (SmapTable *records, const Extraction *extraction, guint *n_foreign,
                          SmapJob *job, GError **error);

/* The dataset with these terms, noted as being of this @kind. */
SmapDataset *dataset_with_new_terms (SmapDataset *data, SmapTerms *terms, const char *kind);
SmapDataset *dataset_with_extracted_terms (SmapDataset *data, SmapTerms *terms, const char *kind,
                                           const Extraction *extraction);
gboolean terms_are_noun_phrases (SmapDataset *data);
