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
