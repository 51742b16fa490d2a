#include "tokens.h"

#include <string.h>

/* An initial ("J."), letters with stops between them ("e.g.", "U.S."), or a listed word. */
static gboolean
follows_abbreviation (const char *start, const char *stop)
{
  const char *word = stop;

  while (word > start && g_ascii_isalpha (word[-1]))
    word--;
  if (stop - word <= 2 && word > start + 1 && word[-1] == '.' && g_ascii_isalpha (word[-2]))
    return TRUE;
  if (stop - word == 1 && g_ascii_isupper (*word)) {
    /* An initial follows a name or starts the text; "vitamin D." and "300 K." do not. */
    const char *before = word > start ? word - 1 : start;
    while (before > start && before[-1] != ' ')
      before--;
    return g_ascii_isupper (*before);
  }
  /* "CO." is a gas and "MS." a disease. */
  return stop - word > 1 && g_ascii_islower (word[1]) &&
         word_is (lexicon_find (word, stop - word), WORD_ABBREVIATION);
}

/* Where the sentence ends if the mark at @stop ends it, else NULL. */
static const char *
end_at_mark (const char *start, const char *stop, const char *end)
{
  const char *after = stop + 1;

  while (after < end && strchr (")]\"'", *after) != NULL)
    after++;
  if (after == end || *after == '\n')
    return after;
  if (*after != ' ') {
    /* Exports often lose the space: "in the field.The", "CAREER:Plasma". */
    gboolean is_glued = end - after > 2 && stop - start > 2 && g_ascii_isupper (after[0]) &&
                        g_ascii_islower (after[1]) && g_ascii_isalpha (stop[-1]) &&
                        g_ascii_isalpha (stop[-2]);
    return is_glued ? after : NULL;
  }
  if (*stop != '.')
    return after;
  if ((after + 1 < end && g_ascii_islower (after[1]) &&
       !(after + 2 < end && g_ascii_isupper (after[2]))) ||
      follows_abbreviation (start, stop))
    return NULL;
  return after;
}

gboolean
next_sentence (Span *text, Span *sentence)
{
  const char *start = text->text;
  const char *end = start + text->length;
  const char *cut = NULL;

  while (start < end && g_ascii_isspace (*start))
    start++;
  for (const char *cursor = start; cut == NULL && (cursor = strpbrk (cursor, ".?!:\n")) != NULL;
       cursor++)
    cut = *cursor == '\n' ? cursor : end_at_mark (start, cursor, end);
  if (cut == NULL)
    cut = end;
  *sentence = (Span){ start, cut - start };
  *text = (Span){ cut, end - cut };
  return cut > start;
}
