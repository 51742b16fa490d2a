/* Saves what the tables leave out, and a base map needs: model.csv says what there is, and each
 * table or matrix has a file of its own. */
#include "common/items/weighting.h"
#include "common/terms/recipe.h"
#include "common/writing/csv-writer.h"
#include "common/writing/saved-model.h"

/* @n_rows and @n_columns are NaN for a setting. */
static void
add_entry (GString *index, const char *name, const char *value, double n_rows, double n_columns)
{
  if (!value)
    return;
  csv_add_text (index, name);
  csv_add_text (index, value);
  csv_add_number (index, n_rows);
  csv_add_number (index, n_columns);
  csv_end_row (index);
}

static void
add_setting (GString *index, const char *name, const char *value)
{
  add_entry (index, name, value, NAN, NAN);
}

static gboolean
save_table (SmapTable *table, const char *file, GString *index, SmapJob *job, GError **error)
{
  g_autoptr (GString) types = g_string_new (NULL);
  for (guint i = 0; i < smap_table_n_columns (table); i++)
    g_string_append_printf (
        types, "%s%s", i ? " " : "",
        smap_column_type (smap_table_column (table, i)) == SMAP_COLUMN_TEXT ? "text" : "number");
  add_entry (index, file, types->str, smap_table_n_rows (table), smap_table_n_columns (table));
  return csv_write_table (table, file, job, error);
}

static gboolean
save_matrix (SmapMatrix *matrix, const char *file, GString *index, SmapJob *job, GError **error)
{
  guint n_rows = smap_matrix_n_rows (matrix), n_columns = smap_matrix_n_columns (matrix);
  gboolean is_dense = smap_matrix_n_values (matrix) * sizeof (SavedEntry) >
                      (gsize) n_rows * n_columns * sizeof (float);
  add_entry (index, file, is_dense ? "dense" : "sparse", n_rows, n_columns);
  g_autoptr (GOutputStream) stream = smap_job_create_file (job, file, error);
  g_autoptr (GString) header =
      saved_matrix_header (is_dense, n_rows, n_columns, smap_matrix_n_values (matrix));
  if (!stream || !g_output_stream_write_all (stream, header->str, header->len, NULL, NULL, error))
    return FALSE;
  for (guint i = 0; i < n_rows; i++) {
    SmapRow row = smap_matrix_row (matrix, i);
    gsize size = is_dense ? n_columns * sizeof (float) : row.length * sizeof (SavedEntry);
    g_autofree void *bytes = g_malloc0 (size + 1);
    for (guint k = 0; k < row.length; k++)
      if (is_dense)
        ((float *) bytes)[row.columns[k]] = row.values[k];
      else
        ((SavedEntry *) bytes)[k] = (SavedEntry){ i, row.columns[k], row.values[k] };
    if (!g_output_stream_write_all (stream, bytes, size, NULL, NULL, error))
      return FALSE;
  }
  return g_output_stream_close (stream, NULL, error);
}

static gboolean
save_model (SmapModel *model, const char *owner, GString *index, SmapJob *job, GError **error)
{
  if (!model)
    return TRUE;
  g_autofree char *prefix = g_strconcat ("model-", owner, NULL);
  add_setting (index, prefix, smap_model_kind (model));
  g_auto (GStrv) names = smap_model_dup_names (model);
  for (char **name = names; *name; name++) {
    SmapTable *table = smap_model_table (model, *name);
    g_autofree char *file = g_strconcat (prefix, "-", *name, table ? ".csv" : ".npy", NULL);
    if (table ? !save_table (table, file, index, job, error)
              : !save_matrix (smap_model_matrix (model, *name), file, index, job, error))
      return FALSE;
  }
  return TRUE;
}

/* A row for each of items.csv: its font size, and where a model put it before anything moved it. */
static gboolean
save_items (SmapDataset *data, SmapPositions *placed, GString *index, SmapJob *job, GError **error)
{
  SmapLabels *labels = smap_dataset_labels (data);
  gboolean has_moved = smap_positions_model (placed) && placed != smap_dataset_positions (data);
  g_autoptr (SmapColumn) sizes = smap_column_new ("font_size", SMAP_COLUMN_NUMBER);
  g_autoptr (SmapColumn) x = smap_column_new ("x", SMAP_COLUMN_NUMBER);
  g_autoptr (SmapColumn) y = smap_column_new ("y", SMAP_COLUMN_NUMBER);
  for (guint item = 0; item < smap_positions_length (placed); item++) {
    smap_column_append_number (sizes, labels ? smap_labels_font_size (labels, item) : NAN);
    smap_column_append_number (x, smap_positions_points (placed)[item].x);
    smap_column_append_number (y, smap_positions_points (placed)[item].y);
  }
  g_autoptr (SmapTable) table = smap_table_new (smap_positions_length (placed));
  if (labels) {
    add_setting (index, "font", smap_labels_font (labels));
    smap_table_add (table, sizes);
  }
  if (has_moved) {
    smap_table_add (table, x);
    smap_table_add (table, y);
  }
  return !(labels || has_moved) || save_table (table, "model-map-items.csv", index, job, error);
}

static gboolean
save_base (SmapDataset *data, GString *index, SmapJob *job, GError **error)
{
  static const char *const kinds[] = { SAVED_ITEM_KINDS }, *const notes[] = { RECIPE_NOTES };
  SmapItems *items = smap_dataset_items (data);
  SmapNetwork *network = smap_dataset_network (data);
  SmapPositions *positions = smap_dataset_positions (data);
  SmapPositions *placed =
      smap_positions_origin (positions) ? smap_positions_origin (positions) : positions;
  g_autofree char *terrain = g_strdup_printf ("%" G_GUINT64_FORMAT, smap_job_random (job, 0).state);
  add_setting (index, "items", kinds[smap_items_kind (items)]);
  add_setting (index, "links", network && smap_network_is_directed (network) ? "directed" : NULL);
  add_setting (index, "terrain", terrain);
  for (guint i = 0; i < G_N_ELEMENTS (notes); i++)
    add_setting (index, notes[i], smap_dataset_note (data, notes[i]));

  /* With no model to place it, a new document goes to the old ones that it resembles. */
  SmapModel *model = smap_items_model (items);
  gboolean needs_features = model && g_str_equal (smap_model_kind (model), WEIGHTING_MODEL_KIND) &&
                            !smap_positions_model (placed);
  return save_items (data, placed, index, job, error) &&
         save_model (model, "items", index, job, error) &&
         save_model (smap_positions_model (placed), "positions", index, job, error) &&
         (!needs_features ||
          save_matrix (smap_items_features (items), "model-map-features.npy", index, job, error));
}

static gboolean
save (SmapDataset *data, const SmapNoParams *params, SmapJob *job, GError **error)
{
  const char *base = smap_dataset_note (data, "base-map");
  g_autoptr (GString) index = g_string_new ("name,value,rows,columns\n");
  add_setting (index, "version", G_STRINGIFY (SAVED_MODEL_VERSION));
  add_setting (index, "base-map", base);
  return (base || save_base (data, index, job, error)) &&
         smap_job_write_file (job, "model.csv", index, error);
}

SMAP_DEFINE_EXPORTER (
    SmapNoParams, smap_no_params, save, .needs = SMAP_ITEMS | SMAP_POSITIONS, .automatic = TRUE,
    .summary = "Writes model.csv and its files, with which the result serves as a base map")
