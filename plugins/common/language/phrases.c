/* Noun phrases: the longest runs of adjectives and nouns that end in a noun (Justeson and Katz
 * 1995; SMAP 4.2), less the words that say nothing of a subject. */
#include "phrases.h"

#include "singular.h"

#include <string.h>

/* A longer run is a list without commas, or a sentence whose verb was taken for a noun. */
#define MAX_PHRASE_WORDS 6

static void
append_lower (GString *label, const char *text, const char *end)
{
  for (; text < end; text = g_utf8_next_char (text))
    if ((guchar) *text < 0x80)
      g_string_append_c (label, g_ascii_tolower (*text));
    else
      g_string_append_unichar (label, g_unichar_tolower (g_utf8_get_char (text)));
}

/* One part of a hyphenated word, whose capitals may be only the title's. */
static void
append_part (GString *label, Token part, SentenceStyle style, gboolean is_first)
{
  gboolean is_shouted = style == STYLE_CAPITALS && part.casing == CASE_UPPER;
  gboolean is_acronym = word_is (part.word, WORD_ACRONYM) || (!part.word && part.length <= 5);
  const char *rest = g_utf8_next_char (part.text);
  const char *end = part.text + part.length;

  if (is_shouted ? is_acronym : part.casing != CASE_CAPITALISED || (is_first && rest == end)) {
    g_string_append_len (label, part.text, part.length);
  } else if (word_is (part.word, WORD_NAME | WORD_ACRONYM)) {
    g_string_append_len (label, part.text, rest - part.text);
    append_lower (label, rest, end);
  } else {
    append_lower (label, part.text, end);
  }
}

gboolean
append_in_natural_case (GString *label, const Token *token, SentenceStyle style,
                        gboolean starts_sentence)
{
  const char *end = token->text + token->length;

  if (token->casing == CASE_LOWER || (style == STYLE_PROSE && !starts_sentence)) {
    g_string_append_len (label, token->text, token->length);
    return TRUE;
  }
  for (const char *part = token->text; part < end;) {
    const char *hyphen = memchr (part, '-', end - part);
    gsize length = (hyphen != NULL ? hyphen : end) - part;

    if (length > 0)
      append_part (label, length == token->length ? *token : token_new (part, length), style,
                   part == token->text);
    if (hyphen != NULL)
      g_string_append_c (label, '-');
    part += length + (hyphen != NULL);
  }
  return style != STYLE_CAPITALS && token->casing != CASE_CAPITALISED;
}

static gboolean
is_nominal (const Token *token)
{
  return token->kind == TOKEN_WORD && (tag_is_noun (token->tag) || tag_is_adjective (token->tag));
}

/* The treebank calls these verbs, but "distributed system" and "supervised learning" are terms:
 * a participle counts as an adjective if WordNet has it as one and it opens a noun phrase. */
static gboolean
is_attributive_participle (const Token *tokens, guint n_tokens, guint i)
{
  if (tokens[i].tag != TAG_VBN || !word_is (tokens[i].word, WORD_ADJECTIVE) || i + 1 == n_tokens ||
      !is_nominal (&tokens[i + 1]))
    return FALSE;
  if (i == 0)
    return TRUE;

  Tag before = tokens[i - 1].tag;
  return before == TAG_DET || before == TAG_IN || before == TAG_TO || before == TAG_JJ ||
         before == TAG_PRPS;
}

/* Likewise "machine learning" and "programming language", where the verb has no object or
 * subject to be found. */
static gboolean
is_gerund_noun (const Token *tokens, guint n_tokens, guint i)
{
  if (tokens[i].tag != TAG_VBG || !word_is (tokens[i].word, WORD_NOUN) || i == 0)
    return FALSE;

  Tag before = tokens[i - 1].tag;
  if (before == TAG_DET || before == TAG_JJ)
    return !word_is (tokens[i].word, WORD_FUNCTION);
  return before == TAG_NN && (i + 1 == n_tokens || tokens[i + 1].tag == TAG_FULL_STOP ||
                              tokens[i + 1].tag == TAG_COMMA || tokens[i + 1].tag == TAG_SEPARATOR);
}

/* "5 GeV", "10 km/s", "3 Myr": short, and after a number. */
static gboolean
is_unit (const Token *tokens, guint i)
{
  const Token *token = &tokens[i];

  return i > 0 && (tokens[i - 1].kind == TOKEN_NUMBER || tokens[i - 1].kind == TOKEN_FORMULA) &&
         (token->length <= 2 || memchr (token->text, '/', token->length) != NULL ||
          (token->length <= 6 && token->casing != CASE_UPPER &&
           (token->word == NULL || token->casing == CASE_MIXED)));
}

static gboolean
belongs_in_phrase (const Token *tokens, guint n_tokens, guint i, SentenceStyle style)
{
  const Token *token = &tokens[i];

  if (token->kind != TOKEN_WORD || (token->length == 1 && token->casing == CASE_LOWER))
    return FALSE;
  if (token->casing != CASE_UPPER || style == STYLE_CAPITALS) {
    /* "New" in "New York" is not vague. */
    gboolean is_in_name = style == STYLE_PROSE && token->casing == CASE_CAPITALISED && i > 0 &&
                          i + 1 < n_tokens && tokens[i + 1].casing == CASE_CAPITALISED &&
                          word_is (token->word, WORD_ADJECTIVE);
    if (word_is (token->word, is_in_name ? WORD_FUNCTION : WORD_VAGUE | WORD_FUNCTION))
      return FALSE;
  }
  if (is_nominal (token))
    return !is_unit (tokens, i);
  return is_attributive_participle (tokens, n_tokens, i) || is_gerund_noun (tokens, n_tokens, i);
}

static gboolean
names_a_subject (const Token *tokens, guint n_tokens)
{
  for (guint i = 0; i < n_tokens; i++) {
    const Token *token = &tokens[i];
    gboolean is_letter = g_utf8_next_char (token->text) == token->text + token->length;
    gboolean is_symbol =
        n_tokens == 1 &&
        (token->casing == CASE_UPPER ? g_ascii_isdigit (token->text[0])
                                     : token->length < 3 || g_ascii_isdigit (*token->text));

    if (!is_letter && !is_symbol && !word_is (token->word, WORD_GENERIC))
      return TRUE;
  }
  return FALSE;
}

static gboolean
write_label (GString *label, const Token *tokens, guint first, guint end, SentenceStyle style)
{
  gboolean case_is_known = TRUE;

  g_string_truncate (label, 0);
  for (guint i = first; i < end; i++) {
    gboolean starts_sentence = i == 0 || (i == 1 && tokens[0].kind != TOKEN_WORD);

    if (i > first)
      g_string_append_c (label, ' ');
    case_is_known &= append_in_natural_case (label, &tokens[i], style, starts_sentence);
  }

  /* A name keeps its plural: the United States, the Great Lakes. */
  const Token *head = &tokens[end - 1];
  gboolean is_name = style == STYLE_PROSE && end > 1 && head->casing == CASE_CAPITALISED &&
                     memchr (head->text, '-', head->length) == NULL;
  if (!is_name && (head->word == NULL || head->word->singular != head->word->text))
    make_singular (label);
  return case_is_known;
}

void
find_noun_phrases (const Token *tokens, guint n_tokens, SentenceStyle style, GString *label,
                   PhraseFunc found, gpointer user_data)
{
  for (guint first = 0, next; first < n_tokens; first = next + 1) {
    for (next = first; next < n_tokens && belongs_in_phrase (tokens, n_tokens, next, style);)
      next++;

    guint end = next;
    while (end > first && !tag_is_noun (tokens[end - 1].tag) && tokens[end - 1].tag != TAG_VBG)
      end--;
    if (end - first > MAX_PHRASE_WORDS)
      first = end - MAX_PHRASE_WORDS;
    if (names_a_subject (tokens + first, end - first))
      found (label, write_label (label, tokens, first, end, style), user_data);
  }
}
