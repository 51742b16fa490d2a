/* Values as a reader wants them. Each gives new text, and "" for a missing value. */
#pragma once

#include <smap.h>

/* "1,496,545,088", "1,234.5", "0.01792": whole numbers in full, others to about four figures. */
char *word_number (double value);

/* "1 record", "13,300 records". @noun takes an s. */
char *word_count (guint count, const char *noun);

/* A value of that type with all its digits. Thousands are marked off from 10,000 up, which leaves
 * years alone. */
char *word_value (double value, SmapColumnType type);

/* A cell in the same way, except that ids and codes keep their bare digits. */
char *word_cell (SmapColumn *column, guint row);

/* The start of a cell, on one line. */
char *word_cell_briefly (SmapColumn *column, guint row);

/* Whether a column's numbers name things, as ids and postal codes do, and do not measure them. */
gboolean column_holds_codes (SmapColumn *column);

/* Whether a column's sum means anything: not that of text, dates, years or codes. */
gboolean column_adds_up (SmapColumn *column);

/* The column that best names a record, or NULL. */
SmapColumn *records_title_column (SmapTable *records);

/* The start of that cell, else the record's id. */
char *word_record (SmapTable *records, guint row);
