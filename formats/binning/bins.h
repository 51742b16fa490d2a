/* Cuts a column of numbers or dates into named ranges, in ascending order. A range holds its lower
 * edge and not its upper one. Missing values take no part. */
#pragma once

#include <smap.h>

typedef struct Bins Bins;

/* Each gives at most @count ranges: fewer where the values are too few or too alike, and none
 * where there are no values. They fail if the column is text. */
Bins *bins_new_equal_width (SmapColumn *column, guint count, GError **error);
Bins *bins_new_quantiles (SmapColumn *column, guint count, GError **error);

/* @edges is a user's ascending list, such as "10, 100, 1e3" or "2020-01-01, 2021-01-01". N edges
 * give N + 1 ranges, the first and the last being open. */
Bins *bins_new_from_edges (SmapColumn *column, const char *edges, GError **error);

/* The same from rising doubles. With @holds_upper a range holds its upper edge instead. */
Bins *bins_new_at (SmapColumn *column, const GArray *edges, gboolean holds_upper, GError **error);

/* Reads a date as YYYY-MM-DD, and any other @type as a number. */
gboolean bins_parse_edge (SmapColumnType type, const char *text, double *edge);

void bins_free (Bins *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Bins, bins_free)

guint bins_count (const Bins *self);
double bins_lower_edge (const Bins *self, guint bin);

/* The range that holds @value, or G_MAXUINT if it is missing. */
guint bins_find (const Bins *self, double value);

/* New text such as "1990 to 1999", "0.5 to under 1.5" or "100 or more". */
char *bins_name (const Bins *self, guint bin);
