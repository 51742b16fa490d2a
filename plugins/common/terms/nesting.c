#include "nesting.h"

#include "vocabulary.h"

#include <string.h>

guint
count_words (const char *key)
{
  guint n = 1;

  for (; *key != '\0'; key++)
    n += *key == ' ';
  return n;
}

static void
find_runs (const char *key, const Vocabulary *phrases, const guint *phrase_terms, GArray *found)
{
  for (const char *start = key, *space; (space = strchr (start, ' ')) != NULL; start = space + 1) {
    const char *end = space;

    for (guint n_words = 2; n_words <= MAX_NESTED_WORDS && *end != '\0'; n_words++) {
      do
        end++;
      while (*end != ' ' && *end != '\0');
      if (start == key && *end == '\0')
        break;

      guint phrase = vocabulary_find (phrases, start, end - start);
      if (phrase != NOT_A_TERM)
        g_array_append_val (found, phrase_terms[phrase]);
    }
  }
}

SmapMatrix *
find_nested_terms (SmapTerms *terms, const guint *wanted, guint n_wanted)
{
  g_autoptr (Vocabulary) phrases = vocabulary_new ();
  g_autofree guint *phrase_terms = g_new0 (guint, n_wanted + 1);
  g_autoptr (GArray) found = g_array_new (FALSE, FALSE, sizeof (guint));
  SmapMatrix *nested = smap_matrix_new (smap_terms_length (terms));

  for (guint i = 0; i < n_wanted; i++) {
    const char *key = smap_terms_key (terms, wanted[i]);
    if (strchr (key, ' ') != NULL)
      phrase_terms[vocabulary_add (phrases, key, strlen (key))] = wanted[i];
  }
  for (guint term = 0; term < smap_terms_length (terms); term++) {
    find_runs (smap_terms_key (terms, term), phrases, phrase_terms, g_array_set_size (found, 0));
    smap_matrix_append_row (nested, (const guint *) found->data, NULL, found->len);
  }
  return nested;
}
