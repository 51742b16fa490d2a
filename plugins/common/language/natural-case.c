#include "natural-case.h"

#include <string.h>

/* In text that is all capitals, an unknown word up to this long is taken for an acronym. */
#define MAX_ACRONYM_LENGTH 5

static void
append_lower (GString *label, const char *text, const char *end)
{
  for (; text < end; text = g_utf8_next_char (text))
    if ((guchar) *text < 0x80)
      g_string_append_c (label, g_ascii_tolower (*text));
    else
      g_string_append_unichar (label, g_unichar_tolower (g_utf8_get_char (text)));
}

/* A word, or one part of a hyphenated one. */
static void
append_part (GString *label, Token part, SentenceStyle style)
{
  gboolean is_shouted = style == STYLE_CAPITALS && part.casing == CASE_UPPER;
  gboolean is_acronym =
      word_is (part.word, WORD_ACRONYM) || (part.word == NULL && part.length <= MAX_ACRONYM_LENGTH);
  const char *rest = g_utf8_next_char (part.text);
  const char *end = part.text + part.length;

  if (is_shouted ? is_acronym : part.casing != CASE_CAPITALISED || rest == end) {
    g_string_append_len (label, part.text, part.length);
  } else if (word_is (part.word, WORD_NAME | WORD_ACRONYM)) {
    g_string_append_len (label, part.text, rest - part.text);
    append_lower (label, rest, end);
  } else {
    append_lower (label, part.text, end);
  }
}

gboolean
append_in_natural_case (GString *label, const Sentence *sentence, guint i)
{
  const Token *token = &sentence->tokens[i];
  const char *end = token->text + token->length;
  gboolean is_first = i == 0 || (i == 1 && sentence->tokens[0].kind != TOKEN_WORD);

  if (token->casing == CASE_LOWER || (sentence->style == STYLE_PROSE && !is_first)) {
    g_string_append_len (label, token->text, token->length);
    return TRUE;
  }
  /* "Rift Valley fever"opens with a name. */
  if (sentence->style == STYLE_PROSE && i + 1 < sentence->n_tokens &&
      token[1].casing == CASE_CAPITALISED && word_is (token[1].word, WORD_NOUN)) {
    g_string_append_len (label, token->text, token->length);
    return FALSE;
  }
  for (const char *part = token->text; part < end;) {
    const char *hyphen = memchr (part, '-', end - part);
    gsize length = (hyphen != NULL ? hyphen : end) - part;

    if (length > 0)
      append_part (label, length == token->length ? *token : token_new (part, length),
                   sentence->style);
    if (hyphen != NULL)
      g_string_append_c (label, '-');
    part += length + (hyphen != NULL);
  }
  return sentence->style != STYLE_CAPITALS && token->casing != CASE_CAPITALISED;
}
