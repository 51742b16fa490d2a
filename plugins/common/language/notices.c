#include "notices.h"

#include <string.h>

#define LONGEST_HEADING 50
#define LONGEST_OPENING_NOTICE 80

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

/* A notice may go on in the next sentence: "Barn Letters published by Meadow Press." */
static gboolean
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

/* The length up to a "© 2020" that no full stop sets off. */
static gsize
length_before_notice (Span sentence)
{
  static const char *const signs[] = { "© 19", "© 20", NULL };
  const char *end = sentence.text + sentence.length;

  for (const char *at = sentence.text; (at = memchr (at, "©"[0], end - at)) != NULL; at++)
    if (at > sentence.text && starts_with_any (at, end - at, signs))
      return at - sentence.text;
  return sentence.length;
}

gboolean
next_own_sentence (Prose *prose, Span *sentence)
{
  while (next_sentence (&prose->rest, sentence)) {
    /* A text that opens like a notice may be a title, or run on into the abstract. */
    gboolean is_own =
        !prose->has_begun && (prose->rest.length == 0 || sentence->length > LONGEST_OPENING_NOTICE);
    gsize length = sentence->length;

    prose->has_begun = TRUE;
    sentence->length = !is_own && is_publishers_notice (*sentence, prose->is_in_notice)
                           ? 0
                           : length_before_notice (*sentence);
    prose->is_in_notice = sentence->length < length;
    if (sentence->length > 0)
      return TRUE;
  }
  return FALSE;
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
