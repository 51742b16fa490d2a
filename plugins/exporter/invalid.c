#include "common/writing/csv-writer.h"

static gboolean
list_invalid (SmapDataset *data, const SmapNoParams *params, SmapJob *job, GError **error)
{
  SmapTable *records = smap_dataset_records (data);
  SmapColumn *reasons = smap_table_find (records, "invalid_reason");
  if (!smap_dataset_note (data, "validated") || !reasons)
    return TRUE;
  g_autoptr (GArray) rows = g_array_new (TRUE, FALSE, sizeof (guint));
  for (guint row = 0; row < smap_table_n_rows (records); row++)
    if (!smap_column_is_missing (reasons, row))
      g_array_append_val (rows, row);
  return csv_write_records (records, rows, "invalid.csv", job, error);
}

SMAP_DEFINE_EXPORTER (
    SmapNoParams, smap_no_params, list_invalid, .needs = SMAP_RECORDS, .automatic = TRUE,
    .summary = "Writes invalid.csv: the records that `validate` flagged, with their reasons")
