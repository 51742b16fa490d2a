#include "trial.h"

#include "engine/folders.h"

static void
add_bytes (GChecksum *sum, gconstpointer bytes, gsize size)
{
  if (size > 0)
    g_checksum_update (sum, bytes, (gssize) size);
}

static void
add_text (GChecksum *sum, const char *text)
{
  add_bytes (sum, text, text ? strlen (text) + 1 : 0);
}

static void
add_table (GChecksum *sum, SmapTable *table)
{
  for (guint i = 0; i < smap_table_n_columns (table); i++) {
    SmapColumn *column = smap_table_column (table, i);
    add_text (sum, smap_column_name (column));
    for (guint row = 0; row < smap_column_length (column); row++) {
      g_autofree char *value = smap_column_format (column, row);
      add_text (sum, value);
    }
  }
}

static void
add_matrix (GChecksum *sum, SmapMatrix *matrix)
{
  for (guint i = 0; matrix && i < smap_matrix_n_rows (matrix); i++) {
    SmapRow row = smap_matrix_row (matrix, i);
    add_bytes (sum, row.columns, row.length * sizeof *row.columns);
    add_bytes (sum, row.values, row.length * sizeof *row.values);
  }
}

static void
add_network (GChecksum *sum, SmapNetwork *network)
{
  guint n_links = 0;
  const SmapLink *links = network ? smap_network_links (network, &n_links) : NULL;
  add_bytes (sum, links, n_links * sizeof *links);
}

static void
add_items (GChecksum *sum, SmapDataset *data)
{
  SmapItems *items = smap_dataset_items (data);
  guint n_items = smap_items_length (items);
  add_table (sum, smap_items_table (items));
  add_matrix (sum, smap_items_occurrences (items));
  add_matrix (sum, smap_items_features (items));
  add_network (sum, smap_dataset_network (data));
  if (smap_dataset_labels (data))
    add_bytes (sum, smap_labels_boxes (smap_dataset_labels (data)), n_items * sizeof (SmapSize));
  if (smap_dataset_positions (data))
    add_bytes (sum, smap_positions_points (smap_dataset_positions (data)),
               n_items * sizeof (SmapPoint));
  SmapClusters *clusters = smap_dataset_clusters (data);
  if (clusters)
    add_bytes (sum, smap_clusters_membership (clusters), n_items * sizeof (guint));
  for (guint i = 0; clusters && i < smap_clusters_count (clusters); i++)
    add_text (sum, smap_clusters_name (clusters, i));
}

static void
add_dataset (GChecksum *sum, SmapDataset *data)
{
  add_table (sum, smap_dataset_records (data));
  add_network (sum, smap_dataset_links (data));
  SmapTerms *terms = smap_dataset_terms (data);
  for (guint term = 0; terms && term < smap_terms_length (terms); term++)
    add_text (sum, smap_terms_label (terms, term));
  add_matrix (sum, terms ? smap_terms_counts (terms) : NULL);
  if (smap_dataset_items (data))
    add_items (sum, data);
  g_autoptr (GString) figure = smap_dataset_scene (data) ? smap_picture_to_svg (data) : NULL;
  add_text (sum, figure ? figure->str : NULL);
}

char *
trial_fingerprint (const Trial *self)
{
  g_autoptr (GChecksum) sum = g_checksum_new (G_CHECKSUM_SHA256);
  add_text (sum, self->warnings->str);
  g_autoptr (GList) figures =
      g_list_sort (g_hash_table_get_keys (self->figures), (GCompareFunc) strcmp);
  for (const GList *figure = figures; figure; figure = figure->next) {
    char text[SMAP_NUMBER_SIZE];
    const double *value = g_hash_table_lookup (self->figures, figure->data);
    add_text (sum, smap_format_number (text, *value));
  }
  g_auto (GStrv) files = folder_entries (self->folder, NULL);
  for (guint i = 0; files && files[i]; i++) {
    g_autofree char *path = g_build_filename (self->folder, files[i], NULL), *contents = NULL;
    gsize length = 0;
    g_file_get_contents (path, &contents, &length, NULL);
    add_bytes (sum, contents, length);
  }
  add_dataset (sum, self->data);
  return g_strdup (g_checksum_get_string (sum));
}
