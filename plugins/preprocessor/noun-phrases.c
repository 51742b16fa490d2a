/* Terms are the longest runs of adjectives and nouns that end in a noun, in the singular
 * (Justeson and Katz 1995; SMAP 4.2). A hidden Markov model finds the parts of speech. The cost is
 * linear in the length of the text. */
#include "common/terms/extraction.h"

typedef struct {
  char **columns;
  gboolean drop_boilerplate;
  gboolean optional;
} Params;

static const SmapParam params[] = {
  EXTRACTION_PARAMS (Params),
  SMAP_BOOLEAN (Params, optional,
                "Go on with no terms if the records have no text, for a step that can do without"),
};

static SmapDataset *
find_terms (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (GError) failure = NULL;
  SmapDataset *result =
      dataset_with_noun_phrases (data, p->columns, p->drop_boilerplate, job, &failure);

  if (result != NULL)
    return result;
  if (!p->optional || p->columns != NULL ||
      g_error_matches (failure, SMAP_ERROR, SMAP_ERROR_CANCELLED)) {
    g_propagate_error (error, g_steal_pointer (&failure));
    return NULL;
  }

  g_autoptr (SmapColumn) keys = smap_column_new ("key", SMAP_COLUMN_TEXT);
  g_autoptr (SmapMatrix) counts = smap_matrix_new (0);
  for (guint record = 0; record < smap_table_n_rows (smap_dataset_records (data)); record++)
    smap_matrix_append_row (counts, NULL, NULL, 0);
  g_autoptr (SmapTerms) none = smap_terms_new (keys, keys, counts);
  return dataset_with_new_terms (data, none, NOUN_PHRASES);
}

SMAP_DEFINE_PREPROCESSOR (Params, params, find_terms, .needs = SMAP_RECORDS, .adds = SMAP_TERMS,
                          .summary = "Takes the noun phrases of English text as terms",
                          .reference = "Justeson and Katz 1995")
