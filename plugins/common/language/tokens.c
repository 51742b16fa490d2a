#include "tokens.h"

#include "text-hash.h"

#include <string.h>

static inline gboolean
is_ascii (char byte)
{
  return (guchar) byte < 0x80;
}

/* The bytes of the letter, digit or accent at @cursor; 0 if something else is there. */
static inline guint
word_character_length (const char *cursor, const char *end)
{
  if (cursor >= end)
    return 0;
  if (is_ascii (*cursor))
    return g_ascii_isalnum (*cursor);

  gunichar character = g_utf8_get_char (cursor);
  if (g_unichar_isalnum (character) || g_unichar_ismark (character))
    return g_utf8_next_char (cursor) - cursor;
  return 0;
}

static gboolean
is_formula_character (char byte)
{
  return byte == '_' || byte == '^' || byte == '\\' || byte == '=' || byte == '@' || byte == '{' ||
         byte == '}' || byte == '|';
}

/* The clitics that the treebank writes as tokens of their own. */
static guint
clitic_length (const char *cursor, const char *end)
{
  static const char *const clitics[] = { "'s", "n't", "'re", "'ve", "'ll", "'d", "'m" };

  for (guint i = 0; i < G_N_ELEMENTS (clitics); i++) {
    gsize length = strlen (clitics[i]);
    if (length <= (gsize) (end - cursor) && g_ascii_strncasecmp (cursor, clitics[i], length) == 0 &&
        word_character_length (cursor + length, end) == 0)
      return length;
  }
  return 0;
}

/* Whether the mark at @cursor, which has a letter or digit on each side, is inside a word. */
static gboolean
joins_word (const char *start, const char *cursor, const char *end)
{
  switch (*cursor) {
  case '-':
  case '.':
    return TRUE;
  case ',':
    return g_ascii_isdigit (cursor[-1]) && g_ascii_isdigit (cursor[1]);
  case '\'':
    return clitic_length (cursor, end) == 0 && clitic_length (cursor - 1, end) == 0;
  case '&': /* R&D */
  case '/': /* I/O, km/s */
    return cursor - start <= 2 &&
           (end - cursor <= 3 || !g_ascii_isalnum (cursor[2]) || !g_ascii_isalnum (cursor[3]));
  default:
    return FALSE;
  }
}

static const char *
end_of_word (const char *start, const char *end)
{
  const char *cursor = start;

  for (;;) {
    for (guint step; (step = word_character_length (cursor, end)) > 0;)
      cursor += step;
    if (cursor == end || *cursor == ' ')
      return cursor;
    if (!is_ascii (*cursor) || word_character_length (cursor + 1, end) == 0 ||
        !joins_word (start, cursor, end))
      break;
    cursor++;
  }
  if (*cursor == '\'' && cursor - start > 1 && clitic_length (cursor - 1, end) > 0)
    return cursor - 1;
  if (*cursor == '.' && cursor - start > 2 && cursor[-2] == '.' && g_ascii_isalpha (cursor[-1]))
    return cursor + 1; /* U.S. */
  if (cursor - start == 1 && end - cursor >= 2 && memcmp (cursor, "++", 2) == 0)
    return cursor + 2;
  return cursor;
}

/* A formula runs to the next space, less the sentence's own punctuation. */
static const char *
end_of_formula (const char *start, const char *end)
{
  const char *cursor = start + 1;

  while (cursor < end && !g_ascii_isspace (*cursor))
    cursor++;
  while (cursor > start + 1 && strchr (".,;:)", cursor[-1]) != NULL)
    cursor--;
  return cursor;
}

static gboolean
starts_formula (const char *cursor, const char *end)
{
  return cursor < end &&
         (is_formula_character (*cursor) || (end - cursor > 3 && memcmp (cursor, "://", 3) == 0));
}

static void
describe_characters (Token *token)
{
  guint lower = 0;
  guint upper = 0;
  guint initials = 0; /* capitals that start the word or one of its hyphenated parts */
  guint digits = 0;

  for (const char *c = token->text; c < token->text + token->length; c = g_utf8_next_char (c)) {
    if (*c >= 'a' && *c <= 'z') {
      lower++;
      continue;
    }

    gunichar character = g_utf8_get_char (c);
    if (g_unichar_isupper (character)) {
      upper++;
      initials += c == token->text || c[-1] == '-' || c[-1] == '\'';
    } else if (g_unichar_isalpha (character)) {
      lower++;
    } else {
      digits += g_unichar_isalnum (character);
    }
  }
  token->kind = lower + upper > 0 ? TOKEN_WORD : digits > 0 ? TOKEN_NUMBER : TOKEN_MARK;
  if (upper == 0)
    token->casing = CASE_LOWER;
  else if (lower == 0 && token->length > 1)
    token->casing = CASE_UPPER;
  else if (upper == initials && g_unichar_isupper (g_utf8_get_char (token->text)))
    token->casing = CASE_CAPITALISED;
  else
    token->casing = CASE_MIXED;
}

Token
token_new (const char *text, gsize length)
{
  Token token = { .text = text, .length = length, .word = lexicon_find (text, length) };

  describe_characters (&token);
  if (token.kind == TOKEN_WORD && length > LEXICON_MAX_LENGTH * 2)
    token.kind = TOKEN_FORMULA; /* a gene's sequence, or text that has lost its spaces */
  return token;
}

/* Three tokens in four are small ASCII letters before a space or comma, and need just one pass. */
static inline gboolean
take_plain_word (const char *start, const char *end, Token *token)
{
  guint64 hash = TEXT_HASH_START;
  const char *stop = start;

  for (; stop < end && *stop >= 'a' && *stop <= 'z'; stop++)
    hash = text_hash_add (hash, (guchar) *stop);
  if (stop == start || stop == end || (*stop != ' ' && *stop != ',') ||
      stop - start > LEXICON_MAX_LENGTH)
    return FALSE;
  *token =
      (Token){ .text = start, .length = stop - start, .kind = TOKEN_WORD, .casing = CASE_LOWER };
  token->pending_hash = text_hash_finish (hash) | 1U << 31;
  __builtin_prefetch (lexicon_slot (token->pending_hash));
  return TRUE;
}

static Token
take_token (const char *start, const char *end)
{
  gboolean is_word = word_character_length (start, end) > 0;
  gboolean has_apostrophe = *start == '\'' || (start + 1 < end && start[1] == '\'');
  const char *stop = start + (has_apostrophe ? clitic_length (start, end) : 0);

  if (stop == start)
    stop = is_word ? end_of_word (start, end) : g_utf8_next_char (start);
  if (starts_formula (is_word ? stop : start, end))
    return (Token){ .text = start,
                    .length = end_of_formula (start, end) - start,
                    .kind = TOKEN_FORMULA };
  return token_new (start, stop - start);
}

/* The lexicon is larger than the cache, so a sentence's words are fetched side by side. */
static void
look_up_plain_words (Token *tokens, guint n_tokens)
{
  for (guint i = 0; i < n_tokens; i++)
    __builtin_prefetch (&lexicon_table.words[MAX (*lexicon_slot (tokens[i].pending_hash), 1) - 1]);
  for (Token *token = tokens; n_tokens-- > 0; token++)
    if (token->pending_hash != 0)
      token->word = lexicon_find_hashed (token->text, token->length, token->pending_hash);
}

void
tokenise (Span text, GArray *tokens)
{
  const char *end = text.text + text.length;
  guint n = 0;

  for (const char *start = text.text; start < end;) {
    if (*start == ' ' || *start == '\n') {
      start++;
      continue;
    }
    if (n == tokens->len)
      g_array_set_size (tokens, n + 32);

    Token *token = &g_array_index (tokens, Token, n++);
    if (!take_plain_word (start, end, token))
      *token = take_token (start, end);
    start += token->length;
  }
  g_array_set_size (tokens, n);
  look_up_plain_words ((Token *) tokens->data, n);
}
