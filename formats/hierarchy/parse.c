#include "notation.h"

enum {
  MOST_RANGES = 10000
};

typedef struct {
  const char *text, *at;
  GError **error;
} Reader;

/* Returns FALSE. */
static gboolean
complain (Reader *reader, const char *cure)
{
  smap_fail (reader->error, SMAP_ERROR_USAGE,
             "the hierarchy \"%s\" cannot be read at character %ld; %s", reader->text,
             g_utf8_pointer_to_offset (reader->text, reader->at) + 1, cure);
  return FALSE;
}

/* Passes @token, and the spaces before it, if that is what comes next. */
static gboolean
accept (Reader *reader, const char *token)
{
  while (g_ascii_isspace (*reader->at))
    reader->at++;
  if (!g_str_has_prefix (reader->at, token))
    return FALSE;
  reader->at += strlen (token);
  return TRUE;
}

/* Text in quotes, or else up to the next of @stops. */
static char *
read_word (Reader *reader, const char *stops)
{
  if (!accept (reader, "\"")) {
    gsize length = strcspn (reader->at, stops);
    reader->at += length;
    return g_strchomp (g_strndup (reader->at - length, length));
  }
  g_autoptr (GString) word = g_string_new (NULL);
  for (; *reader->at; reader->at++) {
    if (*reader->at == '"' && *++reader->at != '"')
      return g_string_free (g_steal_pointer (&word), FALSE);
    g_string_append_c (word, *reader->at);
  }
  complain (reader, "close the quotes");
  return NULL;
}

static gboolean
read_column (Reader *reader, char **column)
{
  *column = read_word (reader, ",[]");
  return *column && (**column || complain (reader, "name a column, as in directorate,division"));
}

static gboolean
read_edge (Reader *reader, Level *level)
{
  g_autofree char *word = read_word (reader, ",<]");
  if (!word)
    return FALSE;
  double edge;
  gboolean is_date = !smap_parse_number (word, &edge);
  if (is_date && !bins_parse_edge (SMAP_COLUMN_DATE, word, &edge))
    return complain (reader, "an edge is a number or a date, as in amount[10, 100] or age[child < "
                             "18 <= adult], and a column's name goes in quotes if it has brackets");
  guint n_edges = level->edges->len;
  if (n_edges > 0 &&
      (is_date != level->has_dates || edge <= g_array_index (level->edges, double, n_edges - 1)))
    return complain (reader, "give rising edges, either all numbers or all dates");
  level->has_dates = is_date;
  g_array_append_val (level->edges, edge);
  return TRUE;
}

static gboolean
read_named_ranges (Reader *reader, Level *level)
{
  for (;;) {
    char *name = read_word (reader, "<]");
    if (!name)
      return FALSE;
    gboolean is_repeat =
        *name && g_ptr_array_find_with_equal_func (level->names, name, g_str_equal, NULL);
    g_ptr_array_add (level->names, name);
    if (is_repeat)
      return complain (reader, "give each range a name of its own");
    gboolean holds_upper = accept (reader, "<=");
    if (!holds_upper && !accept (reader, "<"))
      return level->edges->len > 0 || complain (reader, "give an edge, as in [low < 5 <= high]");
    if (!read_edge (reader, level))
      return FALSE;
    gboolean holds_lower = accept (reader, "<=");
    if ((!holds_lower && !accept (reader, "<")) || holds_lower == holds_upper ||
        (level->edges->len > 1 && holds_upper != level->holds_upper))
      return complain (reader, "write every edge as in low <= 5 < high, or every edge as in "
                               "low < 5 <= high");
    level->holds_upper = holds_upper;
  }
}

static gboolean
read_ranges (Reader *reader, Level *level)
{
  char *after_count;
  guint64 count = g_ascii_strtoull (reader->at, &after_count, 10);
  Reader ahead = { reader->text, after_count, NULL };
  level->kind = accept (&ahead, "quantiles")     ? LEVEL_QUANTILES
                : accept (&ahead, "equal-width") ? LEVEL_EQUAL_WIDTH
                                                 : LEVEL_RANGES;
  const char *end = ahead.at;
  if (level->kind != LEVEL_RANGES && accept (&ahead, "]")) {
    level->count = (guint) count;
    reader->at = end;
    return (count >= 1 && count <= MOST_RANGES) ||
           complain (reader, "ask for 1 to 10000 ranges, as in amount[5 quantiles]");
  }
  level->kind = LEVEL_RANGES;
  char first_sign = reader->at[strcspn (reader->at, "<\"]")];
  if (first_sign == '<' || first_sign == '"')
    return read_named_ranges (reader, level);
  do {
    if (!read_edge (reader, level))
      return FALSE;
  } while (accept (reader, ","));
  return TRUE;
}

static gboolean
read_level (Reader *reader, Level *level)
{
  if (accept (reader, "@clusters")) {
    level->kind = LEVEL_CLUSTERS;
    return TRUE;
  }
  if (accept (reader, "@links")) {
    level->kind = LEVEL_LINKS;
    return TRUE;
  }
  if (accept (reader, "@parent")) {
    level->kind = LEVEL_PARENT;
    if (!accept (reader, "["))
      return complain (reader, "name the column of parents, as in @parent[boss]");
    if (!read_column (reader, &level->column) ||
        (accept (reader, ",") && !read_column (reader, &level->key)))
      return FALSE;
  } else if (accept (reader, "@")) {
    return complain (reader, "write @clusters, @links or @parent[COLUMN], or put the column's "
                             "name in quotes");
  } else {
    if (!read_column (reader, &level->column))
      return FALSE;
    if (!accept (reader, "["))
      return TRUE;
    if (!read_ranges (reader, level))
      return FALSE;
  }
  return accept (reader, "]") || complain (reader, "close the bracket");
}

GPtrArray *
levels_parse (const char *text, GError **error)
{
  g_autoptr (GPtrArray) levels = levels_new ();
  Reader reader = { text, text ? text : "", error };
  if (accept (&reader, "") && !*reader.at)
    return g_steal_pointer (&levels);
  gboolean is_tree = FALSE;
  do {
    Level *level = level_new (LEVEL_VALUES, NULL);
    g_ptr_array_add (levels, level);
    if (!read_level (&reader, level))
      return NULL;
    is_tree |= level->kind == LEVEL_PARENT || level->kind == LEVEL_LINKS;
  } while (accept (&reader, ","));
  if (*reader.at)
    complain (&reader, "put a comma between levels, and quotes round a name that has brackets");
  else if (is_tree && levels->len > 1)
    complain (&reader, "@parent and @links are whole hierarchies, so leave out the other levels");
  else
    return g_steal_pointer (&levels);
  return NULL;
}
