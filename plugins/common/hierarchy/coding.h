/* One level of a hierarchy, as a number for each record. */
#pragma once

#include "hierarchy/notation.h"

/* Codes rise in the level's own order. The code after the last name stands for a missing value. */
typedef struct {
  char *name;
  guint *codes;
  GPtrArray *names;
  gboolean is_ordered, is_values;
} Coding;

Coding *coding_new (const Level *level, SmapDataset *data, GError **error);
Coding *coding_new_for_values (SmapColumn *column);
void coding_free (Coding *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Coding, coding_free)

/* NULL where the value is missing. */
const char *coding_value (const Coding *self, guint row);

/* Numbers the values anew, in the order of @compare, which is given two pointers to their codes. */
void coding_sort (Coding *self, guint n_rows, GCompareDataFunc compare, gpointer data);

/* Numbers the different values of @column as they first appear. Returns each row's number
 * (G_MAXUINT where it is missing), and appends the first row of each to @first_rows. */
guint *number_values (SmapColumn *column, GArray *first_rows);
