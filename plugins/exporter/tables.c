#include "common/writing/csv-writer.h"

static const char *const item_columns[] = { "id",     "label",   "x",      "y", "width",
                                            "height", "cluster", "weight", NULL };

/* A name that items.csv has for its own gets "input_" before it, until no column of @all has it. */
static char *
name_in_file (SmapTable *all, const char *name)
{
  GString *renamed = g_string_new (name);
  gboolean is_taken = g_strv_contains (item_columns, name) || g_str_equal (name, "subcluster");
  while (is_taken)
    is_taken = smap_table_find (all, g_string_prepend (renamed, "input_")->str) != NULL;
  return g_string_free (renamed, FALSE);
}

static SmapTable *
further_columns (SmapItems *items)
{
  SmapTable *all = smap_items_table (items), *further = smap_table_new (smap_items_length (items));
  for (guint i = 0; i < smap_table_n_columns (all); i++) {
    SmapColumn *column = smap_table_column (all, i);
    const char *name = smap_column_name (column);
    if (g_strv_contains ((const char *const[]){ "id", "label", "weight", NULL }, name))
      continue;
    g_autofree char *renamed = name_in_file (all, name);
    g_autoptr (SmapColumn) copy =
        smap_column_take (column, renamed, NULL, smap_items_length (items));
    smap_table_add (further, copy);
  }
  return further;
}

static gboolean
write_items (SmapDataset *data, SmapJob *job, GError **error)
{
  SmapItems *items = smap_dataset_items (data);
  SmapPositions *positions = smap_dataset_positions (data);
  SmapLabels *labels = smap_dataset_labels (data);
  SmapClusters *clusters = smap_dataset_clusters (data),
               *finer = clusters ? smap_clusters_finer (clusters) : NULL;
  g_autoptr (SmapTable) further = further_columns (items);
  g_autoptr (GString) csv = g_string_new (NULL);
  for (guint i = 0; item_columns[i]; i++)
    csv_add_text (csv, item_columns[i]);
  if (finer)
    csv_add_text (csv, "subcluster");
  for (guint i = 0; i < smap_table_n_columns (further); i++)
    csv_add_text (csv, smap_column_name (smap_table_column (further, i)));
  csv_end_row (csv);
  for (guint item = 0; item < smap_items_length (items); item++) {
    SmapPoint point = positions ? smap_positions_points (positions)[item] : (SmapPoint){ NAN, NAN };
    SmapSize box = labels ? smap_labels_boxes (labels)[item] : (SmapSize){ NAN, NAN };
    double numbers[] = { point.x,
                         point.y,
                         box.width,
                         box.height,
                         clusters ? smap_clusters_membership (clusters)[item] + 1.0 : NAN,
                         smap_items_weight (items, item) };
    csv_add_text (csv, smap_items_id (items, item));
    csv_add_text (csv, smap_items_label (items, item));
    for (guint i = 0; i < G_N_ELEMENTS (numbers); i++)
      csv_add_number (csv, numbers[i]);
    if (finer)
      csv_add_number (csv, smap_clusters_membership (finer)[item] + 1.0);
    for (guint i = 0; i < smap_table_n_columns (further); i++)
      csv_add_cell (csv, smap_table_column (further, i), item);
    csv_end_row (csv);
  }
  return smap_job_write_file (job, "items.csv", csv, error);
}

static gboolean
write_links (SmapItems *items, SmapNetwork *network, SmapJob *job, GError **error)
{
  g_autoptr (GString) csv = g_string_new ("source,target,weight\n");
  guint n_links;
  const SmapLink *links = smap_network_links (network, &n_links);
  for (guint i = 0; i < n_links; i++) {
    csv_add_text (csv, smap_items_id (items, links[i].source));
    csv_add_text (csv, smap_items_id (items, links[i].target));
    csv_add_number (csv, links[i].weight);
    csv_end_row (csv);
  }
  return smap_job_write_file (job, "links.csv", csv, error);
}

static gboolean
write_occurrences (SmapItems *items, SmapTable *records, SmapJob *job, GError **error)
{
  g_autoptr (GPtrArray) ids = g_ptr_array_new_with_free_func (g_free);
  for (guint record = 0; record < smap_table_n_rows (records); record++)
    g_ptr_array_add (ids, smap_table_dup_row_id (records, record));
  g_autoptr (GString) csv = g_string_new ("item,record,count\n");
  for (guint item = 0; item < smap_items_length (items); item++) {
    SmapRow row = smap_matrix_row (smap_items_occurrences (items), item);
    for (guint i = 0; i < row.length; i++) {
      csv_add_text (csv, smap_items_id (items, item));
      csv_add_text (csv, ids->pdata[row.columns[i]]);
      /* A float has no more digits than these. */
      csv_add_number (csv, round (row.values[i] * 1e7) / 1e7);
      csv_end_row (csv);
    }
  }
  return smap_job_write_file (job, "occurrences.csv", csv, error);
}

static gboolean
write_clusters (SmapClusters *clusters, const char *name, SmapJob *job, GError **error)
{
  g_autoptr (GString) csv = g_string_new ("cluster,name,size\n");
  for (guint cluster = 0; cluster < smap_clusters_count (clusters); cluster++) {
    csv_add_number (csv, cluster + 1.0);
    csv_add_text (csv, smap_clusters_name (clusters, cluster));
    csv_add_number (csv, smap_clusters_size (clusters, cluster));
    csv_end_row (csv);
  }
  return smap_job_write_file (job, name, csv, error);
}

static gboolean export(SmapDataset *data, const SmapNoParams *params, SmapJob *job, GError **error)
{
  SmapItems *items = smap_dataset_items (data);
  SmapNetwork *network = smap_dataset_network (data);
  SmapClusters *clusters = smap_dataset_clusters (data),
               *finer = clusters ? smap_clusters_finer (clusters) : NULL;
  /* Documents and nodes are their own records, unless they are those of a base map. */
  gboolean has_occurrences = smap_items_kind (items) == SMAP_ITEMS_TERMS ||
                             smap_items_kind (items) == SMAP_ITEMS_TOPICS ||
                             smap_dataset_note (data, "base-map");
  return write_items (data, job, error) && (!network || write_links (items, network, job, error)) &&
         (!has_occurrences || write_occurrences (items, smap_dataset_records (data), job, error)) &&
         (!clusters || write_clusters (clusters, "clusters.csv", job, error)) &&
         (!finer || write_clusters (finer, "subclusters.csv", job, error));
}

SMAP_DEFINE_EXPORTER (SmapNoParams, smap_no_params, export, .needs = SMAP_ITEMS, .automatic = TRUE,
                      .summary = "Writes items.csv, links.csv, occurrences.csv and clusters.csv")
