#pragma once

#include "../base/shared.h"

/* A sparse matrix, stored row by row. Zeros are not stored. */
SMAP_DECLARE_SHARED (SmapMatrix, smap_matrix)

/* The non-zero entries of one row, by ascending column. */
typedef struct {
  guint length;
  const guint *columns;
  const float *values;
} SmapRow;

/* A matrix with no rows yet. */
SmapMatrix *smap_matrix_new (guint n_columns);

/**
 * smap_matrix_new_dense:
 * @values: (array): row after row
 */
SmapMatrix *smap_matrix_new_dense (const float *values, guint n_rows, guint n_columns);

/**
 * smap_matrix_append_row:
 * @columns: (array length=length): in any order; the values of a repeated column add up
 * @values: (array length=length) (nullable): NULL for ones
 */
void smap_matrix_append_row (SmapMatrix *self, const guint *columns, const float *values,
                             guint length);

guint smap_matrix_n_rows (SmapMatrix *self);
guint smap_matrix_n_columns (SmapMatrix *self);
gsize smap_matrix_n_values (SmapMatrix *self);
SmapRow smap_matrix_row (SmapMatrix *self, guint row);

SmapMatrix *smap_matrix_transpose (SmapMatrix *self);

/**
 * smap_matrix_take:
 * @rows: (array length=n_rows):
 *
 * Returns: (transfer full): those rows
 */
SmapMatrix *smap_matrix_take (SmapMatrix *self, const guint *rows, guint n_rows);

/**
 * smap_matrix_map_columns:
 * @new_columns: (array): for each column its new place, or G_MAXUINT to drop it. Columns that are
 *   given the same place add up.
 *
 * Returns: (transfer full):
 */
SmapMatrix *smap_matrix_map_columns (SmapMatrix *self, const guint *new_columns, guint n_columns);
