#include "listing.h"

#include "common/reading/row-reader.h"
#include "common/terms/term-file.h"

Listing *
listing_new (const char *path, SmapTable *table)
{
  Listing *self = g_new (Listing, 1);
  *self = (Listing){ g_strdup (path), smap_table_ref (table), NULL };
  return self;
}

void
listing_free (Listing *self)
{
  g_free (self->path);
  smap_table_unref (self->table);
  g_clear_pointer (&self->lines, g_array_unref);
  g_free (self);
}

gboolean
folder_has (const char *folder, const char *name)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);
  return g_file_test (path, G_FILE_TEST_IS_REGULAR);
}

static gboolean
read_rows (Listing *self, RowReader *rows, GPtrArray *columns, GError **error)
{
  const Row *row = row_reader_next (rows);
  for (guint i = 0; row && i < row->n_cells; i++)
    g_ptr_array_add (columns, smap_column_new (row->cells[i], SMAP_COLUMN_TEXT));
  row_reader_expect (rows, columns->len);
  while (row && (row = row_reader_next (rows))) {
    if (row->n_filled == 0 && columns->len > 1)
      continue;
    g_array_append_val (self->lines, row->line);
    if (row->n_cells != columns->len) {
      listing_fail (self, self->lines->len - 1, error,
                    "has %u cells where the header has %u; mend the line, or get the file again",
                    row->n_cells, columns->len);
      return FALSE;
    }
    for (guint i = 0; i < columns->len; i++)
      smap_column_append_text (columns->pdata[i], row->cells[i]);
  }
  return TRUE;
}

Listing *
listing_read (const char *folder, const char *name, SmapJob *job, GError **error)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);
  if (!folder_has (folder, name))
    return smap_fail (error, SMAP_ERROR_INPUT, "%s: is missing; copy the base map's folder whole",
                      path);
  g_autoptr (SmapSource) source = open_term_file (path, error);
  if (!source)
    return NULL;
  g_autoptr (Listing) self = listing_new (path, NULL);
  self->lines = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (LineReader) lines = line_reader_new (source, job);
  g_autoptr (RowReader) rows = row_reader_new (lines, ',');
  g_autoptr (GPtrArray) columns =
      g_ptr_array_new_with_free_func ((GDestroyNotify) smap_column_unref);
  if (!read_rows (self, rows, columns, error) || !line_reader_finish (lines, error))
    return NULL;
  self->table = smap_table_new (self->lines->len);
  for (guint i = 0; i < columns->len; i++)
    smap_table_add (self->table, columns->pdata[i]);
  return g_steal_pointer (&self);
}

guint
listing_length (const Listing *self)
{
  return smap_table_n_rows (self->table);
}

gpointer
listing_fail (const Listing *self, guint row, GError **error, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *fault = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  if (row == NO_ROW)
    return smap_fail (error, SMAP_ERROR_INPUT, "%s: %s", self->path, fault);
  return smap_fail (error, SMAP_ERROR_INPUT, "%s%s%u: %s", self->path,
                    self->lines ? ":" : ", record ",
                    self->lines ? g_array_index (self->lines, guint, row) : row + 1, fault);
}

SmapColumn *
listing_column (const Listing *self, const char *names, GError **error)
{
  g_auto (GStrv) choices = g_strsplit (names, "|", -1);
  for (char **name = choices; *name; name++)
    if (smap_table_find (self->table, *name))
      return smap_table_find (self->table, *name);
  return listing_fail (self, NO_ROW, error,
                       "has no column '%s'; add it, or check that this is the right file",
                       choices[0]);
}

double *
listing_numbers (const Listing *self, const char *names, double otherwise, GError **error)
{
  SmapColumn *column = listing_column (self, names, isnan (otherwise) ? error : NULL);
  if (!column && isnan (otherwise))
    return NULL;
  g_autofree double *numbers = g_new0 (double, listing_length (self) + 1);
  for (guint row = 0; row < listing_length (self); row++) {
    g_autofree char *text = column ? smap_column_format (column, row) : g_strdup ("");
    numbers[row] = otherwise;
    if (*text ? !smap_parse_number (text, numbers + row) : isnan (otherwise))
      return listing_fail (self, row, error, "has '%s' in the column '%s'; give it a number", text,
                           smap_column_name (column));
  }
  return g_steal_pointer (&numbers);
}

guint *
listing_references (const Listing *self, const char *names, SmapColumn *ids, GError **error)
{
  SmapColumn *column = listing_column (self, names, error);
  if (!column)
    return NULL;
  g_autoptr (GHashTable) index = index_new (ids);
  g_autofree guint *rows = g_new0 (guint, listing_length (self) + 1);
  for (guint row = 0; row < listing_length (self); row++) {
    g_autofree char *id = smap_column_format (column, row);
    rows[row] = index_find (index, id);
    if (rows[row] == NO_ROW)
      return listing_fail (
          self, row, error,
          "the map has no '%s', which the column '%s' names; use the files of one and the same map",
          id, smap_column_name (column));
  }
  return g_steal_pointer (&rows);
}

GHashTable *
index_new (SmapColumn *column)
{
  GHashTable *index = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (guint row = smap_column_length (column); row-- > 0;)
    if (!smap_column_is_missing (column, row))
      g_hash_table_insert (index, smap_column_format (column, row), GUINT_TO_POINTER (row + 1));
  return index;
}

guint
index_find (GHashTable *index, const char *text)
{
  guint found = GPOINTER_TO_UINT (g_hash_table_lookup (index, text));
  return found > 0 ? found - 1 : NO_ROW;
}

SmapColumn *
column_as_text (SmapColumn *column, const char *name)
{
  SmapColumn *copy = smap_column_new (name, SMAP_COLUMN_TEXT);
  for (guint row = 0; row < smap_column_length (column); row++) {
    g_autofree char *text = smap_column_format (column, row);
    smap_column_append_text (copy, text);
  }
  return copy;
}
