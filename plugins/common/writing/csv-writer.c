/* Each cell is written with a comma after it, and the end of the row takes the place of the last.
 */
#include "csv-writer.h"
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

gboolean
csv_write_table (SmapTable *table, const char *file_name, SmapJob *job, GError **error)
{
  g_autoptr (GOutputStream) stream = smap_job_create_file (job, file_name, error);
  if (!stream)
    return FALSE;
  guint n_rows = smap_table_n_rows (table), n_columns = smap_table_n_columns (table);
  g_autoptr (GString) csv = g_string_new (NULL);
  for (guint i = 0; i < n_columns; i++)
    csv_add_text (csv, smap_column_name (smap_table_column (table, i)));
  csv_end_row (csv);
  for (guint row = 0; row < n_rows; row++) {
    for (guint i = 0; i < n_columns; i++)
      csv_add_cell (csv, smap_table_column (table, i), row);
    csv_end_row (csv);
    if (csv->len < 1 << 16)
      continue;
    if (!smap_job_continue (job, (double) row / n_rows, error) ||
        !g_output_stream_write_all (stream, csv->str, csv->len, NULL, NULL, error))
      return FALSE;
    g_string_truncate (csv, 0);
  }
  return g_output_stream_write_all (stream, csv->str, csv->len, NULL, NULL, error) &&
         g_output_stream_close (stream, NULL, error);
}

gboolean
csv_write_records (SmapTable *records, const GArray *rows, const char *file_name, SmapJob *job,
                   GError **error)
{
  g_autoptr (SmapTable) taken = smap_table_take (records, (const guint *) rows->data, rows->len);
  if (!smap_table_find (taken, "id")) {
    g_autoptr (SmapColumn) ids = smap_column_new ("id", SMAP_COLUMN_TEXT);
    for (guint row = 0; row < rows->len; row++) {
      g_autofree char *id = smap_table_row_id (taken, row);
      smap_column_append_text (ids, id);
    }
    smap_table_add (taken, ids);
  }
  return csv_write_table (taken, file_name, job, error);
}
