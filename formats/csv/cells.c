/* Each cell is written with a comma after it, and the end of the row takes the place of the last.
 */
#include "cells.h"
#include "formula-guard.h"

void
csv_add_text (GString *csv, const char *text)
{
  text = text ? text : "";
  /* Semicolons and tabs are quoted too: a spreadsheet in another locale splits cells at them. */
  gboolean is_quoted = strpbrk (text, "\",;\t\r\n") || *text == ' ' || g_str_has_suffix (text, " ");
  if (is_quoted)
    g_string_append_c (csv, '"');
  if (needs_formula_guard (text))
    g_string_append_c (csv, '\'');
  for (const char *quote; (quote = strchr (text, '"')); text = quote + 1)
    g_string_append (g_string_append_len (csv, text, quote - text), "\"\"");
  g_string_append (g_string_append (csv, text), is_quoted ? "\"," : ",");
}

void
csv_add_number (GString *csv, double value)
{
  char buffer[SMAP_NUMBER_SIZE];
  g_string_append_c (g_string_append (csv, smap_format_number (buffer, value)), ',');
}

void
csv_add_cell (GString *csv, SmapColumn *column, guint row)
{
  if (smap_column_type (column) == SMAP_COLUMN_TEXT) {
    csv_add_text (csv, smap_column_text (column, row));
    return;
  }
  g_autofree char *text = smap_column_format (column, row);
  g_string_append_c (g_string_append (csv, text), ',');
}

void
csv_end_row (GString *csv)
{
  if (csv->len > 0 && csv->str[csv->len - 1] == ',') {
    g_string_truncate (csv, csv->len - 1);
    /* A row of one empty cell must not look like a blank line. */
    if (csv->len == 0 || csv->str[csv->len - 1] == '\n')
      g_string_append (csv, "\"\"");
  }
  g_string_append_c (csv, '\n');
}
