#include "draft.h"

#include <string.h>

static void
draft_word_free (gpointer data)
{
  DraftWord *word = data;

  g_free (word->text);
  g_free (word);
}

Draft *
draft_new (void)
{
  Draft *draft = g_new0 (Draft, 1);

  draft->words = g_ptr_array_new_with_free_func (draft_word_free);
  draft->by_text = g_hash_table_new (g_str_hash, g_str_equal);
  return draft;
}

void
draft_free (Draft *draft)
{
  g_hash_table_unref (draft->by_text);
  g_ptr_array_unref (draft->words);
  g_free (draft);
}

DraftWord *
draft_find (Draft *draft, const char *text)
{
  g_autofree char *lower = g_ascii_strdown (text, -1);

  return g_hash_table_lookup (draft->by_text, lower);
}

DraftWord *
draft_word (Draft *draft, const char *text)
{
  DraftWord *word = draft_find (draft, text);

  if (word == NULL) {
    word = g_new0 (DraftWord, 1);
    word->text = g_ascii_strdown (text, -1);
    g_ptr_array_add (draft->words, word);
    g_hash_table_insert (draft->by_text, word->text, word);
  }
  return word;
}

gboolean
draft_read_file (Draft *draft, const char *folder, const char *name, LineReader read_line,
                 gconstpointer context, GError **error)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);
  g_autofree char *contents = NULL;
  gsize length = 0;
  guint number = 1;

  if (!g_file_get_contents (path, &contents, &length, error))
    return FALSE;
  for (char *line = contents; line < contents + length; number++) {
    char *end = memchr (line, '\n', contents + length - line);
    if (end == NULL)
      end = contents + length;
    *end = '\0';
    if (*line != '\0' && !read_line (draft, line, context)) {
      g_set_error (error, G_FILE_ERROR, G_FILE_ERROR_INVAL, "%s:%u: unexpected form of line", path,
                   number);
      return FALSE;
    }
    line = end + 1;
  }
  return TRUE;
}

float
sum_over_tags (const float *values)
{
  float sum = 0;

  for (Tag tag = 0; tag < N_TAGS; tag++)
    sum += values[tag];
  return sum;
}

gboolean
is_in_capitals (const char *text)
{
  guint capitals = 0;

  for (; *text != '\0'; text++) {
    if (g_ascii_islower (*text))
      return FALSE;
    capitals += g_ascii_isupper (*text);
  }
  return capitals > 1;
}
