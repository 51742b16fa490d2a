/* Known words take their readings from the lexicon. Unknown ones are judged by their shape
 * (capitals, digits, hyphens), and else by their longest known suffix. */
#include "readings.h"

#include <string.h>

static const Reading *
only (Tag tag)
{
#define ONLY(tag) [tag] = { 0, tag, TRUE }
  static const Reading certain[N_TAGS] = {
    ONLY (TAG_JJ),        ONLY (TAG_CD),        ONLY (TAG_CC),           ONLY (TAG_NNS),
    ONLY (TAG_NN),        ONLY (TAG_SEPARATOR), ONLY (TAG_OPEN_BRACKET), ONLY (TAG_CLOSE_BRACKET),
    ONLY (TAG_FULL_STOP),
  };
#undef ONLY

  return &certain[tag];
}

static const Reading *
class_readings (const char *name, gsize length)
{
  char key[LEXICON_MAX_LENGTH] = { LEXICON_CLASS_MARK };

  memcpy (key + 1, name, length);

  const Word *word = lexicon_find (key, length + 1);
  return word != NULL ? word_readings (word, FALSE) : NULL;
}

static const Reading *
shape_readings (const char *name)
{
  return class_readings (name, strlen (name));
}

static const Reading *
mark_readings (const Token *token)
{
  static const Reading quote[] = { { -0.7F, TAG_OPEN_QUOTE, FALSE },
                                   { -0.7F, TAG_CLOSE_QUOTE, TRUE } };

  if (token->word != NULL)
    return word_readings (token->word, FALSE);
  switch (g_utf8_get_char (token->text)) {
  case '(':
  case '[':
    return only (TAG_OPEN_BRACKET);
  case ')':
  case ']':
    return only (TAG_CLOSE_BRACKET);
  case '"':
  case 0x201c:
  case 0x201d:
    return quote;
  case '/':
  case '+':
    return only (TAG_CC);
  case '.':
  case '!':
  case '?':
    return only (TAG_FULL_STOP);
  default:
    return only (TAG_SEPARATOR);
  }
}

static const Reading *
suffix_readings (const char *text, gsize length)
{
  /* At least two letters must be left to carry the suffix; the empty suffix is always known. */
  for (gsize n = MIN (LEXICON_MAX_SUFFIX, MAX (length, 2) - 2);; n--) {
    const Reading *readings = class_readings (text + length - n, n);
    if (readings != NULL)
      return readings;
  }
}

/* "X-rays" is a noun, "data-driven" and "low-latency" are adjectives, "spin-orbit" is either. */
static const Reading *
compound_readings (const Token *token, const char *last_part)
{
  gsize length = token->text + token->length - last_part;
  const char *hyphen = memchr (token->text, '-', token->length);
  const Word *word = lexicon_find (last_part, length);
  Tag tag = (word ? word_readings (word, FALSE) : suffix_readings (last_part, length))->tag;

  if (tag == TAG_NNS || tag == TAG_VBZ)
    return only (TAG_NNS);
  if (tag == TAG_JJ || tag == TAG_VBN || tag == TAG_VBD ||
      word_is (lexicon_find (token->text, hyphen - token->text), WORD_MODIFIER))
    return only (TAG_JJ);
  if (tag == TAG_RB || tag == TAG_VB)
    return suffix_readings (last_part, length);
  return shape_readings (tag_is_noun (tag) ? "-hyp-" : "-hyp-adj-");
}

static const Reading *
unknown_readings (const Token *token, gboolean capitalised)
{
  const char *end = token->text + token->length;
  const char *last_part = end;

  while (last_part > token->text && last_part[-1] != '-')
    last_part--;
  if (last_part == end || g_ascii_isdigit (end[-1]))
    return only (TAG_NN);
  if (last_part > token->text && (g_ascii_islower (end[-1]) || !capitalised))
    return compound_readings (token, last_part);
  if (token->casing == CASE_MIXED || (token->casing == CASE_UPPER && capitalised))
    return only (end[-1] == 's' ? TAG_NNS : TAG_NN);
  return capitalised ? shape_readings ("-cap-") : suffix_readings (token->text, token->length);
}

const Reading *
token_readings (const Token *token, SentenceStyle style, gboolean starts_sentence)
{
  if (token->kind == TOKEN_MARK)
    return mark_readings (token);
  if (token->kind != TOKEN_WORD)
    return only (TAG_CD);

  gboolean is_acronym = token->casing == CASE_UPPER && style != STYLE_CAPITALS;
  gboolean capitalised =
      is_acronym || (token->casing != CASE_LOWER && style == STYLE_PROSE && !starts_sentence);
  if (token->word == NULL)
    return unknown_readings (token, capitalised);
  /* "US" and "IT" are not pronouns, but "AND" and "NOT" are only emphatic. */
  if (is_acronym && word_readings (token->word, FALSE)->tag == TAG_PRP && token->length == 2)
    return only (TAG_NN);
  return word_readings (token->word, capitalised);
}
