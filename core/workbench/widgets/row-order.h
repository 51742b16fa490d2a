#pragma once

#include <smap.h>

/* Sorts @rows (of guint) by their values in @column: numbers by size, text as the locale would and
 * whatever its case. Missing values come last either way, and equal ones keep their order. */
void rows_sort (GArray *rows, SmapColumn *column, gboolean descending);

/* The members of @set, or with NULL all @n_rows, ascending. */
GArray *rows_of_set (SmapRecordSet *set, guint n_rows);
