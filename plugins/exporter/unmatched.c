#include "common/writing/csv-writer.h"

static gboolean
list_unmatched (SmapDataset *data, const SmapNoParams *params, SmapJob *job, GError **error)
{
  if (!smap_dataset_note (data, "base-map"))
    return TRUE;
  SmapTable *records = smap_dataset_records (data);
  g_autoptr (SmapMatrix) items_of_record =
      smap_matrix_transpose (smap_items_occurrences (smap_dataset_items (data)));
  g_autoptr (GArray) rows = g_array_new (TRUE, FALSE, sizeof (guint));
  g_autoptr (SmapColumn) ids = smap_column_new ("id", SMAP_COLUMN_TEXT);
  for (guint record = 0; record < smap_table_n_rows (records); record++)
    if (smap_matrix_row (items_of_record, record).length == 0) {
      g_autofree char *id = smap_table_row_id (records, record);
      smap_column_append_text (ids, id);
      g_array_append_val (rows, record);
    }
  g_autoptr (SmapTable) unmatched =
      smap_table_take (records, (const guint *) rows->data, rows->len);
  if (!smap_table_find (unmatched, "id"))
    smap_table_add (unmatched, ids);
  return csv_write_table (unmatched, "unmatched.csv", job, error);
}

SMAP_DEFINE_EXPORTER (
    SmapNoParams, smap_no_params, list_unmatched, .needs = SMAP_RECORDS | SMAP_ITEMS,
    .automatic = TRUE,
    .summary = "Writes unmatched.csv: the records that found no place on a base map")
