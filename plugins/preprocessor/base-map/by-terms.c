#include "matching.h"

#include "common/language/singular.h"
#include "common/neighbours/rows.h"
#include "common/terms/extraction.h"
#include "common/terms/nesting.h"
#include "common/terms/rewriting.h"
#include "common/terms/stop-words.h"
#include "common/writing/choices.h"

/* The columns that the `terms` step was told to read, else those that the base's was, if the new
 * records have them too. NULL for the usual ones. */
static char **
choose_columns (const Base *base, SmapDataset *data)
{
  const char *own = smap_dataset_note (data, NOTE_TERM_COLUMNS);
  const char *list = own ? own : base_setting (base, NOTE_TERM_COLUMNS);
  g_auto (GStrv) columns = list ? g_strsplit (list, NOTE_SEPARATOR, -1) : NULL;
  for (guint i = 0; columns && columns[i]; i++)
    if (!smap_table_find (smap_dataset_records (data), columns[i]))
      return NULL;
  return g_steal_pointer (&columns);
}

static SmapDataset *
with_kind_of_base (const Base *base, SmapDataset *data, SmapJob *job, GError **error)
{
  const char *kind = base_setting (base, NOTE_TERM_KIND);
  gboolean wants_words = g_strcmp0 (kind, WORDS) == 0;
  gboolean has_terms =
      smap_dataset_terms (data) && smap_terms_length (smap_dataset_terms (data)) > 0;
  if (has_terms && !(wants_words && terms_are_noun_phrases (data))) {
    const char *own = smap_dataset_note (data, NOTE_TERM_KIND);
    if (kind && own && !g_str_equal (kind, own))
      smap_job_warn (job,
                     "the base map was made from %s, but these terms are %s, so fewer may match; "
                     "choose another plugin for the terms",
                     kind, own);
    return smap_dataset_ref (data);
  }
  g_auto (GStrv) columns = choose_columns (base, data);
  gboolean drops_boilerplate =
      !smap_dataset_note (data, NOTE_BOILERPLATE) && !base_setting (base, NOTE_BOILERPLATE);
  if (!wants_words)
    return dataset_with_noun_phrases (data, columns, drops_boilerplate, job, error);
  const char *language = base_setting (base, NOTE_STOP_WORDS);
  int stop_words = language ? choice_named (STOP_WORD_CHOICES, language) : STOP_WORDS_AUTO;
  if (stop_words < 0)
    return smap_fail (
        error, SMAP_ERROR_INPUT,
        "%s was made with the stop words '%s', which this Smap lacks; use a newer Smap", base->name,
        language);
  return dataset_with_words (data, columns, drops_boilerplate, stop_words, job, error);
}

/* Such a term becomes one that no base has, since dropping the last term would be an error. */
static gboolean
blank_dropped_term (guint term, GString *key, GString *label, gpointer dropped)
{
  if (g_hash_table_contains (dropped, key->str))
    g_string_assign (key, "-");
  return TRUE;
}

SmapDataset *
with_terms_of_base (const Base *base, SmapDataset *data, SmapJob *job, GError **error)
{
  g_autoptr (SmapDataset) made = with_kind_of_base (base, data, job, error);
  const char *stemmer = base_setting (base, NOTE_STEMMER),
             *list = base_setting (base, NOTE_DROPPED_TERMS);
  if (!made || !stemmer || smap_dataset_note (made, NOTE_STEMMER))
    return g_steal_pointer (&made);
  /* A word that the base dropped may have the stem of one that it kept. */
  g_auto (GStrv) keys = g_strsplit (list ? list : "", NOTE_SEPARATOR, -1);
  g_autoptr (GHashTable) dropped = g_hash_table_new (g_str_hash, g_str_equal);
  for (char **key = keys; *key; key++)
    g_hash_table_add (dropped, *key);
  g_autoptr (SmapTerms) kept =
      rewrite_terms (smap_dataset_terms (made), blank_dropped_term, dropped, job, error);
  g_autoptr (SmapDataset) unstemmed = kept ? smap_dataset_with_terms (made, kept) : NULL;
  return unstemmed ? dataset_with_stems (unstemmed, stemmer, job, error) : NULL;
}

static void
find_runs (const char *key, GHashTable *index, GArray *found)
{
  g_autoptr (GString) run = g_string_new (NULL);
  for (const char *start = key, *space; (space = strchr (start, ' ')); start = space + 1) {
    const char *end = space;
    for (guint n_words = 2; n_words <= MAX_NESTED_WORDS && *end; n_words++) {
      end += 1 + strcspn (end + 1, " ");
      guint phrase = index_find (
          index, g_string_append_len (g_string_truncate (run, 0), start, end - start)->str);
      if (phrase != NO_ROW && (start > key || *end))
        g_array_append_val (found, phrase);
    }
  }
}

SmapMatrix *
count_phrases (SmapTerms *terms, SmapColumn *phrases, gboolean nested)
{
  /* Whether the key is "multi agent" or "multiagent" depends on the other records. */
  g_autoptr (GString) key = g_string_new (NULL);
  g_autoptr (SmapColumn) closed_up = smap_column_new ("key", SMAP_COLUMN_TEXT);
  for (guint i = 0; i < smap_column_length (phrases); i++) {
    close_up_key (
        g_string_assign (key, smap_column_text (phrases, i) ? smap_column_text (phrases, i) : ""));
    smap_column_append_text (closed_up, key->str);
  }
  g_autoptr (GHashTable) exact = index_new (phrases), loose = index_new (closed_up);
  g_autoptr (SmapMatrix) phrases_of_term = smap_matrix_new (smap_column_length (phrases));
  g_autoptr (GArray) found = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint term = 0; term < smap_terms_length (terms); term++) {
    close_up_key (g_string_assign (key, smap_terms_key (terms, term)));
    guint whole = index_find (exact, smap_terms_key (terms, term));
    whole = whole != NO_ROW ? whole : index_find (loose, key->str);
    g_array_set_size (found, 0);
    if (whole != NO_ROW)
      g_array_append_val (found, whole);
    if (nested)
      find_runs (smap_terms_key (terms, term), exact, found);
    smap_matrix_append_row (phrases_of_term, (const guint *) found->data, NULL, found->len);
  }
  return rows_combined (smap_terms_counts (terms), phrases_of_term);
}

SmapMatrix *
match_by_terms (const Base *base, SmapDataset *data)
{
  if (base->format == BASE_RESULT && base->kind == SMAP_ITEMS_TERMS)
    return count_phrases (smap_dataset_terms (data), base->ids,
                          base_setting (base, NOTE_NESTED_TERMS) != NULL);
  g_autoptr (SmapColumn) keys = smap_column_new ("key", SMAP_COLUMN_TEXT);
  g_autoptr (GString) key = g_string_new (NULL);
  for (guint item = 0; item < base->n_items; item++) {
    term_key (smap_column_text (
                  smap_column_is_missing (base->names, item) ? base->ids : base->names, item),
              key);
    if (terms_are_noun_phrases (data))
      make_singular (key);
    smap_column_append_text (keys, key->str);
  }
  return count_phrases (smap_dataset_terms (data), keys, terms_are_noun_phrases (data));
}
