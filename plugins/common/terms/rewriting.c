#include "rewriting.h"

#include "ranking.h"
#include "vocabulary.h"

typedef struct {
  const char *label;
  double frequency;
} Leader;

static SmapTerms *
merged_terms (SmapTerms *terms, const guint *places, const Vocabulary *new_keys,
              const Leader *leaders)
{
  g_autoptr (SmapColumn) keys = smap_column_new ("key", SMAP_COLUMN_TEXT);
  g_autoptr (SmapColumn) labels = smap_column_new ("label", SMAP_COLUMN_TEXT);
  g_autoptr (SmapMatrix) counts =
      smap_matrix_map_columns (smap_terms_counts (terms), places, vocabulary_length (new_keys));

  for (guint i = 0; i < vocabulary_length (new_keys); i++) {
    smap_column_append_text (keys, vocabulary_text (new_keys, i));
    smap_column_append_text (labels, leaders[i].label);
  }
  return smap_terms_new (keys, labels, counts);
}

SmapTerms *
rewrite_terms (SmapTerms *terms, TermRewriter rewrite, gpointer user_data, SmapJob *job,
               GError **error)
{
  guint n_terms = smap_terms_length (terms);
  g_autofree double *frequencies = count_uses (smap_terms_counts (terms));
  g_autofree guint *places = g_new (guint, n_terms + 1);
  g_autofree Leader *leaders = g_new0 (Leader, n_terms + 1);
  g_autoptr (Vocabulary) new_keys = vocabulary_new ();
  g_autoptr (GStringChunk) new_labels = g_string_chunk_new (1 << 16);
  g_autoptr (GString) key = g_string_new (NULL);
  g_autoptr (GString) label = g_string_new (NULL);

  for (guint term = 0; term < n_terms; term++) {
    if (term % 65536 == 0 && !smap_job_continue (job, (double) term / n_terms, error))
      return NULL;
    g_string_assign (key, smap_terms_key (terms, term));
    g_string_assign (label, smap_terms_label (terms, term));
    places[term] = NOT_A_TERM;
    if (!rewrite (term, key, label, user_data))
      continue;
    places[term] = vocabulary_add (new_keys, key->str, key->len);

    Leader *leader = &leaders[places[term]];
    if (leader->label == NULL || frequencies[term] > leader->frequency)
      *leader = (Leader){ g_string_chunk_insert (new_labels, label->str), frequencies[term] };
  }
  if (vocabulary_length (new_keys) == 0)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "none of the %u terms is left; drop fewer, or read other columns", n_terms);
  return merged_terms (terms, places, new_keys, leaders);
}
