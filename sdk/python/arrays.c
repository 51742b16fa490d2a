/* The dataset's parts as bytes, and from bytes. The Python package has checked their shapes. */
#include "binding.h"

GBytes *
smap_python_column_values (SmapColumn *column)
{
  GString *values = g_string_new (NULL);
  for (guint row = 0; row < smap_column_length (column); row++) {
    const char *text = smap_column_text (column, row);
    double number = smap_column_number (column, row);
    if (smap_column_type (column) == SMAP_COLUMN_TEXT)
      g_string_append_c (g_string_append (values, text ? text : ""), '\0');
    else
      g_string_append_len (values, (const char *) &number, sizeof number);
  }
  return g_string_free_to_bytes (values);
}

SmapColumn *
smap_python_make_column (const char *name, SmapColumnType type, GBytes *values)
{
  gsize size;
  const char *data = g_bytes_get_data (values, &size);
  if (type != SMAP_COLUMN_TEXT)
    return smap_column_new_numbers (name, type, (const double *) data, size / sizeof (double));
  SmapColumn *column = smap_column_new (name, type);
  for (gsize at = 0; at < size; at += strlen (data + at) + 1)
    smap_column_append_text (column, data + at);
  return column;
}

GBytes *
smap_python_matrix_starts (SmapMatrix *matrix)
{
  guint n_rows = smap_matrix_n_rows (matrix);
  gint64 *starts = g_new0 (gint64, n_rows + 1);
  for (guint row = 0; row < n_rows; row++)
    starts[row + 1] = starts[row] + smap_matrix_row (matrix, row).length;
  return g_bytes_new_take (starts, (n_rows + 1) * sizeof *starts);
}

static GBytes *
join_rows (SmapMatrix *matrix, gboolean of_values)
{
  G_STATIC_ASSERT (sizeof (guint) == sizeof (float));
  GString *joined = g_string_sized_new (smap_matrix_n_values (matrix) * sizeof (float));
  for (guint i = 0; i < smap_matrix_n_rows (matrix); i++) {
    SmapRow row = smap_matrix_row (matrix, i);
    g_string_append_len (joined, of_values ? (const char *) row.values : (const char *) row.columns,
                         (gssize) (row.length * sizeof (float)));
  }
  return g_string_free_to_bytes (joined);
}

GBytes *
smap_python_matrix_columns (SmapMatrix *matrix)
{
  return join_rows (matrix, FALSE);
}

GBytes *
smap_python_matrix_values (SmapMatrix *matrix)
{
  return join_rows (matrix, TRUE);
}

SmapMatrix *
smap_python_make_matrix (guint n_columns, GBytes *starts, GBytes *columns, GBytes *values)
{
  gsize size;
  const gint64 *start = g_bytes_get_data (starts, &size);
  const guint *column = g_bytes_get_data (columns, NULL);
  const float *value = g_bytes_get_data (values, NULL);
  SmapMatrix *matrix = smap_matrix_new (n_columns);
  for (gsize row = 0; row + 1 < size / sizeof *start; row++)
    smap_matrix_append_row (matrix, column ? column + start[row] : NULL,
                            value ? value + start[row] : NULL, start[row + 1] - start[row]);
  return matrix;
}

GBytes *
smap_python_points (SmapPositions *positions)
{
  return g_bytes_new (smap_positions_points (positions),
                      smap_positions_length (positions) * sizeof (SmapPoint));
}

GBytes *
smap_python_boxes (SmapLabels *labels)
{
  return g_bytes_new (smap_labels_boxes (labels), smap_labels_length (labels) * sizeof (SmapSize));
}

GBytes *
smap_python_membership (SmapClusters *clusters)
{
  return g_bytes_new (smap_clusters_membership (clusters),
                      smap_clusters_n_items (clusters) * sizeof (guint));
}

GBytes *
smap_python_links (SmapNetwork *network)
{
  guint n_links;
  const SmapLink *links = smap_network_links (network, &n_links);
  return g_bytes_new (links, n_links * sizeof *links);
}

GBytes *
smap_python_rows (SmapRecordSet *records)
{
  guint n_rows;
  guint *rows = smap_record_set_dup_rows (records, &n_rows);
  return g_bytes_new_take (rows, n_rows * sizeof *rows);
}

SmapPositions *
smap_python_make_positions (GBytes *points)
{
  return smap_positions_new (g_bytes_get_data (points, NULL),
                             g_bytes_get_size (points) / sizeof (SmapPoint));
}

SmapClusters *
smap_python_make_clusters (GBytes *membership)
{
  return smap_clusters_new (g_bytes_get_data (membership, NULL),
                            g_bytes_get_size (membership) / sizeof (guint));
}

SmapNetwork *
smap_python_make_network (guint n_nodes, GBytes *links)
{
  gsize size;
  const SmapLink *link = g_bytes_get_data (links, &size);
  SmapNetwork *network = smap_network_new (n_nodes, FALSE);
  for (gsize i = 0; i < size / sizeof *link; i++)
    smap_network_add (network, link[i].source, link[i].target, link[i].weight);
  return network;
}

SmapDataset *
smap_python_take_records (SmapDataset *data, GBytes *rows)
{
  return smap_dataset_take_records (data, g_bytes_get_data (rows, NULL),
                                    g_bytes_get_size (rows) / sizeof (guint));
}
