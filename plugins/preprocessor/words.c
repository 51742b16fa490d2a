/* Terms are single words of two characters or more, in any language that puts spaces between
 * them: the bag of words (Salton, Wong and Yang 1975). A hyphenated word stays whole; numbers and
 * formulas are left out. The cost is linear in the length of the text. */
#include "common/language/natural-case.h"
#include "common/terms/extraction.h"
#include "common/terms/rewriting.h"
#include "common/terms/stop-words.h"

/* As in "l'eau" and "dell'acqua". */
#define MAX_ELISION_LENGTH 5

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

static SmapDataset *
find_terms (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  Extraction extraction = { p->columns, p->drop_boilerplate, term_key, read_sentence };
  guint n_foreign = 0;
  g_autoptr (SmapTerms) words =
      extract_terms (smap_dataset_records (data), &extraction, &n_foreign, job, error);

  if (words == NULL)
    return NULL;
  if (smap_terms_length (words) == 0)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "the text has no words; name other columns in the parameter 'columns'");

  g_autoptr (GHashTable) stop_words = stop_words_new (p->stop_words, words);
  g_autoptr (SmapTerms) terms = rewrite_terms (words, is_no_stop_word, stop_words, job, error);
  return terms != NULL ? dataset_with_new_terms (data, terms, "words") : NULL;
}

SMAP_DEFINE_PREPROCESSOR (Params, params, find_terms, .needs = SMAP_RECORDS, .adds = SMAP_TERMS,
                          .summary = "Takes the single words of text in any language as terms",
                          .reference = "Salton, Wong and Yang 1975")
