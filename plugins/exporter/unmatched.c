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
  for (guint record = 0; record < smap_table_n_rows (records); record++)
    if (smap_matrix_row (items_of_record, record).length == 0)
      g_array_append_val (rows, record);
  return csv_write_records (records, rows, "unmatched.csv", job, error);
}

SMAP_DEFINE_EXPORTER (
    SmapNoParams, smap_no_params, list_unmatched, .needs = SMAP_RECORDS | SMAP_ITEMS,
    .automatic = TRUE,
    .summary = "Writes unmatched.csv: the records that found no place on a base map")
