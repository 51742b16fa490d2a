/* What is known of English words. The table is constant data that compiler/ writes at build
 * time, so there is nothing to load and any thread may read it. */
#pragma once

#include "tags.h"

#define LEXICON_MAX_READINGS 8
#define LEXICON_MAX_LENGTH 48
#define LEXICON_MAX_SUFFIX 5

/* No word holds a space, so keys that start with one are free to describe unknown words:
 * " ing" is a suffix, " -hyp-" a shape. */
#define LEXICON_CLASS_MARK ' '

typedef enum {
  WORD_NAME = 1 << 0,        /* always has a capital: Markov, Bayesian */
  WORD_ACRONYM = 1 << 1,     /* always in capitals: DNA */
  WORD_FUNCTION = 1 << 2,    /* mostly of a closed class: the, of, will */
  WORD_ADJECTIVE = 1 << 3,   /* WordNet has it as an adjective: distributed */
  WORD_NOUN = 1 << 4,        /* WordNet has it as a common noun: learning */
  WORD_CAN_BE_NAME = 1 << 5, /* WordNet has it with a capital too: Earth */
  /* From word-lists.txt, which explains them. */
  WORD_VAGUE = 1 << 6,
  WORD_GENERIC = 1 << 7,
  WORD_WEAK = 1 << 8,
  WORD_MODIFIER = 1 << 9,
  WORD_ABBREVIATION = 1 << 10,
  WORD_SECTION = 1 << 11,
} WordFlags;

/* One part of speech that a word can have. A word's readings come likeliest first. */
typedef struct {
  float log_probability; /* of the tag, given the word */
  guint16 tag;
  guint16 is_last;
} Reading;

/* Offsets rather than pointers keep the table free of relocations. */
typedef struct {
  guint32 text;
  guint32 singular;
  guint32 readings;
  guint32 capitalised_readings;
  guint32 general_count;
  guint16 length;
  guint16 flags;
} Word;

typedef struct {
  const char *strings;
  const Word *words;
  const Reading *readings;
  const guint32 *slots; /* open addressing; a word's index + 1, or 0 */
  guint32 slot_mask;
  /* log P(next | previous) - log P(next), as [previous * N_TAGS + next] */
  const float *transitions;
} LexiconTable;

extern const LexiconTable lexicon_table;

/* Ignores ASCII case. NULL for an unknown word. */
const Word *lexicon_find (const char *text, gsize length);

/* The same for text in lower case whose text_hash() is at hand. */
const Word *lexicon_find_hashed (const char *lower, gsize length, guint64 hash);

/* Where the search for a hash starts, for a caller that wants to prefetch. */
static inline const guint32 *
lexicon_slot (guint64 hash)
{
  return &lexicon_table.slots[hash & lexicon_table.slot_mask];
}

/* @capitalised: the word has a capital that neither a sentence's start nor a title explains. */
static inline const Reading *
word_readings (const Word *word, gboolean capitalised)
{
  return lexicon_table.readings + (capitalised ? word->capitalised_readings : word->readings);
}

/* In lower case; the word itself unless it is a plural. */
static inline const char *
word_singular (const Word *word)
{
  return lexicon_table.strings + word->singular;
}

static inline gboolean
word_is (const Word *word, WordFlags any_of)
{
  return word != NULL && (word->flags & any_of) != 0;
}
