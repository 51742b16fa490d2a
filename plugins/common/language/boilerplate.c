/* Boilerplate is text that many different records share:
 *
 *  - a sentence or heading: a funder's statement, "Collaborative Research:";
 *  - the opening of a sentence: "With support from the Division of Chemistry, Professor ...".
 *
 * Text is compared by its letters alone, so a changing year or grant number does not hide it.
 * Copies of a whole record count once. The cost is linear in the length of the text. */
#include "boilerplate.h"

#include "notices.h"
#include "text-hash.h"

#include <math.h>
#include <string.h>

#define MIN_OPENING_WORDS 6
#define MAX_OPENING_WORDS 32
/* A heading or opening can be a subject ("Dark energy:"), so it must be this common to go. */
#define MIN_SHARE_OF_RECORDS 0.0005
/* When this much of the text recurs, what recurs is the content. */
#define MAX_SHARE_IN_SENTENCES 0.8
#define MAX_SHARE_IN_OPENINGS 0.2

typedef struct {
  guint64 fingerprint;
  gsize first_opening; /* in the log's openings */
  guint32 record;      /* numbered from 1; 0 in a copy of an earlier record */
  guint16 n_words;
  guint8 n_shared_words;
  guint8 is_heading : 1;
  guint8 names_section : 1;
  guint8 is_shared : 1;
} Entry;

typedef struct {
  guint64 fingerprint; /* first, so that g_int64_hash() reads it */
  guint first;
  guint end;
} Record;

struct SentenceLog {
  GArray *sentences;
  GArray *openings; /* for each sentence, a fingerprint of its first 6 words, first 7, and so on */
  GArray *records;
  Record open;
};

/* A sentence that may be, or begin with, boilerplate. */
typedef struct {
  Entry *sentence;
  const SentenceLog *log;
  guint64 fingerprint;
  guint n_records; /* that have the fingerprint */
} Suspect;

SentenceLog *
sentence_log_new (void)
{
  SentenceLog *log = g_new0 (SentenceLog, 1);

  log->sentences = g_array_new (FALSE, FALSE, sizeof (Entry));
  log->openings = g_array_new (FALSE, FALSE, sizeof (guint32));
  log->records = g_array_new (FALSE, FALSE, sizeof (Record));
  return log;
}

void
sentence_log_free (SentenceLog *log)
{
  g_array_unref (log->sentences);
  g_array_unref (log->openings);
  g_array_unref (log->records);
  g_free (log);
}

static inline gboolean
is_letter (guchar byte)
{
  return ((guchar) ((byte | 0x20) - 'a') < 26) | (byte >= 0x80);
}

/* Takes the text up to the next space off @text, and adds its letters to @hash. Returns FALSE if
 * there were none. */
static inline gboolean
take_word (Span *text, guint64 *hash)
{
  guint64 before = *hash;
  gsize i = 0;

  for (; i < text->length && text->text[i] != ' '; i++) {
    guchar byte = text->text[i];

    if (is_letter (byte))
      *hash = text_hash_add (*hash, byte | 0x20);
  }
  i += i < text->length;
  *text = (Span){ text->text + i, text->length - i };
  return *hash != before;
}

void
sentence_log_add (SentenceLog *log, Span sentence)
{
  Entry entry = { .first_opening = log->openings->len,
                  .names_section = is_section_heading (sentence),
                  .is_heading = sentence.length > 0 && sentence.text[sentence.length - 1] == ':' };
  guint32 openings[MAX_OPENING_WORDS + 1] = { 0 };
  guint64 hash = TEXT_HASH_START;
  gsize n_words = 0, is_in_word = 0;

  /* As take_word() does, but with no branch to be guessed wrong at the end of each word. */
  for (gsize i = 0; i < sentence.length; i++) {
    guchar byte = sentence.text[i];
    guint64 counts = is_letter (byte), ends = is_in_word & (byte == ' ');

    hash = (hash ^ ((byte | 0x20) & -counts)) * (1 + ((TEXT_HASH_FACTOR - 1) & -counts));
    openings[MIN (n_words, MAX_OPENING_WORDS)] = hash >> 32;
    n_words += ends;
    is_in_word = (is_in_word | counts) ^ ends;
  }
  n_words += is_in_word;
  if (n_words >= MIN_OPENING_WORDS)
    g_array_append_vals (log->openings, openings + MIN_OPENING_WORDS - 1,
                         MIN (n_words, MAX_OPENING_WORDS) - MIN_OPENING_WORDS + 1);
  entry.fingerprint = text_hash_finish (hash);
  entry.n_words = MIN (n_words, G_MAXUINT16);
  g_array_append_val (log->sentences, entry);
  log->open.fingerprint = text_hash_add (log->open.fingerprint, entry.fingerprint);
}

/* One alone may be a title's subject: "Exposure: a new measure". */
static void
mark_sections (SentenceLog *log)
{
  Entry *sentences = (Entry *) log->sentences->data;
  guint n_sections = 0;

  for (guint s = log->open.first; s < log->open.end; s++)
    n_sections += sentences[s].names_section;
  for (guint s = log->open.first; s < log->open.end && n_sections > 1; s++)
    sentences[s].is_shared |= sentences[s].names_section;
}

void
sentence_log_end_record (SentenceLog *log)
{
  log->open.end = log->sentences->len;
  mark_sections (log);
  g_array_append_val (log->records, log->open);
  log->open = (Record){ .first = log->sentences->len };
}

Span
sentence_log_own_text (const SentenceLog *log, guint number, Span sentence)
{
  const Entry *entry = &g_array_index (log->sentences, Entry, number);
  guint64 hash = TEXT_HASH_START;

  if (entry->is_shared)
    return (Span){ sentence.text, 0 };
  for (guint n = 0; n < entry->n_shared_words && sentence.length > 0;)
    n += take_word (&sentence, &hash);
  return sentence;
}

/* Lists every sentence as a suspect, and returns the number of different records. */
static guint
list_sentences (SentenceLog **logs, guint n_logs, GArray *suspects)
{
  g_autoptr (GHashTable) records = g_hash_table_new (g_int64_hash, g_int64_equal);

  for (guint i = 0; i < n_logs; i++)
    for (guint r = 0; r < logs[i]->records->len; r++) {
      Record *record = &g_array_index (logs[i]->records, Record, r);
      guint number = g_hash_table_add (records, record) ? g_hash_table_size (records) : 0;

      for (guint s = record->first; s < record->end; s++) {
        Entry *sentence = &g_array_index (logs[i]->sentences, Entry, s);
        Suspect suspect = { sentence, logs[i], sentence->fingerprint, 0 };

        sentence->record = number;
        g_array_append_val (suspects, suspect);
      }
    }
  return g_hash_table_size (records);
}

static void
count_records (GArray *suspects)
{
  typedef struct {
    guint32 check, n_records, last_record;
  } Count;
  gsize mask = ((gsize) 1 << g_bit_storage (suspects->len + suspects->len / 4)) - 1;
  g_autofree Count *counts = g_new0 (Count, mask + 1);
  g_autofree guint *places = g_new (guint, suspects->len + 1);

  for (guint i = 0; i < suspects->len; i++) {
    const Suspect *suspect = &g_array_index (suspects, Suspect, i);
    guint32 check = (suspect->fingerprint >> 32) | 1;
    guint record = suspect->sentence->record;
    gsize place = suspect->fingerprint & mask;

    while (counts[place].check != 0 && counts[place].check != check)
      place = (place + 1) & mask;
    counts[place].check = check;
    if (record > counts[place].last_record) {
      counts[place].last_record = record;
      counts[place].n_records++;
    }
    places[i] = place;
  }
  for (guint i = 0; i < suspects->len; i++)
    g_array_index (suspects, Suspect, i).n_records = counts[places[i]].n_records;
}

/* An opening can be common only if the one a word shorter is, so few suspects last long. */
static void
mark_openings (GArray *suspects, double least)
{
  for (guint n_words = MIN_OPENING_WORDS; n_words <= MAX_OPENING_WORDS; n_words++) {
    guint n_kept = 0;

    for (guint i = 0; i < suspects->len; i++) {
      Suspect suspect = g_array_index (suspects, Suspect, i);
      const Entry *sentence = suspect.sentence;

      if (sentence->is_shared || sentence->n_words < n_words ||
          (n_words > MIN_OPENING_WORDS && sentence->n_shared_words < n_words - 1))
        continue;
      suspect.fingerprint = text_hash_finish (g_array_index (
          suspect.log->openings, guint32, sentence->first_opening + n_words - MIN_OPENING_WORDS));
      g_array_index (suspects, Suspect, n_kept++) = suspect;
    }
    count_records (g_array_set_size (suspects, n_kept));
    for (guint i = 0; i < suspects->len; i++)
      if (g_array_index (suspects, Suspect, i).n_records >= least)
        g_array_index (suspects, Suspect, i).sentence->n_shared_words = n_words;
  }
}

/* No record loses all its text. */
static void
restore_text (SentenceLog *log, gboolean all_sentences, gboolean all_openings)
{
  Entry *sentences = (Entry *) log->sentences->data;

  for (guint r = 0; r < log->records->len; r++) {
    const Record *record = &g_array_index (log->records, Record, r);
    gboolean has_own_text = FALSE;

    for (guint s = record->first; s < record->end; s++)
      has_own_text |= !sentences[s].is_shared && sentences[s].n_shared_words < sentences[s].n_words;
    for (guint s = record->first; s < record->end; s++) {
      if (all_sentences || !has_own_text)
        sentences[s].is_shared = FALSE;
      if (all_sentences || all_openings || !has_own_text)
        sentences[s].n_shared_words = 0;
    }
  }
}

static void
limit_losses (SentenceLog **logs, guint n_logs)
{
  double in_all = 0;
  double in_sentences = 0;
  double in_openings = 0;

  for (guint i = 0; i < n_logs; i++)
    for (guint s = 0; s < logs[i]->sentences->len; s++) {
      const Entry *sentence = &g_array_index (logs[i]->sentences, Entry, s);

      in_all += sentence->n_words;
      in_sentences += sentence->is_shared ? sentence->n_words : 0;
      in_openings += sentence->n_shared_words;
    }
  for (guint i = 0; i < n_logs; i++)
    restore_text (logs[i], in_sentences > MAX_SHARE_IN_SENTENCES * in_all,
                  in_openings > MAX_SHARE_IN_OPENINGS * (in_all - in_sentences));
}

void
find_boilerplate (SentenceLog **logs, guint n_logs)
{
  g_autoptr (GArray) suspects = g_array_new (FALSE, FALSE, sizeof (Suspect));
  guint n_records = list_sentences (logs, n_logs, suspects);
  /* 3 of 100 records, 6 of 100,000: more text has more chance repeats. */
  double least = MAX (3, 1 + ceil (log10 (n_records)));
  double least_for_part = MAX (least, MIN_SHARE_OF_RECORDS * n_records);

  count_records (suspects);
  for (guint i = 0; i < suspects->len; i++) {
    Suspect *suspect = &g_array_index (suspects, Suspect, i);

    suspect->sentence->is_shared |=
        suspect->n_records >= (suspect->sentence->is_heading ? least_for_part : least);
  }
  mark_openings (suspects, least_for_part);
  limit_losses (logs, n_logs);
}
