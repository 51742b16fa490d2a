/* Noun phrases: the longest runs of adjectives and nouns that end in a noun (Justeson and Katz
 * 1995; SMAP 4.2), less the words that say nothing of a subject. */
#include "phrases.h"

#include "natural-case.h"
#include "singular.h"

#include <string.h>

/* A longer run is a list without commas, or a sentence whose verb was taken for a noun. */
#define MAX_PHRASE_WORDS 6

static gboolean
has_byte (const Token *token, char byte)
{
  return memchr (token->text, byte, token->length) != NULL;
}

/* Full stops stand before and after the sentence. */
static Tag
tag_at (const Sentence *sentence, gint64 i)
{
  return i >= 0 && i < sentence->n_tokens ? sentence->tokens[i].tag : TAG_FULL_STOP;
}

static gboolean
is_nominal (Tag tag)
{
  return tag_is_noun (tag) || tag_is_adjective (tag);
}

/* Only inside prose does a capital mean anything. */
static gboolean
has_telling_capital (const Sentence *sentence, guint i)
{
  return sentence->style == STYLE_PROSE && i > 0 && i < sentence->n_tokens &&
         sentence->tokens[i].casing == CASE_CAPITALISED && sentence->tokens[i].kind == TOKEN_WORD;
}

/* The treebank calls these verbs, but "distributed system" and "supervised learning" are terms:
 * a participle counts as an adjective if WordNet has it as one and it opens a noun phrase. */
static gboolean
is_attributive_participle (const Sentence *sentence, guint i)
{
  Tag before = tag_at (sentence, (gint64) i - 1);

  return word_is (sentence->tokens[i].word, WORD_ADJECTIVE) &&
         is_nominal (tag_at (sentence, i + 1)) &&
         (i == 0 || before == TAG_DET || before == TAG_IN || before == TAG_TO || before == TAG_JJ ||
          before == TAG_PRPS);
}

/* Likewise "the planning problem" and "image deblurring", where the verb has no object. */
static gboolean
is_gerund_noun (const Sentence *sentence, guint i)
{
  const Word *word = sentence->tokens[i].word;
  Tag before = tag_at (sentence, (gint64) i - 1);
  Tag after = tag_at (sentence, i + 1);
  gboolean ends_clause = after >= TAG_FULL_STOP;

  if (before == TAG_DET || before == TAG_JJ)
    return word == NULL || word_is (word, WORD_NOUN);
  if (before != TAG_NN)
    return FALSE;
  if (sentence->is_title)
    return ends_clause || after == TAG_IN || after == TAG_CC || after == TAG_VBG;
  return ends_clause && (word == NULL || word_is (word, WORD_NOUN));
}

/* "Alzheimer's disease" and "Moore's law", but not "the project's goal". */
static gboolean
is_eponym (const Sentence *sentence, guint possessive)
{
  if (possessive == 0)
    return FALSE;

  const Token *owner = &sentence->tokens[possessive - 1];
  return sentence->tokens[possessive].length == 2 && owner->casing == CASE_CAPITALISED &&
         tag_is_noun (owner->tag) && (owner->word == NULL || word_is (owner->word, WORD_NAME)) &&
         tag_is_noun (tag_at (sentence, possessive + 1));
}

/* "5 GeV", "10 km/s", "3 Myr": short, and after a number. */
static gboolean
is_unit (const Sentence *sentence, guint i)
{
  const Token *token = &sentence->tokens[i];

  if (i == 0 || (token[-1].kind != TOKEN_NUMBER && token[-1].kind != TOKEN_FORMULA))
    return FALSE;
  return token->length <= 2 || has_byte (token, '/') ||
         (token->length <= 6 && token->casing != CASE_UPPER &&
          (token->word == NULL || token->casing == CASE_MIXED));
}

static gboolean
is_vague (const Sentence *sentence, guint i)
{
  const Token *token = &sentence->tokens[i];

  if (!word_is (token->word, WORD_VAGUE | WORD_FUNCTION) ||
      (token->casing == CASE_UPPER && sentence->style != STYLE_CAPITALS))
    return FALSE;
  /* "New York", "vitamin A" */
  return !has_telling_capital (sentence, i) ||
         (token->length > 1 &&
          (word_is (token->word, WORD_FUNCTION) || !word_is (token->word, WORD_ADJECTIVE) ||
           !has_telling_capital (sentence, i + 1)));
}

static gboolean
belongs_in_phrase (const Sentence *sentence, guint i)
{
  const Token *token = &sentence->tokens[i];

  if (token->tag == TAG_POS)
    return is_eponym (sentence, i);
  if (token->kind != TOKEN_WORD || (token->length == 1 && token->casing == CASE_LOWER) ||
      is_vague (sentence, i))
    return FALSE;
  if (token->tag == TAG_VBN)
    return is_attributive_participle (sentence, i);
  if (token->tag == TAG_VBG)
    return is_gerund_noun (sentence, i);
  return is_nominal (token->tag) && !is_unit (sentence, i);
}

static gboolean
stands_alone (const Sentence *sentence, guint i)
{
  const Token *token = &sentence->tokens[i];

  if (g_ascii_isdigit (token->text[0]) ||
      g_utf8_next_char (token->text) >= token->text + token->length)
    return FALSE;
  if (token->casing == CASE_UPPER && sentence->style != STYLE_CAPITALS)
    return TRUE;
  /* A common word with a capital is a piece of a longer name: "the Division of ...". */
  if (has_telling_capital (sentence, i) && word_is (token->word, WORD_NOUN | WORD_ADJECTIVE) &&
      !word_is (token->word, WORD_CAN_BE_NAME))
    return FALSE;
  return token->length > 2 && !word_is (token->word, WORD_GENERIC | WORD_WEAK);
}

static gboolean
names_a_subject (const Sentence *sentence, guint first, guint end)
{
  if (end - first == 1)
    return stands_alone (sentence, first);
  for (guint i = first; i < end; i++)
    if (sentence->tokens[i].length > 1 && !word_is (sentence->tokens[i].word, WORD_GENERIC))
      return TRUE;
  return FALSE;
}

static gboolean
write_label (GString *label, const Sentence *sentence, guint first, guint end)
{
  const Token *head = &sentence->tokens[end - 1];
  gboolean case_is_known = TRUE;

  g_string_truncate (label, 0);
  for (guint i = first; i < end; i++) {
    if (i > first && sentence->tokens[i].tag != TAG_POS)
      g_string_append_c (label, ' ');
    case_is_known &= append_in_natural_case (label, sentence, i);
  }
  /* A name keeps its plural: the United States, the Great Lakes. */
  if (!has_telling_capital (sentence, end - 1) || has_byte (head, '-') ||
      (end - first > 1 && sentence->tokens[first].casing == CASE_LOWER))
    make_singular (label);
  return case_is_known;
}

void
find_noun_phrases (const Sentence *sentence, GString *label, PhraseFunc found, gpointer user_data)
{
  const Token *tokens = sentence->tokens;

  for (guint first = 0, next; first < sentence->n_tokens; first = next + 1) {
    for (next = first; next < sentence->n_tokens && belongs_in_phrase (sentence, next);)
      next++;

    guint end = next;
    while (end > first && !tag_is_noun (tokens[end - 1].tag) && tokens[end - 1].tag != TAG_VBG)
      end--;
    if (end - first > MAX_PHRASE_WORDS)
      first = end - MAX_PHRASE_WORDS;
    first += first < end && tokens[first].tag == TAG_POS;
    if (first < end && names_a_subject (sentence, first, end))
      found (label, write_label (label, sentence, first, end), user_data);
  }
}
