#include "tables.h"

void
packed_put_column (GString *bytes, SmapColumn *column)
{
  packed_put_text (bytes, column ? smap_column_name (column) : NULL);
  if (!column)
    return;
  packed_put_number (bytes, smap_column_type (column));
  packed_put_number (bytes, smap_column_length (column));
  for (guint row = 0; row < smap_column_length (column); row++)
    if (smap_column_type (column) == SMAP_COLUMN_TEXT)
      packed_put_text (bytes, smap_column_text (column, row));
    else
      packed_put_number (bytes, smap_column_number (column, row));
}

SmapColumn *
packed_next_column (Packed *packed)
{
  const char *name = packed_next_text (packed);
  if (!name)
    return NULL;
  SmapColumn *column = smap_column_new (name, (SmapColumnType) packed_next_number (packed));
  for (guint left = (guint) packed_next_number (packed); left > 0; left--)
    if (smap_column_type (column) == SMAP_COLUMN_TEXT)
      smap_column_append_text (column, packed_next_text (packed));
    else
      smap_column_append_number (column, packed_next_number (packed));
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
    g_autofree char *number = smap_table_dup_row_id (anonymous, row);
    rows[row] = g_ascii_strtoull (number, NULL, 10) - 1;
  }
  return rows;
}

void
packed_put_table (GString *bytes, SmapTable *table)
{
  packed_put_number (bytes, table != NULL);
  if (!table)
    return;
  g_autofree guint *first_rows = find_first_rows (table);
  packed_put_block (bytes, first_rows, smap_table_n_rows (table) * sizeof (guint));
  for (guint i = 0; i < smap_table_n_columns (table); i++)
    packed_put_column (bytes, smap_table_column (table, i));
  packed_put_column (bytes, NULL);
}

SmapTable *
packed_next_table (Packed *packed)
{
  if (packed_next_number (packed) == 0)
    return NULL;
  gsize size;
  const guint *first_rows = packed_next_block (packed, &size);
  g_autoptr (SmapTable) all_rows = smap_table_new (G_MAXUINT);
  SmapTable *table = smap_table_take (all_rows, first_rows, size / sizeof (guint));
  for (SmapColumn *column; (column = packed_next_column (packed)); smap_column_unref (column))
    smap_table_add (table, column);
  return table;
}

void
packed_put_matrix (GString *bytes, SmapMatrix *matrix)
{
  packed_put_number (bytes, matrix != NULL);
  if (!matrix)
    return;
  packed_put_number (bytes, smap_matrix_n_columns (matrix));
  packed_put_number (bytes, smap_matrix_n_rows (matrix));
  for (guint i = 0; i < smap_matrix_n_rows (matrix); i++) {
    SmapRow row = smap_matrix_row (matrix, i);
    packed_put_block (bytes, row.columns, row.length * sizeof (guint));
    packed_put_block (bytes, row.values, row.length * sizeof (float));
  }
}

SmapMatrix *
packed_next_matrix (Packed *packed)
{
  if (packed_next_number (packed) == 0)
    return NULL;
  SmapMatrix *matrix = smap_matrix_new ((guint) packed_next_number (packed));
  for (guint left = (guint) packed_next_number (packed); left > 0; left--) {
    gsize size;
    const guint *columns = packed_next_block (packed, &size);
    smap_matrix_append_row (matrix, columns, packed_next_block (packed, NULL),
                            size / sizeof (guint));
  }
  return matrix;
}

void
packed_put_model (GString *bytes, SmapModel *model)
{
  packed_put_text (bytes, model ? smap_model_kind (model) : NULL);
  if (!model)
    return;
  g_auto (GStrv) names = smap_model_dup_names (model);
  packed_put_texts (bytes, names);
  for (guint i = 0; names[i]; i++) {
    packed_put_table (bytes, smap_model_table (model, names[i]));
    packed_put_matrix (bytes, smap_model_matrix (model, names[i]));
  }
}

SmapModel *
packed_next_model (Packed *packed)
{
  const char *kind = packed_next_text (packed);
  if (!kind)
    return NULL;
  SmapModel *model = smap_model_new (kind);
  g_auto (GStrv) names = packed_next_texts (packed);
  for (guint i = 0; names[i]; i++) {
    g_autoptr (SmapTable) table = packed_next_table (packed);
    g_autoptr (SmapMatrix) matrix = packed_next_matrix (packed);
    if (table)
      smap_model_set_table (model, names[i], table);
    else
      smap_model_set_matrix (model, names[i], matrix);
  }
  return model;
}
