/* Drops the terms that say nothing of a subject (Luhn 1958): a language's function words, the
 * words that all writing about research uses, and those that the user lists. The cost is linear in
 * the number of terms. */
#include "common/language/lexicon.h"
#include "common/reading/line-reader.h"
#include "common/terms/recipe.h"
#include "common/terms/rewriting.h"
#include "common/terms/stop-words.h"
#include "common/terms/tally.h"
#include "common/terms/term-file.h"
#include "terms/term-list.h"

typedef struct {
  guint language;
  gboolean general;
  char *drop;
  char *file;
  gboolean within_phrases;
} Params;

static const SmapParam params[] = {
  SMAP_CHOICE (Params, language, "The language whose function words are dropped",
               .choices = STOP_WORD_CHOICES),
  SMAP_BOOLEAN (Params, general,
                "In English, also drop general words such as 'project' and 'various'",
                .initial = TRUE),
  SMAP_STRING (Params, drop, "Words or phrases to drop, with semicolons between them",
               .format = FORMAT_STOP_WORDS),
  SMAP_FILE (Params, file, "More words or phrases to drop, one a line; # starts a comment"),
  SMAP_BOOLEAN (Params, within_phrases,
                "Also drop each phrase that has one of the words in `drop` or `file`"),
};

typedef struct {
  GHashTable *function_words;
  gboolean drop_general;
  GHashTable *banned_words; /* the user's, if they count within phrases */
  gboolean *is_listed;      /* for each term */
  GString *dropped;
  SmapTerms *terms;
  TermFinder *finder; /* NULL if the user lists nothing */
} Filter;

/* Says whether it is a term of the records. */
static gboolean
list_term (Filter *filter, const char *text, const Params *p)
{
  guint term = term_finder_find (filter->finder, text);

  if (term != G_MAXUINT)
    filter->is_listed[term] = TRUE;
  if (p->within_phrases) {
    GString *key = g_string_new (NULL);
    term_key (term != G_MAXUINT ? smap_terms_key (filter->terms, term) : text, key);
    g_hash_table_add (filter->banned_words, g_string_free (key, FALSE));
  }
  return term != G_MAXUINT;
}

static void
read_parameter (Filter *filter, const Params *p, SmapJob *job)
{
  g_autoptr (GArray) entries = term_list_parse (p->drop, FALSE);

  for (guint i = 0; i < entries->len; i++) {
    const char *text = g_array_index (entries, TermEntry, i).term;
    if (!list_term (filter, text, p) && !p->within_phrases)
      smap_job_warn (job, "parameter 'drop': '%s' is not a term of these records", text);
  }
}

static gboolean
read_file (Filter *filter, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (SmapSource) source = open_term_file (p->file, error);
  if (source == NULL)
    return FALSE;

  g_autoptr (LineReader) lines = line_reader_new (source, job);
  guint n_found = 0;

  for (char *line; (line = line_reader_next (lines)) != NULL;) {
    /* "C#" is a word. Snowball's lists start their comments with a bar. */
    for (char *cursor = line; *cursor != '\0'; cursor++)
      if (*cursor == '|' || (*cursor == '#' && (cursor == line || g_ascii_isspace (cursor[-1]))))
        *cursor-- = '\0';

    n_found += list_term (filter, g_strstrip (line), p);
  }
  if (!line_reader_finish (lines, error))
    return FALSE;
  if (n_found == 0 && !p->within_phrases)
    smap_job_warn (job, "%s: none of its lines is a term of these records; write one a line",
                   p->file);
  return TRUE;
}

static gboolean
is_stop_word (const Filter *filter, const char *word)
{
  return g_hash_table_contains (filter->function_words, word) ||
         (filter->drop_general &&
          word_is (lexicon_find (word, strlen (word)), WORD_VAGUE | WORD_GENERIC));
}

/* A phrase goes only if all its words would. After stemming, only the label has real words. */
static gboolean
keep_term (guint term, GString *key, GString *label, gpointer user_data)
{
  const Filter *filter = user_data;
  g_autoptr (GString) text = g_string_new (NULL);
  gboolean has_subject = FALSE;
  char *rest = NULL;

  term_key (label->str, text);
  for (char *word = strtok_r (text->str, " ", &rest); word; word = strtok_r (NULL, " ", &rest)) {
    if (g_hash_table_contains (filter->banned_words, word))
      return FALSE;
    has_subject |= !is_stop_word (filter, word);
  }
  return has_subject && !filter->is_listed[term];
}

static gboolean
keep_or_note_term (guint term, GString *key, GString *label, gpointer user_data)
{
  const Filter *filter = user_data;

  if (keep_term (term, key, label, user_data))
    return TRUE;
  g_string_append_printf (filter->dropped, "%s%s", filter->dropped->len ? NOTE_SEPARATOR : "",
                          key->str);
  return FALSE;
}

static SmapDataset *
drop_stop_words (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapTerms *terms = smap_dataset_terms (data);
  g_autoptr (GHashTable) function_words = stop_words_new (p->language, terms);
  g_autoptr (GHashTable) banned = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autofree gboolean *is_listed = g_new0 (gboolean, smap_terms_length (terms) + 1);
  gboolean may_be_english = p->language == STOP_WORDS_AUTO || p->language == STOP_WORDS_ENGLISH;
  g_autoptr (GString) dropped = g_string_new (smap_dataset_note (data, NOTE_DROPPED_TERMS));
  g_autoptr (TermFinder) finder =
      p->drop != NULL || p->file != NULL ? term_finder_new (data) : NULL;
  Filter filter = { function_words, p->general && may_be_english, banned, is_listed, dropped, terms,
                    finder };

  read_parameter (&filter, p, job);
  if (p->file != NULL && !read_file (&filter, p, job, error))
    return NULL;

  g_autoptr (SmapTerms) kept = rewrite_terms (terms, keep_or_note_term, &filter, job, error);
  g_autoptr (SmapDataset) noted = smap_dataset_with_note (data, NOTE_DROPPED_TERMS, dropped->str);
  return kept != NULL ? smap_dataset_with_terms (noted, kept) : NULL;
}

SMAP_DEFINE_PREPROCESSOR (
    Params, params, drop_stop_words, .needs = SMAP_TERMS, .adds = SMAP_TERMS,
    .summary = "Drops function words, general words, and those that are listed",
    .reference = "Luhn 1958")
