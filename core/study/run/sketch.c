#include "sketch.h"

#include "order/heaviest.h"
#include "study/store/tables.h"

enum {
  MOST_ITEMS = 4000,
  PICTURE_WIDTH = 720,
};

/* Where each row of @held lies, and in which cluster, by the items that are its columns. */
static SmapTable *
locate (SmapMatrix *held, SmapDataset *data)
{
  SmapPositions *positions = smap_dataset_positions (data);
  SmapClusters *clusters = smap_dataset_clusters (data);
  g_autoptr (SmapMatrix) tally =
      clusters ? smap_matrix_map_columns (held, smap_clusters_membership (clusters),
                                          smap_clusters_count (clusters))
               : NULL;
  g_autoptr (SmapColumn) x = smap_column_new ("x", SMAP_COLUMN_NUMBER);
  g_autoptr (SmapColumn) y = smap_column_new ("y", SMAP_COLUMN_NUMBER);
  g_autoptr (SmapColumn) cluster = smap_column_new ("cluster", SMAP_COLUMN_INTEGER);
  for (guint index = 0; index < smap_matrix_n_rows (held); index++) {
    SmapRow row = smap_matrix_row (held, index);
    double sum_x = 0, sum_y = 0, total = 0;
    for (guint i = 0; positions && i < row.length; i++) {
      SmapPoint point = smap_positions_points (positions)[row.columns[i]];
      sum_x += row.values[i] * point.x;
      sum_y += row.values[i] * point.y;
      total += row.values[i];
    }
    smap_column_append_number (x, total > 0 ? sum_x / total : NAN);
    smap_column_append_number (y, total > 0 ? sum_y / total : NAN);
    guint heaviest = tally ? heaviest_column (smap_matrix_row (tally, index)) : NO_COLUMN;
    smap_column_append_number (cluster, heaviest == NO_COLUMN ? NAN : (double) heaviest);
  }
  SmapTable *table = smap_table_new (smap_matrix_n_rows (held));
  smap_table_add (table, x);
  smap_table_add (table, y);
  smap_table_add (table, cluster);
  return table;
}

/* Each item takes the class whose records hold most of it. */
static SmapColumn *
elect_classes (SmapMatrix *occurrences, SmapColumn *known)
{
  guint n_records = smap_matrix_n_columns (occurrences);
  g_autofree guint *first_of_class = g_new (guint, n_records + 1);
  g_autoptr (GHashTable) firsts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (guint row = 0; row < n_records; row++) {
    g_autofree char *name = known ? smap_column_format (known, row) : g_strdup ("");
    const guint *first = g_hash_table_lookup (firsts, name);
    first_of_class[row] = !*name ? G_MAXUINT : first ? *first : row;
    if (!first)
      g_hash_table_insert (firsts, g_steal_pointer (&name), first_of_class + row);
  }
  g_autoptr (SmapMatrix) tally = smap_matrix_map_columns (occurrences, first_of_class, n_records);
  SmapColumn *classes = smap_column_new ("class", SMAP_COLUMN_TEXT);
  for (guint item = 0; item < smap_matrix_n_rows (tally); item++) {
    guint row = heaviest_column (smap_matrix_row (tally, item));
    g_autofree char *name = row == NO_COLUMN ? NULL : smap_column_format (known, row);
    smap_column_append_text (classes, name);
  }
  return classes;
}

static SmapTable *
sketch_items (SmapDataset *data, const char *classes)
{
  SmapItems *items = smap_dataset_items (data);
  guint n_items = smap_items_length (items), n_kept = MIN (n_items, MOST_ITEMS);
  g_autofree guint *kept = g_new0 (guint, n_kept + 1);
  g_autoptr (SmapMatrix) themselves = smap_matrix_new (n_items);
  for (guint i = 0; i < n_kept; i++) {
    kept[i] = (guint64) i * n_items / n_kept;
    smap_matrix_append_row (themselves, kept + i, NULL, 1);
  }
  SmapTable *table = locate (themselves, data);
  static const char *const copied[] = { "id", "label", "weight" };
  for (guint i = 0; i < G_N_ELEMENTS (copied); i++) {
    g_autoptr (SmapColumn) column = smap_column_take (
        smap_table_find (smap_items_table (items), copied[i]), copied[i], kept, n_kept);
    smap_table_add (table, column);
  }
  g_autoptr (SmapMatrix) occurrences =
      smap_matrix_take (smap_items_occurrences (items), kept, n_kept);
  g_autoptr (SmapColumn) elected = elect_classes (
      occurrences, classes ? smap_table_find (smap_dataset_records (data), classes) : NULL);
  smap_table_add (table, elected);
  return table;
}

static cairo_status_t
append_png (void *png, const unsigned char *bytes, unsigned int length)
{
  g_byte_array_append (png, bytes, length);
  return CAIRO_STATUS_SUCCESS;
}

static char *
paint_picture (SmapDataset *data)
{
  SmapSize page = smap_picture_size (data);
  double scale = PICTURE_WIDTH / MAX (page.width, page.height);
  cairo_surface_t *image = cairo_image_surface_create (
      CAIRO_FORMAT_RGB24, (int) ceil (page.width * scale), (int) ceil (page.height * scale));
  cairo_t *cairo = cairo_create (image);
  cairo_scale (cairo, scale, scale);
  smap_picture_paint (data, cairo);
  cairo_destroy (cairo);
  g_autoptr (GByteArray) png = g_byte_array_new ();
  cairo_status_t status = cairo_surface_write_to_png_stream (image, append_png, png);
  cairo_surface_destroy (image);
  return status == CAIRO_STATUS_SUCCESS ? g_base64_encode (png->data, png->len) : NULL;
}

gboolean
sketch_write (SmapDataset *data, const char *classes, const Batch *batch, const Task *task,
              GError **error)
{
  SmapItems *all = smap_dataset_items (data);
  SmapClusters *clusters = smap_dataset_clusters (data);
  g_autoptr (SmapMatrix) held = all ? smap_matrix_transpose (smap_items_occurrences (all)) : NULL;
  g_autoptr (SmapTable) items = all ? sketch_items (data, classes) : NULL;
  g_autoptr (SmapTable) records = all ? locate (held, data) : NULL;
  g_autofree char *picture =
      smap_dataset_n_scenes (data) && !smap_dataset_positions (data) ? paint_picture (data) : NULL;
  g_autoptr (GString) bytes = g_string_new (NULL);
  packed_put_table (bytes, items);
  packed_put_table (bytes, records);
  for (guint i = 0; clusters && i < smap_clusters_count (clusters); i++)
    packed_put_text (bytes,
                     smap_clusters_name (clusters, i) ? smap_clusters_name (clusters, i) : "");
  packed_put_text (bytes, NULL);
  packed_put_text (bytes, picture);
  g_autofree char *path = task_file (batch, task, "sketch");
  return packed_save (bytes, path, error);
}

Sketch *
sketch_read (const Batch *batch, const Task *task)
{
  g_autofree char *path = task_file (batch, task, "sketch");
  g_autoptr (Packed) packed = packed_open (path);
  if (!packed)
    return NULL;
  Sketch *self = g_new0 (Sketch, 1);
  self->items = packed_next_table (packed);
  self->records = packed_next_table (packed);
  self->cluster_names = packed_next_texts (packed);
  self->picture = g_strdup (packed_next_text (packed));
  return self;
}

void
sketch_free (Sketch *self)
{
  if (!self)
    return;
  g_clear_pointer (&self->items, smap_table_unref);
  g_clear_pointer (&self->records, smap_table_unref);
  g_strfreev (self->cluster_names);
  g_free (self->picture);
  g_free (self);
}

GArray *
sketch_pair_rows (const Sketch *a, const Sketch *b, gboolean same_records)
{
  GArray *pairs = g_array_new (FALSE, FALSE, sizeof (guint));
  if (same_records) {
    for (guint row = 0; row < smap_table_n_rows (a->records); row++)
      g_array_append_vals (pairs, (guint[]){ row, row }, 2);
    return pairs;
  }
  SmapColumn *a_ids = smap_table_find (a->items, "id"), *b_ids = smap_table_find (b->items, "id");
  g_autoptr (GHashTable) rows = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint row = 0; row < smap_column_length (b_ids); row++)
    g_hash_table_insert (rows, (gpointer) smap_column_text (b_ids, row), GUINT_TO_POINTER (row));
  gpointer other;
  for (guint row = 0; row < smap_column_length (a_ids); row++)
    if (g_hash_table_lookup_extended (rows, smap_column_text (a_ids, row), NULL, &other))
      g_array_append_vals (pairs, (guint[]){ row, GPOINTER_TO_UINT (other) }, 2);
  return pairs;
}
