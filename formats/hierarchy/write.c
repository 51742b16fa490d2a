#include "notation.h"

static void
write_word (GString *text, const char *word, const char *signs)
{
  gsize length = strlen (word);
  if (length == 0 || !(strpbrk (word, signs) || *word == '@' || g_ascii_isspace (*word) ||
                       g_ascii_isspace (word[length - 1]))) {
    g_string_append (text, word);
    return;
  }
  g_autoptr (GString) doubled = g_string_new (word);
  g_string_replace (doubled, "\"", "\"\"", 0);
  g_string_append_printf (text, "\"%s\"", doubled->str);
}

static void
write_ranges (GString *text, const Level *level)
{
  g_autoptr (SmapColumn) edges =
      smap_column_new_numbers ("edge", level->has_dates ? SMAP_COLUMN_DATE : SMAP_COLUMN_NUMBER,
                               (const double *) level->edges->data, level->edges->len);
  gboolean has_signs = level->holds_upper;
  for (guint i = 0; i < level->names->len; i++)
    has_signs |= *(const char *) level->names->pdata[i] != '\0';
  for (guint i = 0; i <= level->edges->len; i++) {
    if (has_signs && i < level->names->len)
      write_word (text, level->names->pdata[i], "<=]\"");
    if (i == level->edges->len)
      break;
    g_autofree char *edge = smap_column_format (edges, i);
    if (has_signs)
      g_string_append_printf (text, level->holds_upper ? " <= %s < " : " < %s <= ", edge);
    else
      g_string_append_printf (text, i > 0 ? ", %s" : "%s", edge);
  }
}

static void
write_level (GString *text, const Level *level)
{
  const char *signs = ",[]\"";
  if (level->kind == LEVEL_CLUSTERS || level->kind == LEVEL_LINKS) {
    g_string_append (text, level->kind == LEVEL_LINKS ? "@links" : "@clusters");
    return;
  }
  if (level->kind == LEVEL_PARENT)
    g_string_append (text, "@parent[");
  write_word (text, level->column, signs);
  if (level->kind == LEVEL_PARENT) {
    if (level->key)
      write_word (g_string_append (text, ", "), level->key, signs);
    g_string_append_c (text, ']');
  } else if (level->kind == LEVEL_QUANTILES || level->kind == LEVEL_EQUAL_WIDTH) {
    g_string_append_printf (text, "[%u %s]", level->count,
                            level->kind == LEVEL_QUANTILES ? "quantiles" : "equal-width");
  } else if (level->kind == LEVEL_RANGES && level->edges->len > 0) {
    write_ranges (g_string_append_c (text, '['), level);
    g_string_append_c (text, ']');
  }
}

char *
levels_write (const GPtrArray *levels)
{
  GString *text = g_string_new (NULL);
  for (guint i = 0; i < levels->len; i++)
    write_level (g_string_append (text, i > 0 ? "," : ""), levels->pdata[i]);
  return g_string_free (text, FALSE);
}
