#include "samples.h"

static SmapColumn *
column_of_cells (GPtrArray *rows, guint index)
{
  const char *name = ((char **) rows->pdata[0])[index];
  g_autoptr (SmapColumn) texts = smap_column_new (name, SMAP_COLUMN_TEXT);
  g_autofree double *numbers = g_new (double, rows->len);
  gboolean numeric = !g_str_equal (name, "id"), whole = TRUE, any = FALSE;
  for (guint row = 1; row < rows->len; row++) {
    char **cells = rows->pdata[row];
    const char *cell = index < g_strv_length (cells) ? cells[index] : "";
    smap_column_append_text (texts, cell);
    numbers[row] = NAN;
    if (*cell) {
      any = TRUE;
      numeric = numeric && smap_parse_number (cell, numbers + row);
      whole = whole && numbers[row] == floor (numbers[row]);
    }
  }
  if (!numeric || !any)
    return g_steal_pointer (&texts);
  return smap_column_new_numbers (name, whole ? SMAP_COLUMN_INTEGER : SMAP_COLUMN_NUMBER,
                                  numbers + 1, rows->len - 1);
}

SmapDataset *
sample_records (const char *text)
{
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  g_autoptr (GPtrArray) rows = g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);
  for (guint i = 0; lines[i] && (*lines[i] || lines[i + 1]); i++)
    g_ptr_array_add (rows, g_strsplit (lines[i], "|", -1));
  g_autoptr (SmapTable) table = smap_table_new (rows->len - 1);
  for (guint i = 0; i < g_strv_length (rows->pdata[0]); i++) {
    g_autoptr (SmapColumn) column = column_of_cells (rows, i);
    smap_table_add (table, column);
  }
  return smap_dataset_new (table, NULL);
}

SmapDataset *
sample_items (guint n_items, const float *features, guint n_dimensions)
{
  g_autoptr (GString) text = g_string_new ("id|label|weight\n");
  g_autoptr (SmapMatrix) occurrences = smap_matrix_new (n_items);
  for (guint item = 0; item < n_items; item++) {
    g_string_append_printf (text, "%u|item %u|1\n", item + 1, item + 1);
    smap_matrix_append_row (occurrences, &item, NULL, 1);
  }
  g_autoptr (SmapDataset) data = sample_records (text->str);
  g_autoptr (SmapItems) items =
      smap_items_new (SMAP_ITEMS_NODES, smap_dataset_records (data), occurrences);
  if (features) {
    g_autoptr (SmapMatrix) matrix = smap_matrix_new_dense (features, n_items, n_dimensions);
    smap_items_set_features (items, matrix, NULL);
  }
  return smap_dataset_with_items (data, items);
}

SmapDataset *
sample_network (guint n_items, const SmapLink *links, guint n_links)
{
  g_autoptr (SmapDataset) data = sample_items (n_items, NULL, 0);
  g_autoptr (SmapNetwork) network = smap_network_new (n_items, FALSE);
  for (guint i = 0; i < n_links; i++)
    smap_network_add (network, links[i].source, links[i].target, links[i].weight);
  return smap_dataset_with_network (data, network);
}

SmapDataset *
sample_placement (guint n_items, const SmapPoint *points, const SmapSize *boxes,
                  const guint *membership)
{
  g_autoptr (SmapDataset) data = sample_items (n_items, NULL, 0);
  g_autofree double *font_sizes = g_new (double, n_items + 1);
  for (guint item = 0; item < n_items && boxes; item++) {
    SmapSize unit = smap_text_measure (smap_items_label (smap_dataset_items (data), item), NULL, 1);
    font_sizes[item] = MIN (boxes[item].width / unit.width, boxes[item].height / unit.height);
  }
  g_autoptr (SmapLabels) labels = boxes ? smap_labels_new (NULL, font_sizes, boxes, n_items) : NULL;
  g_autoptr (SmapClusters) clusters = membership ? smap_clusters_new (membership, n_items) : NULL;
  g_autoptr (SmapPositions) positions = smap_positions_new (points, n_items);
  g_autoptr (SmapDataset) labelled = smap_dataset_with_labels (data, labels);
  g_autoptr (SmapDataset) clustered = smap_dataset_with_clusters (labelled, clusters);
  return smap_dataset_with_positions (clustered, positions);
}
