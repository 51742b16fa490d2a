#include "wording.h"

#include "values/values.h"

#define BRIEF_LENGTH 200

char *
word_number (double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  if (isnan (value))
    return g_strdup ("");
  if (fabs (value) < 1000 || fabs (value) >= 1e18)
    return g_strdup (g_ascii_formatd (text, sizeof text, "%.4g", value));
  gboolean whole = value == floor (value) || fabs (value) >= 1e5;
  return mark_thousands (g_ascii_formatd (text, sizeof text, whole ? "%.0f" : "%.1f", value));
}

char *
word_count (guint count, const char *noun)
{
  g_autofree char *number = word_number (count);
  return g_strconcat (number, " ", noun, count == 1 ? "" : "s", NULL);
}

char *
word_value (double value, SmapColumnType type)
{
  g_autofree char *plain = value_format (value, type == SMAP_COLUMN_DATE);
  return type != SMAP_COLUMN_DATE && fabs (value) >= 10000 ? mark_thousands (plain)
                                                           : g_steal_pointer (&plain);
}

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
  static const char *const words[] = { "year",   "fy",      "district", "latitude", "longitude",
                                       "rate",   "percent", "ratio",    "median",   "mean",
                                       "per",    "average", "avg",      "pct",      "page",
                                       "volume", "issue",   "row",      "rank",     NULL };
  SmapColumnType type = smap_column_type (column);
  return type != SMAP_COLUMN_TEXT && type != SMAP_COLUMN_DATE && !column_holds_codes (column) &&
         !is_called (column, words);
}

char *
word_cell (SmapColumn *column, guint row)
{
  SmapColumnType type = smap_column_type (column);
  return type == SMAP_COLUMN_TEXT || column_holds_codes (column)
             ? smap_column_format (column, row)
             : word_value (smap_column_number (column, row), type);
}

char *
word_cell_briefly (SmapColumn *column, guint row)
{
  const char *text = smap_column_text (column, row), *end = text;
  if (!text)
    return word_cell (column, row);
  for (guint i = 0; i < BRIEF_LENGTH && *end; i++)
    end = g_utf8_next_char (end);
  char *start = g_strdup_printf ("%.*s%s", (int) (end - text), text, *end ? "…" : "");
  return g_strdelimit (start, "\r\n\t", ' ');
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

char *
word_record (SmapTable *records, guint row)
{
  SmapColumn *title = records_title_column (records);
  if (title && !smap_column_is_missing (title, row))
    return word_cell_briefly (title, row);
  g_autofree char *id = smap_table_dup_row_id (records, row);
  return g_strconcat ("Record ", id, NULL);
}
