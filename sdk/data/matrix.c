#include "base/shared-private.h"

enum {
  SHORT_ROW = 20
};

struct _SmapMatrix {
  guint n_rows, n_columns;
  gsize row_room, value_room;
  gsize *starts; /* n_rows + 1 */
  guint *columns;
  float *values;
};

typedef struct {
  guint column;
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
  reserve (self, n_rows, (gsize) n_rows * n_columns);
  g_autofree guint *columns = g_new (guint, n_columns + 1);
  for (guint column = 0; column < n_columns; column++)
    columns[column] = column;
  for (gsize row = 0; row < n_rows; row++)
    smap_matrix_append_row (self, columns, values + row * n_columns, n_columns);
  return self;
}

static void
sort_by_insertion (Entry *entries, guint length)
{
  for (guint i = 1; i < length; i++) {
    Entry entry = entries[i];
    guint place = i;
    for (; place > 0 && entries[place - 1].column > entry.column; place--)
      entries[place] = entries[place - 1];
    entries[place] = entry;
  }
}

/* Returns whichever of @from and @spare ends up sorted. */
static Entry *
sort_by_digits (Entry *from, Entry *spare, guint length, guint n_columns)
{
  guint n_bits = g_bit_storage (n_columns), n_digits = (n_bits + 7) / 8;
  guint width = (n_bits + n_digits - 1) / n_digits, mask = (1U << width) - 1;
  for (guint shift = 0; shift < n_bits; shift += width) {
    guint next[256 + 1] = { 0 };
    for (guint i = 0; i < length; i++)
      next[(from[i].column >> shift & mask) + 1]++;
    for (guint digit = 0; digit < mask; digit++)
      next[digit + 1] += next[digit];
    for (guint i = 0; i < length; i++)
      spare[next[from[i].column >> shift & mask]++] = from[i];
    Entry *sorted = spare;
    spare = from;
    from = sorted;
  }
  return from;
}

/* Ties keep their order, so that repeated columns always add up to the same bits. Text has a row to
 * sort for every record at every step, which with qsort was a tenth of a run. */
static guint
sort_and_add_up (guint *columns, float *values, guint length, guint n_columns)
{
  Entry few[SHORT_ROW];
  g_autofree Entry *many = length > SHORT_ROW ? g_new (Entry, 2 * (gsize) length) : NULL;
  Entry *entries = many ? many : few;
  for (guint i = 0; i < length; i++)
    entries[i] = (Entry){ columns[i], values[i] };
  if (many)
    entries = sort_by_digits (many, many + length, length, n_columns);
  else
    sort_by_insertion (few, length);
  guint kept = 0;
  for (guint i = 0; i < length;) {
    Entry sum = entries[i++];
    for (; i < length && entries[i].column == sum.column; i++)
      sum.value += entries[i].value;
    columns[kept] = sum.column;
    values[kept] = sum.value;
    kept += sum.value != 0;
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
  for (guint i = 0, least = 0, n_columns = self->n_columns; i < length; i++) {
    guint column = columns[i];
    float value = values ? values[i] : 1;
    g_return_if_fail (column < n_columns);
    ascending &= column >= least;
    least = column + 1;
    new_columns[kept] = column;
    new_values[kept] = value;
    kept += value != 0;
  }
  if (!ascending && kept > 0)
    kept = sort_and_add_up (new_columns, new_values, kept, self->n_columns);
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
  gsize n_values = 0;
  for (guint i = 0; i < n_rows; i++)
    n_values += smap_matrix_row (self, rows[i]).length;
  reserve (taken, n_rows, n_values);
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
  /* Room that stays unused is never touched, and so costs no memory. */
  reserve (mapped, self->n_rows, smap_matrix_n_values (self));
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
