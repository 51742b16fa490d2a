#include "base/shared-private.h"

#include <stdlib.h>

struct _SmapMatrix {
  guint n_rows, n_columns;
  gsize row_room, value_room;
  gsize *starts; /* n_rows + 1 */
  guint *columns;
  float *values;
};

typedef struct {
  guint column, order;
  float value;
} Entry;

static void
clear (SmapMatrix *self)
{
  g_free (self->starts);
  g_free (self->columns);
  g_free (self->values);
}

SMAP_DEFINE_SHARED (SmapMatrix, smap_matrix, clear)

static void
reserve (SmapMatrix *self, gsize n_rows, gsize n_values)
{
  if (n_rows + 1 > self->row_room) {
    self->row_room = MAX (n_rows + 1, self->row_room * 3 / 2);
    self->starts = g_renew (gsize, self->starts, self->row_room);
  }
  if (n_values + 1 > self->value_room) {
    self->value_room = MAX (n_values + 1, self->value_room * 3 / 2);
    self->columns = g_renew (guint, self->columns, self->value_room);
    self->values = g_renew (float, self->values, self->value_room);
  }
}

SmapMatrix *
smap_matrix_new (guint n_columns)
{
  SmapMatrix *self = g_atomic_rc_box_new0 (SmapMatrix);
  self->n_columns = n_columns;
  self->starts = g_new0 (gsize, 1);
  self->row_room = 1;
  reserve (self, 0, 0);
  return self;
}

SmapMatrix *
smap_matrix_new_dense (const float *values, guint n_rows, guint n_columns)
{
  SmapMatrix *self = smap_matrix_new (n_columns);
  g_autofree guint *columns = g_new (guint, n_columns + 1);
  for (guint column = 0; column < n_columns; column++)
    columns[column] = column;
  for (gsize row = 0; row < n_rows; row++)
    smap_matrix_append_row (self, columns, values + row * n_columns, n_columns);
  return self;
}

/* Ties keep their order, so that repeated columns always add up to the same bits. */
static int
compare_entries (const void *a, const void *b)
{
  const Entry *first = a, *second = b;
  if (first->column != second->column)
    return first->column < second->column ? -1 : 1;
  return first->order < second->order ? -1 : 1;
}

static guint
sort_and_add_up (guint *columns, float *values, guint length)
{
  g_autofree Entry *entries = g_new (Entry, length);
  for (guint i = 0; i < length; i++)
    entries[i] = (Entry){ columns[i], i, values[i] };
  qsort (entries, length, sizeof (Entry), compare_entries);
  guint kept = 0;
  for (guint i = 0; i < length;) {
    columns[kept] = entries[i].column;
    for (values[kept] = 0; i < length && entries[i].column == columns[kept]; i++)
      values[kept] += entries[i].value;
    kept += values[kept] != 0;
  }
  return kept;
}

void
smap_matrix_append_row (SmapMatrix *self, const guint *columns, const float *values, guint length)
{
  gsize start = self->starts[self->n_rows];
  reserve (self, self->n_rows + 1, start + length);
  guint *new_columns = self->columns + start, kept = 0;
  float *new_values = self->values + start;
  gboolean ascending = TRUE;
  for (guint i = 0; i < length; i++) {
    g_return_if_fail (columns[i] < self->n_columns);
    ascending = ascending && (i == 0 || columns[i - 1] < columns[i]);
    new_columns[kept] = columns[i];
    new_values[kept] = values ? values[i] : 1;
    kept += new_values[kept] != 0;
  }
  if (!ascending && kept > 0)
    kept = sort_and_add_up (new_columns, new_values, kept);
  self->starts[++self->n_rows] = start + kept;
}

guint
smap_matrix_n_rows (SmapMatrix *self)
{
  return self->n_rows;
}

guint
smap_matrix_n_columns (SmapMatrix *self)
{
  return self->n_columns;
}

gsize
smap_matrix_n_values (SmapMatrix *self)
{
  return self->starts[self->n_rows];
}

SmapRow
smap_matrix_row (SmapMatrix *self, guint row)
{
  g_return_val_if_fail (row < self->n_rows, (SmapRow){ 0 });
  gsize start = self->starts[row];
  return (SmapRow){ self->starts[row + 1] - start, self->columns + start, self->values + start };
}

SmapMatrix *
smap_matrix_transpose (SmapMatrix *self)
{
  SmapMatrix *turned = smap_matrix_new (self->n_rows);
  gsize n_values = smap_matrix_n_values (self);
  reserve (turned, self->n_columns, n_values);
  turned->n_rows = self->n_columns;
  g_autofree gsize *next = g_new0 (gsize, self->n_columns + 1);
  for (gsize i = 0; i < n_values; i++)
    next[self->columns[i] + 1]++;
  for (guint column = 0; column < self->n_columns; column++)
    turned->starts[column + 1] = next[column + 1] += next[column];
  for (guint row = 0; row < self->n_rows; row++)
    for (gsize i = self->starts[row]; i < self->starts[row + 1]; i++) {
      gsize place = next[self->columns[i]]++;
      turned->columns[place] = row;
      turned->values[place] = self->values[i];
    }
  return turned;
}

SmapMatrix *
smap_matrix_take (SmapMatrix *self, const guint *rows, guint n_rows)
{
  SmapMatrix *taken = smap_matrix_new (self->n_columns);
  for (guint i = 0; i < n_rows; i++) {
    SmapRow row = smap_matrix_row (self, rows[i]);
    smap_matrix_append_row (taken, row.columns, row.values, row.length);
  }
  return taken;
}

SmapMatrix *
smap_matrix_map_columns (SmapMatrix *self, const guint *new_columns, guint n_columns)
{
  SmapMatrix *mapped = smap_matrix_new (n_columns);
  g_autofree guint *columns = g_new0 (guint, self->n_columns + 1);
  g_autofree float *values = g_new0 (float, self->n_columns + 1);
  for (guint row = 0; row < self->n_rows; row++) {
    guint length = 0;
    for (gsize i = self->starts[row]; i < self->starts[row + 1]; i++) {
      columns[length] = new_columns[self->columns[i]];
      values[length] = self->values[i];
      length += columns[length] != G_MAXUINT;
    }
    smap_matrix_append_row (mapped, columns, values, length);
  }
  return mapped;
}
