#include "extraction.h"

#include "../language/boilerplate.h"
#include "../language/markup.h"
#include "../language/notices.h"
#include "text-columns.h"

#include <string.h>

/* Blocks hold about this much text, whether of titles or of abstracts. */
#define BLOCK_BYTES (1 << 20)
/* So many blocks keep their text, free of markup, from the first reading for the second. */
#define MOST_KEPT_BLOCKS 64

typedef struct {
  const Extraction *extraction;
  GPtrArray *columns;
  gboolean *holds_titles;
  guint block_size;
  guint n_blocks;
  SentenceLog **logs;
  GString *kept[MOST_KEPT_BLOCKS]; /* cell after cell, each ended by a NUL */

  GMutex lock;
  Tally **waiting; /* finished blocks whose turn to be added has not come */
  guint n_added;
  gboolean is_adding;
  Tally *total;
  gint n_foreign;
} Corpus;

typedef struct {
  const SentenceLog *log;
  guint n_sentences;
  GString *plain;
  const char *kept; /* the next cell, or NULL */
  GString *label;
  GArray *tokens;
  Tally *tally;
  gint64 englishness; /* of the record so far */
} Reader;

static Span
plain_text (const Corpus *corpus, guint column, guint row, GString *plain)
{
  const char *text = smap_column_text (corpus->columns->pdata[column], row);

  strip_markup (text != NULL ? text : "", plain);
  return (Span){ plain->str, plain->len };
}

static void
log_block (guint begin, guint end, gpointer data)
{
  Corpus *corpus = data;
  guint block = begin / corpus->block_size;
  SentenceLog *log = corpus->logs[block] = sentence_log_new ();
  g_autoptr (GString) plain = g_string_new (NULL);
  GString *kept = NULL;

  if (block < MOST_KEPT_BLOCKS)
    kept = corpus->kept[block] = g_string_sized_new (BLOCK_BYTES);
  for (guint row = begin; row < end; row++) {
    for (guint column = 0; column < corpus->columns->len; column++) {
      Span text = plain_text (corpus, column, row, plain);
      if (kept != NULL)
        g_string_append_len (kept, text.text, strlen (text.text) + 1);
      Prose prose = { text };
      for (Span sentence; next_own_sentence (&prose, &sentence);)
        sentence_log_add (log, sentence);
    }
    sentence_log_end_record (log);
  }
}

/* Letters in known words count for English and the others against it. Short words, acronyms and
 * compounds tell nothing. Technical English has unknown words too, so they count for less. */
static gint64
englishness (const Sentence *sentence)
{
  gint64 sum = 0;

  for (guint i = 0; i < sentence->n_tokens; i++) {
    const Token *token = &sentence->tokens[i];

    if (token->kind == TOKEN_MARK || token->kind == TOKEN_NUMBER || token->length < 3)
      continue;
    if (token->word != NULL)
      sum += word_is (token->word, WORD_FUNCTION) ? 4 * token->length : token->length;
    else if (token->casing <= CASE_CAPITALISED && memchr (token->text, '-', token->length) == NULL)
      sum -= token->kind == TOKEN_WORD || (guchar) token->text[0] >= 0x80 ? token->length : 0;
  }
  return sum;
}

static void
read_cell (const Corpus *corpus, guint column, guint row, Reader *reader)
{
  Span text = reader->kept != NULL ? (Span){ reader->kept, strlen (reader->kept) }
                                   : plain_text (corpus, column, row, reader->plain);

  if (reader->kept != NULL)
    reader->kept += text.length + 1;
  Prose prose = { text };
  for (Span span; next_own_sentence (&prose, &span); reader->n_sentences++) {
    if (reader->log != NULL)
      span = sentence_log_own_text (reader->log, reader->n_sentences, span);
    tokenise (span, reader->tokens);

    Sentence sentence = sentence_new (reader->tokens, corpus->holds_titles[column]);
    reader->englishness += englishness (&sentence);
    corpus->extraction->read_sentence (&sentence, reader->label, reader->tally);
  }
}

/* Blocks join the total in their own order, so the terms' numbers do not depend on the threads,
 * and as early as they can, so few are held at once. One thread adds while the others read on. */
static void
add_block (Corpus *corpus, guint block, Tally *tally)
{
  g_mutex_lock (&corpus->lock);
  corpus->waiting[block] = tally;
  while (!corpus->is_adding && corpus->waiting[corpus->n_added] != NULL) {
    Tally *next = g_steal_pointer (&corpus->waiting[corpus->n_added]);

    corpus->is_adding = TRUE;
    g_mutex_unlock (&corpus->lock);
    tally_append (corpus->total, next);
    tally_free (next);
    g_mutex_lock (&corpus->lock);
    corpus->is_adding = FALSE;
    corpus->n_added++;
  }
  g_mutex_unlock (&corpus->lock);
}

static void
read_block (guint begin, guint end, gpointer data)
{
  Corpus *corpus = data;
  guint block = begin / corpus->block_size;
  g_autoptr (GString) plain = g_string_new (NULL);
  g_autoptr (GString) label = g_string_new (NULL);
  g_autoptr (GArray) tokens = g_array_new (FALSE, FALSE, sizeof (Token));
  Reader reader = { .log = corpus->logs[block], .plain = plain, .label = label, .tokens = tokens };
  g_autoptr (GString) kept =
      block < MOST_KEPT_BLOCKS ? g_steal_pointer (&corpus->kept[block]) : NULL;

  reader.kept = kept != NULL ? kept->str : NULL;
  reader.tally = tally_new (corpus->extraction->make_key);
  for (guint row = begin; row < end; row++) {
    reader.englishness = 0;
    for (guint column = 0; column < corpus->columns->len; column++)
      read_cell (corpus, column, row, &reader);
    tally_end_record (reader.tally);
    if (reader.englishness < 0)
      g_atomic_int_inc (&corpus->n_foreign);
  }
  add_block (corpus, block, reader.tally);
}

static guint
choose_block_size (GPtrArray *columns, guint n_rows)
{
  guint64 bytes = 1;

  for (guint column = 0; column < columns->len; column++)
    for (guint row = 0; row < n_rows; row++) {
      const char *text = smap_column_text (columns->pdata[column], row);
      bytes += text != NULL ? strlen (text) : 0;
    }
  return CLAMP ((guint64) n_rows * BLOCK_BYTES / bytes, 1, n_rows);
}

static gboolean
read_corpus (Corpus *corpus, guint n_rows, SmapJob *job, GError **error)
{
  if (corpus->extraction->drop_boilerplate) {
    if (!smap_job_parallel (job, n_rows, corpus->block_size, log_block, corpus, error))
      return FALSE;
    find_boilerplate (corpus->logs, corpus->n_blocks);
  }
  return smap_job_parallel (job, n_rows, corpus->block_size, read_block, corpus, error);
}

SmapTerms *
extract_terms (SmapTable *records, const Extraction *extraction, guint *n_foreign, SmapJob *job,
               GError **error)
{
  g_autoptr (GPtrArray) columns = choose_text_columns (records, extraction->columns, job, error);
  if (columns == NULL)
    return NULL;

  guint n_rows = smap_table_n_rows (records);
  guint block_size = choose_block_size (columns, n_rows);
  guint n_blocks = (n_rows - 1) / block_size + 1;
  g_autofree gboolean *holds_titles = g_new (gboolean, columns->len);
  g_autofree SentenceLog **logs = g_new0 (SentenceLog *, n_blocks);
  g_autofree Tally **waiting = g_new0 (Tally *, n_blocks + 1);
  g_autoptr (Tally) total = tally_new (extraction->make_key);
  Corpus corpus = { .extraction = extraction,
                    .columns = columns,
                    .holds_titles = holds_titles,
                    .block_size = block_size,
                    .n_blocks = n_blocks,
                    .logs = logs,
                    .waiting = waiting,
                    .total = total };

  for (guint column = 0; column < columns->len; column++)
    holds_titles[column] = column_holds_titles (columns->pdata[column]);
  g_mutex_init (&corpus.lock);
  gboolean is_read = read_corpus (&corpus, n_rows, job, error);
  g_mutex_clear (&corpus.lock);
  for (guint block = 0; block < n_blocks; block++) {
    g_clear_pointer (&logs[block], sentence_log_free);
    g_clear_pointer (&waiting[block], tally_free);
  }
  for (guint block = 0; block < MOST_KEPT_BLOCKS; block++)
    if (corpus.kept[block] != NULL)
      g_string_free (corpus.kept[block], TRUE);
  *n_foreign = corpus.n_foreign;
  return is_read ? tally_finish (g_steal_pointer (&total), job, error) : NULL;
}

SmapDataset *
dataset_with_new_terms (SmapDataset *data, SmapTerms *terms, const char *kind)
{
  return dataset_with_extracted_terms (data, terms, kind,
                                       &(Extraction){ .drop_boilerplate = TRUE });
}

SmapDataset *
dataset_with_extracted_terms (SmapDataset *data, SmapTerms *terms, const char *kind,
                              const Extraction *extraction)
{
  static const char *const notes[] = { RECIPE_NOTES };
  g_autofree char *columns =
      extraction->columns ? g_strjoinv (NOTE_SEPARATOR, (char **) extraction->columns) : NULL;
  /* What later steps noted of earlier terms no longer holds. */
  const char *texts[G_N_ELEMENTS (notes)] = { kind, columns,
                                              extraction->drop_boilerplate ? NULL : "kept" };
  SmapDataset *result = smap_dataset_with_terms (data, terms);

  for (guint i = 0; i < G_N_ELEMENTS (notes); i++) {
    g_autoptr (SmapDataset) before = result;
    result = smap_dataset_with_note (before, notes[i], texts[i]);
  }
  return result;
}

gboolean
terms_are_noun_phrases (SmapDataset *data)
{
  return g_strcmp0 (smap_dataset_note (data, NOTE_TERM_KIND), NOUN_PHRASES) == 0;
}
