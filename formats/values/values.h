/* Numbers, dates, names and lists as text, and back. A date is a number of days since 1970. */
#pragma once

#include <smap.h>

#define DAY_OF_1970 719163 /* as GDate counts */

/* A number, or a date as YYYY-MM-DD. Only a date sets @is_date. */
gboolean value_parse (const char *text, double *value, gboolean *is_date);

/* With all its digits; "" for NaN. */
char *value_format (double value, gboolean is_date);

/* "-1234.5" gives "-1,234.5". */
char *mark_thousands (const char *plain);

/* Between two of @mark, which is doubled within, as SQL has it. */
char *quote_with (const char *text, const char *mark);

/* None for NULL. */
char **split_at_blanks (const char *text);
