/* Writes tables as CSV files. */
#pragma once

#include "csv/cells.h"

/* Writes a file of the result folder: a header, then the table's rows. */
gboolean csv_write_table (SmapTable *table, const char *file_name, SmapJob *job, GError **error);

/* The same for some @rows of the records. Without an `id`, each gets its row number as one. */
gboolean csv_write_records (SmapTable *records, const GArray *rows, const char *file_name,
                            SmapJob *job, GError **error);
