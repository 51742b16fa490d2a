#include "words.h"

#include <smap.h>

#define BLANKS " \t\f"

static char *
closing_quote (char *word)
{
  char *quote = word;
  while ((quote = strchr (quote + 1, '"')) && quote[1] && !strchr (BLANKS, quote[1]))
    continue;
  return quote;
}

void
split_words (char *line, GPtrArray *words)
{
  g_ptr_array_set_size (words, 0);
  gboolean may_close = TRUE;
  for (char *word = line; *(word += strspn (word, BLANKS));) {
    char *end = *word == '"' && may_close ? closing_quote (word) : NULL;
    may_close &= end || *word != '"';
    g_ptr_array_add (words, word + (end != NULL));
    end = end ? end : word + strcspn (word, BLANKS);
    word = end + (*end != '\0');
    *end = '\0';
  }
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
