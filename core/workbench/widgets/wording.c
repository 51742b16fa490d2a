#include "wording.h"

#include "column-roles.h"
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

char *
word_record (SmapTable *records, guint row)
{
  SmapColumn *title = records_title_column (records);
  if (title && !smap_column_is_missing (title, row))
    return word_cell_briefly (title, row);
  g_autofree char *id = smap_table_dup_row_id (records, row);
  return g_strconcat ("Record ", id, NULL);
}
