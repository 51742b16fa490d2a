/* Reads what the exporter `model` wrote. */
#include "base.h"

#include "common/writing/saved-model.h"
#include "version/version.h"

#define CURE "; make the base map again"

typedef struct {
  const char *file, *layout;
  guint n_rows, n_columns;
} Part;

static SmapTable *
read_table (const char *folder, Part part, SmapJob *job, GError **error)
{
  g_autoptr (Listing) listing = listing_read (folder, part.file, job, error);
  if (!listing)
    return NULL;
  g_auto (GStrv) types = g_strsplit (part.layout, " ", -1);
  if (listing_length (listing) != part.n_rows ||
      smap_table_n_columns (listing->table) != g_strv_length (types))
    return listing_fail (listing, NO_ROW, error,
                         "does not have the %u rows and %u columns that model.csv states" CURE,
                         part.n_rows, part.n_columns);
  g_autoptr (SmapTable) table = smap_table_copy (listing->table);
  for (guint i = 0; types[i]; i++) {
    if (g_str_equal (types[i], "text"))
      continue;
    const char *name = smap_column_name (smap_table_column (listing->table, i));
    g_autofree double *numbers = listing_numbers (listing, name, NAN, error);
    if (!numbers)
      return NULL;
    g_autoptr (SmapColumn) column =
        smap_column_new_numbers (name, SMAP_COLUMN_NUMBER, numbers, part.n_rows);
    smap_table_add (table, column);
  }
  return g_steal_pointer (&table);
}

/* These two return NULL unless the values are sound. */
static SmapMatrix *
dense_matrix (const float *values, gsize n_values, Part part)
{
  for (gsize i = 0; i < n_values; i++)
    if (!isfinite (values[i]))
      return NULL;
  return n_values == (gsize) part.n_rows * part.n_columns
             ? smap_matrix_new_dense (values, part.n_rows, part.n_columns)
             : NULL;
}

static SmapMatrix *
sparse_matrix (const SavedEntry *entries, gsize n_entries, Part part)
{
  g_autoptr (SmapMatrix) matrix = smap_matrix_new (part.n_columns);
  g_autoptr (GArray) columns = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) values = g_array_new (FALSE, FALSE, sizeof (float));
  gsize next = 0;
  for (guint row = 0; row < part.n_rows; row++) {
    for (; next < n_entries && entries[next].row == row; next++) {
      if (entries[next].column >= part.n_columns || !isfinite (entries[next].value))
        return NULL;
      g_array_append_val (columns, entries[next].column);
      g_array_append_val (values, entries[next].value);
    }
    smap_matrix_append_row (matrix, (const guint *) columns->data, (const float *) values->data,
                            columns->len);
    g_array_set_size (columns, 0);
    g_array_set_size (values, 0);
  }
  return next == n_entries ? g_steal_pointer (&matrix) : NULL;
}

static SmapMatrix *
read_matrix (const char *folder, Part part, GError **error)
{
  g_autofree char *path = g_build_filename (folder, part.file, NULL), *bytes = NULL;
  gsize length = 0;
  if (!folder_has (folder, part.file) || !g_file_get_contents (path, &bytes, &length, NULL))
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "%s: cannot be read; copy the base map's folder whole", path);
  gboolean is_dense = g_str_equal (part.layout, "dense");
  gsize size = is_dense ? sizeof (float) : sizeof (SavedEntry),
        n_values = (length - MIN (length, SAVED_HEADER_SIZE)) / size;
  g_autoptr (GString) header =
      saved_matrix_header (is_dense, part.n_rows, part.n_columns, n_values);
  SmapMatrix *matrix = NULL;
  if (length == header->len + n_values * size && memcmp (bytes, header->str, header->len) == 0) {
    const void *values = bytes + header->len;
    matrix =
        is_dense ? dense_matrix (values, n_values, part) : sparse_matrix (values, n_values, part);
  }
  return matrix ? matrix
                : smap_fail (error, SMAP_ERROR_INPUT,
                             "%s: is not the matrix of %u by %u that model.csv states" CURE, path,
                             part.n_rows, part.n_columns);
}

/* The file model-OWNER-NAME.csv or .npy is the part NAME of its owner's model. */
static gboolean
read_part (Base *self, const Listing *index, guint row, Part part, SmapJob *job, GError **error)
{
  g_auto (GStrv) words = g_strsplit (part.file, "-", 3);
  const char *owner = g_strv_length (words) == 3 && !strchr (part.file, '/') ? words[1] : "";
  SmapModel *model = g_str_equal (owner, "items")       ? self->item_model
                     : g_str_equal (owner, "positions") ? self->position_model
                     : g_str_equal (owner, "map")       ? self->extras
                                                        : NULL;
  char *suffix = model ? strrchr (words[2], '.') : NULL;
  if (!suffix) {
    listing_fail (index, row, error, "'%s' is no part of a model" CURE, part.file);
    return FALSE;
  }
  gboolean is_table = g_str_equal (suffix, ".csv");
  *suffix = '\0';
  g_autoptr (SmapTable) table = is_table ? read_table (self->path, part, job, error) : NULL;
  g_autoptr (SmapMatrix) matrix = is_table ? NULL : read_matrix (self->path, part, error);
  if (table)
    smap_model_set_table (model, words[2], table);
  if (matrix)
    smap_model_set_matrix (model, words[2], matrix);
  return table || matrix;
}

static gboolean
read_settings (Base *self, const Listing *index, GError **error)
{
  static const char *const kinds[] = { SAVED_ITEM_KINDS };
  SmapColumn *names = listing_column (index, "name", error),
             *values = names ? listing_column (index, "value", error) : NULL;
  if (!values)
    return FALSE;
  for (guint row = 0; row < listing_length (index); row++)
    g_hash_table_insert (self->settings, smap_column_format (names, row),
                         g_strdup (smap_column_text (values, row)));
  guint kind = 0;
  while (kind < G_N_ELEMENTS (kinds) && g_strcmp0 (kinds[kind], base_setting (self, "items")) != 0)
    kind++;
  g_autoptr (GError) unread = NULL;
  if (!version_check (base_setting (self, "version"), SAVED_MODEL_VERSION, SMAP_ERROR_INPUT,
                      &unread))
    listing_fail (index, NO_ROW, error, "%s, or make the base map again", unread->message);
  else if (base_setting (self, "base-map"))
    listing_fail (index, NO_ROW, error,
                  "this result is itself an overlay, on %s; use that as the base map",
                  base_setting (self, "base-map"));
  else if (kind == G_N_ELEMENTS (kinds))
    listing_fail (index, NO_ROW, error, "does not say what kind the items are" CURE);
  else {
    self->kind = kind;
    return TRUE;
  }
  return FALSE;
}

gboolean
read_saved_model (Base *self, SmapJob *job, GError **error)
{
  /* No real matrix comes near, and a damaged size must not exhaust the memory. */
  const double most = 1 << 26;
  if (!folder_has (self->path, "model.csv")) {
    smap_fail (error, SMAP_ERROR_INPUT,
               "%s: has no model.csv, as a result with positions would; make it again with a "
               "reduction, or name its items.csv as the base map",
               self->path);
    return FALSE;
  }
  g_autoptr (Listing) index = listing_read (self->path, "model.csv", job, error);
  if (!index || !read_settings (self, index, error))
    return FALSE;
  if (base_setting (self, "model-items"))
    self->item_model = smap_model_new (base_setting (self, "model-items"));
  if (base_setting (self, "model-positions"))
    self->position_model = smap_model_new (base_setting (self, "model-positions"));
  g_autofree double *n_rows = listing_numbers (index, "rows", -1, error);
  g_autofree double *n_columns = n_rows ? listing_numbers (index, "columns", -1, error) : NULL;
  for (guint row = 0; n_columns && row < listing_length (index); row++) {
    if (n_rows[row] < 0)
      continue;
    g_autofree char *file = smap_column_format (listing_column (index, "name", NULL), row);
    g_autofree char *layout = smap_column_format (listing_column (index, "value", NULL), row);
    Part part = { file, layout, (guint) MIN (n_rows[row], most),
                  (guint) CLAMP (n_columns[row], 0, most) };
    if (!read_part (self, index, row, part, job, error))
      return FALSE;
  }
  return n_columns != NULL;
}
