#include "column-roles.h"

static gboolean
is_called (SmapColumn *column, const char *const *words)
{
  g_autoptr (GString) name = g_string_new (NULL);
  for (const char *c = smap_column_name (column); *c; c++) {
    g_string_append_c (name, g_ascii_tolower (*c));
    if (g_ascii_islower (c[0]) && g_ascii_isupper (c[1]))
      g_string_append_c (name, ' ');
  }
  g_auto (GStrv) parts = g_strsplit_set (name->str, " _-.", -1);
  for (guint i = 0; parts[i]; i++)
    if (g_strv_contains (words, parts[i]))
      return TRUE;
  return FALSE;
}

gboolean
column_holds_codes (SmapColumn *column)
{
  return smap_column_name_is_code (smap_column_name (column));
}

gboolean
column_adds_up (SmapColumn *column)
{
  static const char *const words[] = { "year",    "fy",      "district", "latitude", "longitude",
                                       "rate",    "percent", "ratio",    "median",   "mean",
                                       "per",     "average", "avg",      "pct",      "page",
                                       "volume",  "issue",   "row",      "rank",     "x",
                                       "y",       "z",       "lat",      "lon",      "lng",
                                       "cluster", "parent",  "age",      NULL };
  SmapColumnType type = smap_column_type (column);
  return type != SMAP_COLUMN_TEXT && type != SMAP_COLUMN_DATE && !column_holds_codes (column) &&
         !is_called (column, words);
}

/* How many of the first rows differ from one another. */
static guint
variety (SmapColumn *column)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  guint n_rows = smap_column_length (column);
  for (guint row = 0; row < n_rows; row += n_rows / 200 + 1) {
    const char *text = smap_column_text (column, row);
    if (text && g_unichar_isalpha (g_utf8_get_char (text)) && !strpbrk (text, "0123456789"))
      g_hash_table_add (seen, (gpointer) text);
  }
  return g_hash_table_size (seen);
}

SmapColumn *
records_title_column (SmapTable *records)
{
  const char *names[] = { "title", "label", "name" };
  for (guint i = 0; i < G_N_ELEMENTS (names); i++) {
    SmapColumn *column = smap_table_find (records, names[i]);
    if (column)
      return column;
  }
  /* Failing those, the words that best tell the records apart. */
  SmapColumn *best = NULL;
  guint most = 0;
  for (guint i = 0; i < smap_table_n_columns (records); i++) {
    guint count = variety (smap_table_column (records, i));
    if (count > most) {
      best = smap_table_column (records, i);
      most = count;
    }
  }
  return best;
}
