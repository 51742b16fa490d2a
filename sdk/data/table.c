#include "base/shared-private.h"

struct _SmapTable {
  guint n_rows;
  GPtrArray *columns;
  guint *first_rows; /* where each row stood when loaded; NULL while they all still do */
};

static void
clear (SmapTable *self)
{
  g_ptr_array_unref (self->columns);
  g_free (self->first_rows);
}

SMAP_DEFINE_SHARED (SmapTable, smap_table, clear)

SmapTable *
smap_table_new (guint n_rows)
{
  SmapTable *self = g_atomic_rc_box_new0 (SmapTable);
  self->n_rows = n_rows;
  self->columns = g_ptr_array_new_with_free_func ((GDestroyNotify) smap_column_unref);
  return self;
}

SmapTable *
smap_table_copy (SmapTable *self)
{
  SmapTable *copy = smap_table_new (self->n_rows);
  copy->first_rows = g_memdup2 (self->first_rows, self->n_rows * sizeof (guint));
  for (guint i = 0; i < self->columns->len; i++)
    g_ptr_array_add (copy->columns, smap_column_ref (self->columns->pdata[i]));
  return copy;
}

void
smap_table_add (SmapTable *self, SmapColumn *column)
{
  g_return_if_fail (smap_column_length (column) == self->n_rows);
  smap_column_ref (column);
  for (guint i = 0; i < self->columns->len; i++)
    if (g_str_equal (smap_column_name (self->columns->pdata[i]), smap_column_name (column))) {
      smap_column_unref (self->columns->pdata[i]);
      self->columns->pdata[i] = column;
      return;
    }
  g_ptr_array_add (self->columns, column);
}

guint
smap_table_n_rows (SmapTable *self)
{
  return self->n_rows;
}

guint
smap_table_n_columns (SmapTable *self)
{
  return self->columns->len;
}

SmapColumn *
smap_table_column (SmapTable *self, guint index)
{
  g_return_val_if_fail (index < self->columns->len, NULL);
  return self->columns->pdata[index];
}

SmapColumn *
smap_table_find (SmapTable *self, const char *name)
{
  SmapColumn *in_another_case = NULL;
  for (guint i = 0; i < self->columns->len; i++) {
    SmapColumn *column = self->columns->pdata[i];
    if (g_str_equal (smap_column_name (column), name))
      return column;
    if (!in_another_case && g_ascii_strcasecmp (smap_column_name (column), name) == 0)
      in_another_case = column;
  }
  return in_another_case;
}

SmapColumn *
smap_table_require (SmapTable *self, const char *name, GError **error)
{
  SmapColumn *column = smap_table_find (self, name);
  if (column)
    return column;
  g_autofree const char **names = g_new0 (const char *, self->columns->len + 1);
  for (guint i = 0; i < self->columns->len; i++)
    names[i] = smap_column_name (self->columns->pdata[i]);
  g_autofree char *cure = smap_suggest (name, names);
  return smap_fail (error, SMAP_ERROR_INPUT, "there is no column '%s'; %s", name, cure);
}

static guint
first_row (SmapTable *self, guint row)
{
  return self->first_rows ? self->first_rows[row] : row;
}

SmapTable *
smap_table_take (SmapTable *self, const guint *rows, guint n_rows)
{
  SmapTable *taken = smap_table_new (n_rows);
  taken->first_rows = g_new (guint, n_rows);
  for (guint i = 0; i < n_rows; i++)
    taken->first_rows[i] = first_row (self, rows[i]);
  for (guint i = 0; i < self->columns->len; i++)
    g_ptr_array_add (taken->columns,
                     smap_column_take (self->columns->pdata[i], NULL, rows, n_rows));
  return taken;
}

char *
smap_table_dup_row_id (SmapTable *self, guint row)
{
  SmapColumn *ids = smap_table_find (self, "id");
  if (ids && !smap_column_is_missing (ids, row))
    return smap_column_format (ids, row);
  return g_strdup_printf ("%u", first_row (self, row) + 1);
}
