/* Appends CSV (RFC 4180) to a string, a cell at a time.
 *
 * Text that a spreadsheet would run as a formula gets an apostrophe in front, which Smap's reader
 * takes off again. Flush the string only between rows. */
#pragma once

#include <smap.h>

/* NULL is an empty cell. */
void csv_add_text (GString *csv, const char *text);

/* NaN is an empty cell. */
void csv_add_number (GString *csv, double value);

void csv_add_cell (GString *csv, SmapColumn *column, guint row);
void csv_end_row (GString *csv);

/* Writes a file of the result folder: a header, then the table's rows. */
gboolean csv_write_table (SmapTable *table, const char *file_name, SmapJob *job, GError **error);

/* The same for some @rows of the records. Without an `id`, each gets its row number as one. */
gboolean csv_write_records (SmapTable *records, const GArray *rows, const char *file_name,
                            SmapJob *job, GError **error);
