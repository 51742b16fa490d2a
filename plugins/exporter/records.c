#include "common/writing/csv-writer.h"

static gboolean
write_records (SmapDataset *data, const SmapNoParams *p, SmapJob *job, GError **error)
{
  return csv_write_table (smap_dataset_records (data), "records.csv", job, error);
}

SMAP_DEFINE_EXPORTER (SmapNoParams, smap_no_params, write_records, .needs = SMAP_RECORDS,
                      .summary = "Writes the records as they stand to records.csv")
