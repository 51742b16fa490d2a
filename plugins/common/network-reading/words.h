#pragma once

#include <glib.h>

/* Splits @line in place at runs of blanks, and puts the words in @words in place of what it held.
 * A word in double quotes may hold blanks and further quotes. FALSE if one is never closed. */
gboolean split_words (char *line, GPtrArray *words);

gboolean is_number (const char *text);

/* Digits, or a whole number as NumPy and pandas write it: "12.0", "1.20e+01". */
gboolean is_node_number (const char *text);
