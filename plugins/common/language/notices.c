#include "notices.h"

#include <string.h>

#define LONGEST_HEADING 50

/* @phrases are in lower case. */
static gboolean
starts_with_any (const char *text, gsize length, const char *const *phrases)
{
  char first = g_ascii_tolower (*text);

  for (; length > 0 && *phrases; phrases++)
    if (**phrases == first && length >= strlen (*phrases) &&
        g_ascii_strncasecmp (text, *phrases, strlen (*phrases)) == 0)
      return TRUE;
  return FALSE;
}

gboolean
is_publishers_notice (Span sentence, gboolean follows_notice)
{
  static const char *const openings[] = { "©",
                                          "(c) 19",
                                          "(c) 20",
                                          "(c)19",
                                          "(c)20",
                                          "copyright ©",
                                          "copyright (",
                                          "copyright 19",
                                          "copyright 20",
                                          "crown copyright",
                                          "all rights reserved",
                                          "published by ",
                                          "publishing services by ",
                                          "production and hosting by ",
                                          "this is an open access article",
                                          "this is an open-access article",
                                          "this article is protected by copyright",
                                          NULL };
  static const char *const sequels[] = { "published by ", "published on behalf", "on behalf of ",
                                         "licensee ",     "rights reserved",     NULL };

  for (gsize i = 0; follows_notice && i < sentence.length; i++)
    if (starts_with_any (sentence.text + i, sentence.length - i, sequels))
      return TRUE;
  return starts_with_any (sentence.text, sentence.length, openings);
}

gboolean
is_section_heading (Span sentence)
{
  if (sentence.length < 2 || sentence.length > LONGEST_HEADING ||
      sentence.text[sentence.length - 1] != ':')
    return FALSE;
  for (const char *word = sentence.text, *end; word < sentence.text + sentence.length - 1;
       word = end + strspn (end, " ,/&")) {
    for (end = word; g_ascii_isalpha (*end);)
      end++;
    if (end == word || !word_is (lexicon_find (word, end - word), WORD_SECTION))
      return FALSE;
  }
  return TRUE;
}
