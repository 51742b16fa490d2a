/* Reads word-lists.txt: under each [heading], words with spaces between them. */
#include "draft.h"

#include <string.h>

typedef struct {
  const char *heading;
  WordFlags flag;
  void (*add) (Draft *draft, char *entry);
} WordList;

/* "axes>axis" gives a singular; "data" alone says that the word stays as it is. */
static void
add_singular (Draft *draft, char *entry)
{
  char *mark = strchr (entry, '>');

  if (mark != NULL)
    *mark = '\0';
  draft_word (draft, entry)->singular = mark != NULL ? draft_word (draft, mark + 1) : NULL;
}

/* Worth a few dozen sightings in the treebank, whose newspaper text has other habits. */
static void
add_noun (Draft *draft, char *entry)
{
  DraftWord *word = draft_word (draft, entry);

  word->lower_counts[word->singular ? TAG_NNS : TAG_NN] += 20 + sum_over_tags (word->lower_counts);
}

static const WordList lists[] = {
  { "[vague]", WORD_VAGUE, NULL },
  { "[generic]", WORD_GENERIC, NULL },
  { "[weak]", WORD_WEAK, NULL },
  { "[modifiers]", WORD_MODIFIER, NULL },
  { "[abbreviations]", WORD_ABBREVIATION, NULL },
  { "[sections]", WORD_SECTION, NULL },
  { "[singulars]", WORD_NOUN, add_singular },
  { "[nouns]", WORD_NOUN, add_noun },
};

typedef struct {
  const WordList **current;
} Position;

static gboolean
read_line (Draft *draft, char *line, gconstpointer context)
{
  const WordList **list = ((const Position *) context)->current;
  char *rest = NULL;

  if (line[0] == '#')
    return TRUE;
  if (line[0] == '[') {
    *list = NULL;
    for (guint i = 0; i < G_N_ELEMENTS (lists); i++)
      if (g_str_equal (line, lists[i].heading))
        *list = &lists[i];
    return *list != NULL;
  }
  if (*list == NULL)
    return FALSE;
  for (char *entry = strtok_r (line, " ", &rest); entry; entry = strtok_r (NULL, " ", &rest)) {
    if ((*list)->add != NULL)
      (*list)->add (draft, entry);
    draft_word (draft, entry)->flags |= (*list)->flag;
  }
  return TRUE;
}

gboolean
read_word_lists (Draft *draft, const char *path, GError **error)
{
  const WordList *current = NULL;
  Position position = { &current };

  if (!draft_read_file (draft, "", path, read_line, &position, error))
    return FALSE;
  for (guint i = 0; i < draft->words->len; i++) {
    DraftWord *word = draft->words->pdata[i];

    if (word->singular != NULL)
      word->flags |= word->singular->flags & (WORD_GENERIC | WORD_WEAK | WORD_NOUN);
  }
  return TRUE;
}
