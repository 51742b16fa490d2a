#include "singular.h"

#include "lexicon.h"

#include <string.h>

/* Shorter endings of an unknown word are too often known words by accident. */
#define MIN_KNOWN_ENDING 6

static void
replace_ending (GString *text, gsize start, const char *singular)
{
  while (start < text->len && g_ascii_tolower (text->str[start]) == *singular) {
    start++;
    singular++;
  }
  g_string_append (g_string_truncate (text, start), singular);
}

static void
apply_spelling_rules (GString *text)
{
  static const struct {
    const char *plural, *singular;
  } rules[] = {
    { "ss", "ss" },   { "us", "us" }, { "is", "is" },   { "ics", "ics" }, { "ies", "y" },
    { "sses", "ss" }, { "xes", "x" }, { "ches", "ch" }, { "shes", "sh" }, { "s", "" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (rules); i++)
    if (g_str_has_suffix (text->str, rules[i].plural)) {
      replace_ending (text, text->len - strlen (rules[i].plural), rules[i].singular);
      return;
    }
}

void
make_singular (GString *text)
{
  gsize start = text->len;

  while (start > 0 && text->str[start - 1] != ' ' && text->str[start - 1] != '-')
    start--;

  const char *last = text->str + start;
  gsize length = text->len - start;
  if (length < 3 || !g_ascii_islower (last[length - 1]) ||
      (start > 4 && memcmp (last - 4, "-of-", 4) == 0)) /* Internet-of-Things */
    return;
  if (last[length - 1] == 's' && !g_ascii_islower (last[length - 2]) &&
      (g_ascii_isupper (last[length - 2]) || g_ascii_isdigit (last[length - 2]))) {
    g_string_truncate (text, text->len - 1);
    return;
  }
  /* "subspecies" and "microlenses" go the way of "species" and "lenses". */
  for (gsize skip = 0; skip == 0 || skip + MIN_KNOWN_ENDING <= length; skip++) {
    const Word *word = lexicon_find (last + skip, length - skip);

    /* The lexicon has "streamlines" only as a verb. */
    if (word != NULL && word_readings (word, FALSE)->tag == TAG_VBZ && !word_is (word, WORD_NOUN) &&
        word->singular == word->text)
      break;
    if (word != NULL && (skip == 0 || !word_is (word, WORD_NAME))) {
      replace_ending (text, start + skip, word_singular (word));
      return;
    }
  }
  if (length > 3)
    apply_spelling_rules (text);
}
