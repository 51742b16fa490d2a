/* Part-of-speech tagging with a hidden Markov model: the tags t that maximise
 *
 *     product over i of  P(t[i] | t[i-1]) P(word[i] | t[i]),
 *
 * found by Viterbi's algorithm (Church 1988; Brants 2000). A word has at most 8 readings, so the
 * cost is linear in the length of the text. */
#include "tagger.h"

#include "readings.h"

/* Longer sentences are tagged in pieces, which keeps the trellis on the stack. */
#define MAX_PIECE 256
/* A finite verb is taken to be about 20 times rarer in a title than in prose. */
#define TITLE_VERB_PENALTY 3.0F

typedef struct {
  const Reading *readings;
  guint n_readings;
  float score[LEXICON_MAX_READINGS];      /* of the best path that ends in each reading */
  guint8 came_from[LEXICON_MAX_READINGS]; /* that path's reading of the word before */
} Column;

static SentenceStyle
find_style (const Token *tokens, guint n_tokens, gboolean is_title)
{
  guint n_by_case[CASE_MIXED + 1] = { 0 };
  guint n_words = 0;

  for (guint i = 0; i < n_tokens; i++) {
    const Token *token = &tokens[i];
    if (token->kind != TOKEN_WORD)
      continue;
    /* Title Case leaves small words alone, and every style capitalises the first word. */
    if (token->casing == CASE_UPPER ||
        (n_words > 0 && !word_is (token->word, WORD_FUNCTION) && !word_is (token->word, WORD_NAME)))
      n_by_case[token->casing]++;
    n_words++;
  }
  if (n_words > 1 && n_by_case[CASE_UPPER] * 5 >= n_words * 4)
    return STYLE_CAPITALS;
  return n_by_case[CASE_CAPITALISED] > (is_title ? 1 : 3) * n_by_case[CASE_LOWER] ? STYLE_TITLE_CASE
                                                                                  : STYLE_PROSE;
}

Sentence
sentence_new (GArray *tokens, gboolean is_title)
{
  Token *first = (Token *) tokens->data;

  return (Sentence){ first, tokens->len, find_style (first, tokens->len, is_title), is_title };
}

static void
advance (const Column *previous, Column *column, const Reading *readings, gboolean is_title)
{
  guint n = 0;

  do {
    Tag tag = readings[n].tag;
    float best = -G_MAXFLOAT;
    guint came_from = 0;

    for (guint k = 0; k < previous->n_readings; k++) {
      float score =
          previous->score[k] + lexicon_table.transitions[previous->readings[k].tag * N_TAGS + tag];
      came_from = score > best ? k : came_from;
      best = score > best ? score : best;
    }
    if (is_title && tag >= TAG_VBP && tag <= TAG_VBD)
      best -= TITLE_VERB_PENALTY;
    column->score[n] = best + readings[n].log_probability;
    column->came_from[n] = came_from;
  } while (!readings[n++].is_last);
  column->readings = readings;
  column->n_readings = n;
}

static void
tag_piece (Token *tokens, guint n_tokens, SentenceStyle style, gboolean is_title)
{
  static const Reading full_stop = { 0, TAG_FULL_STOP, TRUE };
  Column trellis[MAX_PIECE + 2];
  gboolean starts_sentence = TRUE;

  trellis[0] = (Column){ .readings = &full_stop, .n_readings = 1 };
  for (guint i = 0; i < n_tokens; i++) {
    const Reading *readings = token_readings (&tokens[i], style, starts_sentence);

    advance (&trellis[i], &trellis[i + 1], readings, is_title);
    starts_sentence = starts_sentence && tokens[i].kind != TOKEN_WORD;
  }
  /* A title has no full stop, but ends as if it had. */
  advance (&trellis[n_tokens], &trellis[n_tokens + 1], &full_stop, FALSE);

  guint reading = 0;
  for (guint i = n_tokens; i > 0; i--) {
    reading = trellis[i + 1].came_from[reading];
    tokens[i - 1].tag = trellis[i].readings[reading].tag;
  }
}

void
tag_sentence (const Sentence *sentence)
{
  for (guint first = 0; first < sentence->n_tokens; first += MAX_PIECE)
    tag_piece (sentence->tokens + first, MIN (MAX_PIECE, sentence->n_tokens - first),
               sentence->style, sentence->is_title);
}
