#include "../language/natural-case.h"
#include "../writing/choices.h"
#include "extraction.h"
#include "rewriting.h"
#include "stop-words.h"

/* As in "l'eau" and "dell'acqua". */
#define MAX_ELISION_LENGTH 5

/* "O'Brien" is a name, and no elision. */
static const char *
skip_elision (const char *word)
{
  const char *apostrophe = strchr (word, '\'');

  if (apostrophe == NULL || apostrophe - word > MAX_ELISION_LENGTH ||
      (apostrophe == word + 1 && g_ascii_tolower (*word) == 'o'))
    return word;
  return apostrophe + 1;
}

static void
read_sentence (const Sentence *sentence, GString *label, Tally *tally)
{
  for (guint i = 0; i < sentence->n_tokens; i++) {
    if (sentence->tokens[i].kind != TOKEN_WORD || sentence->tokens[i].text[0] == '\'')
      continue;

    gboolean case_is_known = append_in_natural_case (g_string_truncate (label, 0), sentence, i);
    const char *word = skip_elision (label->str);
    if (*word != '\0' && *g_utf8_next_char (word) != '\0')
      tally_add (tally, word, label_votes (case_is_known));
  }
}

static gboolean
is_no_stop_word (guint term, GString *key, GString *label, gpointer stop_words)
{
  return !g_hash_table_contains (stop_words, key->str);
}

SmapDataset *
dataset_with_words (SmapDataset *data, char *const *columns, gboolean drop_boilerplate,
                    guint stop_words, SmapJob *job, GError **error)
{
  Extraction extraction = { columns, drop_boilerplate, term_key, read_sentence };
  guint n_foreign = 0;
  g_autoptr (SmapTerms) words =
      extract_terms (smap_dataset_records (data), &extraction, &n_foreign, job, error);

  if (words == NULL)
    return NULL;
  if (smap_terms_length (words) == 0)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "the text has no words; name other columns in the parameter 'columns'");

  g_autoptr (GHashTable) dropped = stop_words_new (stop_words, words);
  g_autoptr (SmapTerms) terms = rewrite_terms (words, is_no_stop_word, dropped, job, error);
  if (terms == NULL)
    return NULL;

  g_autoptr (SmapDataset) extracted =
      dataset_with_extracted_terms (data, terms, WORDS, &extraction);
  g_autofree char *language = choice_name (STOP_WORD_CHOICES, stop_words);
  return smap_dataset_with_note (extracted, NOTE_STOP_WORDS, language);
}
