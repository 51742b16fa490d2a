#include "tables.h"

void
stored_put_column (GString *bytes, SmapColumn *column)
{
  stored_put_text (bytes, column ? smap_column_name (column) : NULL);
  if (!column)
    return;
  stored_put_number (bytes, smap_column_type (column));
  stored_put_number (bytes, smap_column_length (column));
  for (guint row = 0; row < smap_column_length (column); row++)
    if (smap_column_type (column) == SMAP_COLUMN_TEXT)
      stored_put_text (bytes, smap_column_text (column, row));
    else
      stored_put_number (bytes, smap_column_number (column, row));
}

SmapColumn *
stored_next_column (Stored *stored)
{
  const char *name = stored_next_text (stored);
  if (!name)
    return NULL;
  SmapColumn *column = smap_column_new (name, (SmapColumnType) stored_next_number (stored));
  for (guint left = (guint) stored_next_number (stored); left > 0; left--)
    if (smap_column_type (column) == SMAP_COLUMN_TEXT)
      smap_column_append_text (column, stored_next_text (stored));
    else
      smap_column_append_number (column, stored_next_number (stored));
  return column;
}

/* Where each row stood when it was loaded, which a table tells only of rows that have no id. */
static guint *
find_first_rows (SmapTable *table)
{
  guint n_rows = smap_table_n_rows (table), *rows = g_new0 (guint, n_rows + 1);
  g_autoptr (SmapTable) anonymous = smap_table_copy (table);
  g_autoptr (SmapColumn) no_ids = smap_column_new ("id", SMAP_COLUMN_TEXT);
  for (guint row = 0; row < n_rows; row++)
    smap_column_append_text (no_ids, NULL);
  smap_table_add (anonymous, no_ids);
  for (guint row = 0; row < n_rows; row++) {
    g_autofree char *number = smap_table_row_id (anonymous, row);
    rows[row] = g_ascii_strtoull (number, NULL, 10) - 1;
  }
  return rows;
}

void
stored_put_table (GString *bytes, SmapTable *table)
{
  stored_put_number (bytes, table != NULL);
  if (!table)
    return;
  g_autofree guint *first_rows = find_first_rows (table);
  stored_put_block (bytes, first_rows, smap_table_n_rows (table) * sizeof (guint));
  for (guint i = 0; i < smap_table_n_columns (table); i++)
    stored_put_column (bytes, smap_table_column (table, i));
  stored_put_column (bytes, NULL);
}

SmapTable *
stored_next_table (Stored *stored)
{
  if (stored_next_number (stored) == 0)
    return NULL;
  gsize size;
  const guint *first_rows = stored_next_block (stored, &size);
  g_autoptr (SmapTable) all_rows = smap_table_new (G_MAXUINT);
  SmapTable *table = smap_table_take (all_rows, first_rows, size / sizeof (guint));
  for (SmapColumn *column; (column = stored_next_column (stored)); smap_column_unref (column))
    smap_table_add (table, column);
  return table;
}

void
stored_put_matrix (GString *bytes, SmapMatrix *matrix)
{
  stored_put_number (bytes, matrix != NULL);
  if (!matrix)
    return;
  stored_put_number (bytes, smap_matrix_n_columns (matrix));
  stored_put_number (bytes, smap_matrix_n_rows (matrix));
  for (guint i = 0; i < smap_matrix_n_rows (matrix); i++) {
    SmapRow row = smap_matrix_row (matrix, i);
    stored_put_block (bytes, row.columns, row.length * sizeof (guint));
    stored_put_block (bytes, row.values, row.length * sizeof (float));
  }
}

SmapMatrix *
stored_next_matrix (Stored *stored)
{
  if (stored_next_number (stored) == 0)
    return NULL;
  SmapMatrix *matrix = smap_matrix_new ((guint) stored_next_number (stored));
  for (guint left = (guint) stored_next_number (stored); left > 0; left--) {
    gsize size;
    const guint *columns = stored_next_block (stored, &size);
    smap_matrix_append_row (matrix, columns, stored_next_block (stored, NULL),
                            size / sizeof (guint));
  }
  return matrix;
}

void
stored_put_model (GString *bytes, SmapModel *model)
{
  stored_put_text (bytes, model ? smap_model_kind (model) : NULL);
  if (!model)
    return;
  g_auto (GStrv) names = smap_model_names (model);
  stored_put_texts (bytes, names);
  for (guint i = 0; names[i]; i++) {
    stored_put_table (bytes, smap_model_table (model, names[i]));
    stored_put_matrix (bytes, smap_model_matrix (model, names[i]));
  }
}

SmapModel *
stored_next_model (Stored *stored)
{
  const char *kind = stored_next_text (stored);
  if (!kind)
    return NULL;
  SmapModel *model = smap_model_new (kind);
  g_auto (GStrv) names = stored_next_texts (stored);
  for (guint i = 0; names[i]; i++) {
    g_autoptr (SmapTable) table = stored_next_table (stored);
    g_autoptr (SmapMatrix) matrix = stored_next_matrix (stored);
    if (table)
      smap_model_set_table (model, names[i], table);
    else
      smap_model_set_matrix (model, names[i], matrix);
  }
  return model;
}
