#include "csv-writer.h"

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
      g_autofree char *id = smap_table_dup_row_id (taken, row);
      smap_column_append_text (ids, id);
    }
    smap_table_add (taken, ids);
  }
  return csv_write_table (taken, file_name, job, error);
}
