#pragma once

#include <glib.h>

#define SMAP_NUMBER_SIZE 40

/**
 * smap_format_number: (skip)
 *
 * Writes the shortest text that reads back as exactly @value, in any locale. NaN, which stands for
 * a missing value, gives "".
 *
 * Returns: @buffer
 */
const char *smap_format_number (char buffer[SMAP_NUMBER_SIZE], double value);

/**
 * smap_parse_number:
 * @value: (out):
 *
 * Returns: whether the whole of @text is a finite decimal number, in any locale
 */
gboolean smap_parse_number (const char *text, double *value);
