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

/* The start of the record's title, else its id. */
char *word_record (SmapTable *records, guint row);
