#include "words.h"

#include <smap.h>

#define BLANKS " \t\f"

static gboolean
can_open (const char *quote)
{
  return strchr (BLANKS, quote[-1]) != NULL;
}

static gboolean
can_close (const char *quote)
{
  return quote[1] == '\0' || strchr (BLANKS, quote[1]);
}

/* Passes over those in the middle of a word. */
static char *
next_quote (char *quote)
{
  while ((quote = strchr (quote + 1, '"')) && !can_open (quote) && !can_close (quote))
    continue;
  return quote;
}

/* A quote does not end the word if it closes an inner quotation, as in "The "Big" Apple", or if the
 * next one would then have nothing to close, as in "12" ruler". */
static char *
closing_quote (char *word, gboolean may_nest)
{
  guint depth = may_nest && word[1] == '"' && !can_close (word + 1);
  for (char *quote = next_quote (word), *next; quote; quote = next) {
    next = next_quote (quote);
    if (!can_close (quote))
      depth += may_nest;
    else if (depth > 0)
      depth--;
    else if (!next || !can_close (next) || (can_open (next) && !can_open (quote)))
      return quote;
  }
  return NULL;
}

gboolean
split_words (char *line, GPtrArray *words)
{
  g_ptr_array_set_size (words, 0);
  /* A search that reached the end of the line is not repeated, which keeps this linear. */
  gboolean may_nest = TRUE, may_close = TRUE;
  for (char *word = line; *(word += strspn (word, BLANKS));) {
    char *end = NULL;
    if (*word == '"' && may_nest)
      may_nest = (end = closing_quote (word, TRUE)) != NULL;
    if (*word == '"' && !end && may_close)
      may_close = (end = closing_quote (word, FALSE)) != NULL;
    g_ptr_array_add (words, word + (end != NULL));
    end = end ? end : word + strcspn (word, BLANKS);
    word = end + (*end != '\0');
    *end = '\0';
  }
  return may_close;
}

gboolean
is_node_number (const char *text)
{
  const char *rest = text + strspn (text, "0123456789");
  double value;
  return rest > text && (*rest == '\0' || (*rest == '.' && smap_parse_number (text, &value) &&
                                           value == floor (value) && value < 1e15));
}

gboolean
is_number (const char *text)
{
  double value;
  return smap_parse_number (text, &value);
}
