/* Guesses at what a column is for, from its name and its values. */
#pragma once

#include <smap.h>

/* Whether a column's numbers name things, as ids and postal codes do, and do not measure them. */
gboolean column_holds_codes (SmapColumn *column);

/* Whether a column's sum means anything: not that of text, dates, years, places or codes. */
gboolean column_adds_up (SmapColumn *column);

/* The column that best names a record, or NULL. */
SmapColumn *records_title_column (SmapTable *records);
