/* Reads the Penn Treebank counts that Lingua::EN::Tagger ships. Each line of its three YAML
 * files is `key: { tag: number, tag: number }`. */
#include "draft.h"

#include <string.h>

static const char *const tag_names[N_TAGS] = {
  "jj",  "jjr", "jjs", "nn",  "nns", "nnp",  "nnps", "vb",  "vbp", "vbz", "vbd",
  "vbn", "vbg", "rb",  "rbr", "rbs", "cc",   "cd",   "det", "ex",  "fw",  "in",
  "ls",  "md",  "pdt", "pos", "prp", "prps", "rp",   "to",  "uh",  "wdt", "wp",
  "wps", "wrb", "sym", "pp",  "ppc", "ppd",  "ppl",  "ppr", "pps", "lrb", "rrb",
};

static Tag
tag_named (const char *name, gsize length)
{
  Tag tag = 0;

  while (tag < N_TAGS &&
         !(strlen (tag_names[tag]) == length && memcmp (tag_names[tag], name, length) == 0))
    tag++;
  return tag;
}

/* Returns the key, cut out of @line, or NULL if the line is malformed. */
static const char *
parse_line (char *line, float *values)
{
  char *cursor = strstr (line, ": {");

  if (cursor == NULL || cursor == line)
    return NULL;
  *(line[0] == '"' ? cursor - 1 : cursor) = '\0';
  for (cursor += strlen (": {"); *cursor != '}'; cursor += strspn (cursor, ", ")) {
    cursor += strspn (cursor, " ");
    gsize length = strcspn (cursor, ":");
    Tag tag = tag_named (cursor, length);
    if (tag == N_TAGS || cursor[length] != ':')
      return NULL;
    values[tag] = g_ascii_strtod (cursor + length + 1, &cursor);
  }
  return line[0] == '"' ? line + 1 : line;
}

static void
add_word (Draft *draft, const char *key, const float *counts)
{
  DraftWord *word = draft_word (draft, key);
  float *total = g_ascii_isupper (key[0]) ? word->capital_counts : word->lower_counts;

  for (Tag tag = 0; tag < N_TAGS; tag++)
    total[tag] += counts[tag];
  if (is_in_capitals (key))
    word->acronym_count += sum_over_tags (counts);
}

static void
add_shape (Draft *draft, const char *key, const float *counts)
{
  g_autofree char *marked = g_strdup_printf ("%c%s", LEXICON_CLASS_MARK, key);

  add_word (draft, marked, counts);
}

static void
add_transitions (Draft *draft, const char *key, const float *probabilities)
{
  Tag previous = tag_named (key, strlen (key));

  for (Tag next = 0; previous < N_TAGS && next < N_TAGS; next++)
    draft->transitions[previous][next] = probabilities[next];
}

typedef struct {
  const char *name;
  void (*add) (Draft *draft, const char *key, const float *values);
} TreebankFile;

static gboolean
read_line (Draft *draft, char *line, gconstpointer context)
{
  const TreebankFile *file = context;
  float values[N_TAGS] = { 0 };

  if (g_str_has_prefix (line, "--- "))
    return TRUE;

  const char *key = parse_line (line, values);
  if (key != NULL)
    file->add (draft, key, values);
  return key != NULL;
}

gboolean
read_treebank (Draft *draft, const char *folder, GError **error)
{
  static const TreebankFile files[] = {
    { "words.yml", add_word },
    { "unknown.yml", add_shape },
    { "tags.yml", add_transitions },
  };

  for (guint i = 0; i < G_N_ELEMENTS (files); i++)
    if (!draft_read_file (draft, folder, files[i].name, read_line, &files[i], error))
      return FALSE;
  return TRUE;
}
