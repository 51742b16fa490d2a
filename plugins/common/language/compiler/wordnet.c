/* Reads WordNet's one-word lemmas, their uses in its tagged part of the Brown corpus, and their
 * irregular forms. The formats are in the manual pages wndb(5) and cntlist(5). */
#include "draft.h"

#include <string.h>

static const char *const class_names[N_CLASSES] = { "noun", "verb", "adj", "adv" };

/* offset file type count word id [word id...] ... */
static gboolean
read_synset (Draft *draft, char *line, gconstpointer context)
{
  WordClass word_class = *(const WordClass *) context;
  char *rest = NULL;
  char *field = NULL;

  if (line[0] == ' ') /* the licence */
    return TRUE;
  for (guint i = 0; i < 4; i++)
    if ((field = strtok_r (i == 0 ? line : NULL, " ", &rest)) == NULL)
      return FALSE;
  for (guint64 left = g_ascii_strtoull (field, NULL, 16); left > 0; left--) {
    char *lemma = strtok_r (NULL, " ", &rest);
    if (lemma == NULL || strtok_r (NULL, " ", &rest) == NULL)
      return FALSE;
    lemma[strcspn (lemma, "(")] = '\0'; /* an adjective's position, as in "galore(ip)" */
    if (strchr (lemma, '_') != NULL)
      continue;

    DraftWord *word = draft_word (draft, lemma);
    gboolean capital = g_ascii_isupper (lemma[0]);
    if (capital && word_class == CLASS_NOUN)
      word->name_senses++;
    else
      word->senses[word_class]++;
    word->capital_senses += capital;
    word->acronym_senses += is_in_capitals (lemma);
  }
  return TRUE;
}

/* lemma%class:... sense count */
static gboolean
read_uses (Draft *draft, char *line, gconstpointer context G_GNUC_UNUSED)
{
  static const WordClass classes[] = { CLASS_NOUN, CLASS_VERB, CLASS_ADJECTIVE, CLASS_ADVERB,
                                       CLASS_ADJECTIVE };
  char *mark = strchr (line, '%');
  const char *count = strrchr (line, ' ');

  if (mark == NULL || count == NULL || mark[1] < '1' || mark[1] > '5')
    return FALSE;
  *mark = '\0';
  /* Phrases are kept here alone, for their counts. */
  draft_word (draft, line)->uses[classes[mark[1] - '1']] += g_ascii_strtoull (count, NULL, 10);
  return TRUE;
}

/* form lemma [lemma...] */
static gboolean
read_exception (Draft *draft, char *line, gconstpointer context)
{
  WordClass word_class = *(const WordClass *) context;
  g_auto (GStrv) fields = g_strsplit (line, " ", -1);

  for (guint i = 1; fields[i] != NULL; i++) {
    DraftWord *lemma = draft_find (draft, fields[i]);
    if (lemma == NULL || lemma->senses[word_class] == 0 || g_str_equal (fields[0], fields[i]))
      continue;
    add_inflection (draft_word (draft, fields[0]), lemma, word_class);
    if (!g_str_has_suffix (fields[0], "ing") && !g_str_has_suffix (fields[0], "s"))
      lemma->irregular[word_class] = TRUE;
  }
  return fields[1] != NULL;
}

gboolean
read_wordnet (Draft *draft, const char *folder, GError **error)
{
  if (!draft_read_file (draft, folder, "cntlist.rev", read_uses, NULL, error))
    return FALSE;
  for (WordClass word_class = 0; word_class < N_CLASSES; word_class++) {
    g_autofree char *synsets = g_strconcat ("data.", class_names[word_class], NULL);
    g_autofree char *exceptions = g_strconcat (class_names[word_class], ".exc", NULL);

    if (!draft_read_file (draft, folder, synsets, read_synset, &word_class, error) ||
        !draft_read_file (draft, folder, exceptions, read_exception, &word_class, error))
      return FALSE;
  }
  return TRUE;
}
