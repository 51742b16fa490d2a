#pragma once

#include "../base/shared.h"

/* Some of a table's rows, such as a selection. */
SMAP_DECLARE_SHARED (SmapRecordSet, smap_record_set)

/* An empty set, for a table of @n_rows. */
SmapRecordSet *smap_record_set_new (guint n_rows);
void smap_record_set_add (SmapRecordSet *self, guint row);

/* The rows that are in both, as a new reference. NULL stands for all rows, here and in the result.
 */
SmapRecordSet *smap_record_set_intersect (SmapRecordSet *a, SmapRecordSet *b);

/* The number of members. */
guint smap_record_set_size (SmapRecordSet *self);
gboolean smap_record_set_contains (SmapRecordSet *self, guint row);

/**
 * smap_record_set_dup_rows:
 * @n_rows: (out):
 *
 * Returns: (array length=n_rows) (transfer full): the members, ascending
 */
guint *smap_record_set_dup_rows (SmapRecordSet *self, guint *n_rows);
