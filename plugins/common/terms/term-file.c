#include "term-file.h"

#include "../language/markup.h"
#include "../language/singular.h"
#include "extraction.h"
#include "vocabulary.h"

struct TermFinder {
  Vocabulary *spellings;
  GArray *terms; /* for each spelling */
  GString *plain;
  GString *key;
  gboolean terms_are_singular;
};

SmapSource *
open_term_file (const char *path, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GError) cause = NULL;
  g_autoptr (GFileInputStream) stream = g_file_read (file, NULL, &cause);

  if (stream == NULL)
    return smap_fail (error, SMAP_ERROR_INPUT, "%s; check the parameter 'file'", cause->message);

  g_autoptr (SmapSource) source = smap_source_new (path, NULL, G_INPUT_STREAM (stream), error);
  if (source != NULL && smap_source_head (source) == NULL)
    return smap_fail (error, SMAP_ERROR_INPUT, "%s: not a text file; save it as plain text", path);
  return g_steal_pointer (&source);
}

static const GString *
spelling_of (TermFinder *finder, const char *text)
{
  term_key (text, finder->key);
  close_up_key (finder->key);
  return finder->key;
}

static void
add_spelling (TermFinder *finder, const char *text, guint term)
{
  const GString *spelling = spelling_of (finder, text);

  if (vocabulary_add (finder->spellings, spelling->str, spelling->len) == finder->terms->len)
    g_array_append_val (finder->terms, term);
}

TermFinder *
term_finder_new (SmapDataset *data)
{
  SmapTerms *terms = smap_dataset_terms (data);
  TermFinder *finder = g_new0 (TermFinder, 1);

  finder->spellings = vocabulary_new ();
  finder->terms = g_array_new (FALSE, FALSE, sizeof (guint));
  finder->plain = g_string_new (NULL);
  finder->key = g_string_new (NULL);
  finder->terms_are_singular = terms_are_noun_phrases (data);
  for (guint term = 0; term < smap_terms_length (terms); term++)
    add_spelling (finder, smap_terms_label (terms, term), term);
  for (guint term = 0; term < smap_terms_length (terms); term++)
    add_spelling (finder, smap_terms_key (terms, term), term);
  return finder;
}

void
term_finder_free (TermFinder *finder)
{
  vocabulary_free (finder->spellings);
  g_array_unref (finder->terms);
  g_string_free (finder->plain, TRUE);
  g_string_free (finder->key, TRUE);
  g_free (finder);
}

static guint
find_spelling (TermFinder *finder)
{
  const GString *spelling = spelling_of (finder, finder->plain->str);
  guint found = vocabulary_find (finder->spellings, spelling->str, spelling->len);

  return found != NOT_A_TERM ? g_array_index (finder->terms, guint, found) : NOT_A_TERM;
}

guint
term_finder_find (TermFinder *finder, const char *text)
{
  strip_markup (text, finder->plain);

  guint term = find_spelling (finder);
  if (term != NOT_A_TERM || !finder->terms_are_singular)
    return term;
  term_key (finder->plain->str, finder->key);
  make_singular (g_string_assign (finder->plain, finder->key->str));
  return find_spelling (finder);
}
