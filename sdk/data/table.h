#pragma once

#include "column.h"

/* Named columns of one length. Tables share columns, so a copy costs nothing. */
SMAP_DECLARE_SHARED (SmapTable, smap_table)

SmapTable *smap_table_new (guint n_rows);

/* A table with the same columns, to which more can be added. */
SmapTable *smap_table_copy (SmapTable *self);

/* Adds @column at the end, or in place of the one of the same name. */
void smap_table_add (SmapTable *self, SmapColumn *column);

guint smap_table_n_rows (SmapTable *self);
guint smap_table_n_columns (SmapTable *self);

/**
 * smap_table_column:
 *
 * Returns: (transfer none):
 */
SmapColumn *smap_table_column (SmapTable *self, guint index);

/**
 * smap_table_find:
 *
 * Returns: (transfer none) (nullable): the column of that name, else of that name in another case
 */
SmapColumn *smap_table_find (SmapTable *self, const char *name);

/**
 * smap_table_require:
 *
 * Like smap_table_find(), with an error that names the nearest column.
 *
 * Returns: (transfer none):
 */
SmapColumn *smap_table_require (SmapTable *self, const char *name, GError **error);

/**
 * smap_table_take:
 * @rows: (array length=n_rows):
 *
 * Returns: (transfer full): those rows, which keep their smap_table_dup_row_id()
 */
SmapTable *smap_table_take (SmapTable *self, const guint *rows, guint n_rows);

/* The row's `id` as new text, else the number (from 1) that it had when it was loaded. */
char *smap_table_dup_row_id (SmapTable *self, guint row);
