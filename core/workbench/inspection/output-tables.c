#include "output-tables.h"

#include "widgets/row-order.h"

/* A table takes only columns of its length, so they are filled first. */
typedef struct {
  const char *name;
  SmapColumnType type;
  SmapColumn *cells;
} Draft;

static void
begin_columns (Draft *drafts)
{
  for (; drafts->name; drafts++)
    drafts->cells = smap_column_new (drafts->name, drafts->type);
}

/* Adds the columns to @table, or with NULL to a new one. */
static SmapTable *
finish_columns (Draft *drafts, SmapTable *table)
{
  table = table ? table : smap_table_new (smap_column_length (drafts->cells));
  for (; drafts->name; drafts++) {
    smap_table_add (table, drafts->cells);
    smap_column_unref (drafts->cells);
  }
  return table;
}

static SmapTable *
tabulate_terms (SmapTerms *terms)
{
  SmapMatrix *counts = smap_terms_counts (terms);
  guint n_terms = smap_terms_length (terms);
  g_autofree double *records = g_new0 (double, n_terms + 1), *uses = g_new0 (double, n_terms + 1);
  for (guint record = 0; record < smap_matrix_n_rows (counts); record++) {
    SmapRow row = smap_matrix_row (counts, record);
    for (guint i = 0; i < row.length; i++) {
      records[row.columns[i]]++;
      uses[row.columns[i]] += row.values[i];
    }
  }
  Draft columns[] = {
    { "term" }, { "records", SMAP_COLUMN_INTEGER }, { "uses", SMAP_COLUMN_NUMBER }, { 0 }
  };
  begin_columns (columns);
  for (guint term = 0; term < n_terms; term++) {
    smap_column_append_text (columns[0].cells, smap_terms_label (terms, term));
    smap_column_append_number (columns[1].cells, records[term]);
    smap_column_append_number (columns[2].cells, uses[term]);
  }
  g_autoptr (SmapTable) table = finish_columns (columns, NULL);
  g_autoptr (GArray) order = rows_of_set (NULL, n_terms);
  rows_sort (order, smap_table_column (table, 1), TRUE);
  return smap_table_take (table, (const guint *) order->data, n_terms);
}

static void
add_pairs (SmapTable *table, const char *first, const char *second, const double *pairs)
{
  Draft columns[] = { { first, SMAP_COLUMN_NUMBER }, { second, SMAP_COLUMN_NUMBER }, { 0 } };
  begin_columns (columns);
  for (gsize i = 0; i < 2 * (gsize) smap_table_n_rows (table); i++)
    smap_column_append_number (columns[i % 2].cells, pairs[i]);
  finish_columns (columns, table);
}

static void
add_membership (SmapTable *table, SmapClusters *clusters)
{
  Draft columns[] = { { "cluster", SMAP_COLUMN_INTEGER }, { "cluster name" }, { 0 } };
  begin_columns (columns);
  for (guint item = 0; item < smap_table_n_rows (table); item++) {
    guint cluster = smap_clusters_membership (clusters)[item];
    smap_column_append_number (columns[0].cells, cluster + 1);
    smap_column_append_text (columns[1].cells, smap_clusters_name (clusters, cluster));
  }
  finish_columns (columns, table);
}

static SmapTable *
tabulate_items (SmapDataset *data)
{
  SmapItems *items = smap_dataset_items (data);
  SmapTable *own = smap_items_table (items), *table = smap_table_new (smap_items_length (items));
  smap_table_add (table, smap_table_find (own, "label"));
  for (guint i = 0; i < smap_table_n_columns (own); i++)
    smap_table_add (table, smap_table_column (own, i));
  if (smap_dataset_positions (data))
    add_pairs (table, "x", "y",
               (const double *) smap_positions_points (smap_dataset_positions (data)));
  if (smap_dataset_labels (data))
    add_pairs (table, "width", "height",
               (const double *) smap_labels_boxes (smap_dataset_labels (data)));
  if (smap_dataset_clusters (data))
    add_membership (table, smap_dataset_clusters (data));
  return table;
}

/* There may be millions, so the ends share the text of the nodes' @names. Without those they are
 * numbered. */
static SmapTable *
tabulate_links (SmapNetwork *network, SmapColumn *names)
{
  guint n_links;
  const SmapLink *links = smap_network_links (network, &n_links);
  g_autofree guint *ends = g_new (guint, n_links + 1);
  Draft columns[] = { { "source" }, { "target" }, { "weight", SMAP_COLUMN_NUMBER }, { 0 } };
  for (guint side = 0; side < 2; side++) {
    for (guint i = 0; i < n_links; i++)
      ends[i] = side ? links[i].target : links[i].source;
    columns[side].cells = names ? smap_column_take (names, columns[side].name, ends, n_links)
                                : smap_column_new (columns[side].name, SMAP_COLUMN_INTEGER);
    for (guint i = 0; !names && i < n_links; i++)
      smap_column_append_number (columns[side].cells, ends[i] + 1);
  }
  begin_columns (&columns[2]);
  for (guint i = 0; i < n_links; i++)
    smap_column_append_number (columns[2].cells, links[i].weight);
  return finish_columns (columns, NULL);
}

static SmapTable *
tabulate_network (SmapDataset *data)
{
  SmapItems *items = smap_dataset_items (data);
  g_autoptr (SmapColumn) names = smap_column_new ("label", SMAP_COLUMN_TEXT);
  for (guint item = 0; item < smap_items_length (items); item++)
    smap_column_append_text (names, smap_items_label (items, item));
  return tabulate_links (smap_dataset_network (data), names);
}

static SmapTable *
tabulate_clusters (SmapClusters *clusters)
{
  Draft columns[] = {
    { "cluster", SMAP_COLUMN_INTEGER }, { "name" }, { "size", SMAP_COLUMN_INTEGER }, { 0 }
  };
  begin_columns (columns);
  for (guint cluster = 0; cluster < smap_clusters_count (clusters); cluster++) {
    smap_column_append_number (columns[0].cells, cluster + 1);
    smap_column_append_text (columns[1].cells, smap_clusters_name (clusters, cluster));
    smap_column_append_number (columns[2].cells, smap_clusters_size (clusters, cluster));
  }
  return finish_columns (columns, NULL);
}

static SmapTable *
tabulate_marks (SmapScene *scene)
{
  Draft columns[] = { { "label" },
                      { "value", SMAP_COLUMN_NUMBER },
                      { "records", SMAP_COLUMN_INTEGER },
                      { "role" },
                      { "id" },
                      { 0 } };
  begin_columns (columns);
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    guint n_records;
    smap_mark_records (mark, &n_records);
    if (!smap_mark_label (mark))
      continue;
    smap_column_append_text (columns[0].cells, smap_mark_label (mark));
    smap_column_append_number (columns[1].cells, smap_mark_value (mark));
    smap_column_append_number (columns[2].cells, n_records);
    smap_column_append_text (columns[3].cells, smap_mark_role (mark));
    smap_column_append_text (columns[4].cells, smap_mark_id (mark));
  }
  return finish_columns (columns, NULL);
}

static SmapTable *
tabulate_figures (const GArray *figures)
{
  Draft columns[] = { { "metric" }, { "value", SMAP_COLUMN_NUMBER }, { 0 } };
  begin_columns (columns);
  for (guint i = 0; i < figures->len; i++) {
    smap_column_append_text (columns[0].cells, g_array_index (figures, Measurement, i).name);
    smap_column_append_number (columns[1].cells, g_array_index (figures, Measurement, i).value);
  }
  return finish_columns (columns, NULL);
}

static void
clear_table (gpointer table)
{
  smap_table_unref (((OutputTable *) table)->table);
}

static void
add (GArray *tables, const char *title, const char *noun, const char *terms, SmapTable *table)
{
  g_array_append_vals (tables, &(OutputTable){ title, noun, terms, table }, 1);
}

GArray *
output_tables_make (const StepResult *result, SmapParts adds)
{
  GArray *tables = g_array_new (FALSE, FALSE, sizeof (OutputTable));
  g_array_set_clear_func (tables, clear_table);
  SmapDataset *data = result->data;
  SmapTable *records = smap_dataset_records (data);
  SmapItems *items = smap_dataset_items (data);
  SmapParts made = adds & smap_dataset_parts (data);
  if (made & SMAP_RECORDS)
    add (tables, "Records", "record", NULL, smap_table_ref (records));
  if (made & SMAP_RECORDS && smap_dataset_links (data))
    add (tables, "Links", "link", NULL,
         tabulate_links (smap_dataset_links (data), smap_table_find (records, "id")));
  if (made & SMAP_TERMS)
    add (tables, "Terms", "term", "term", tabulate_terms (smap_dataset_terms (data)));
  if (made & SMAP_NETWORK)
    add (tables, "Links", "link", NULL, tabulate_network (data));
  if (made & SMAP_CLUSTERS)
    add (tables, "Clusters", "cluster", NULL, tabulate_clusters (smap_dataset_clusters (data)));
  if (made & SMAP_SCENE)
    add (tables, "Marks", "mark", NULL, tabulate_marks (smap_dataset_scene (data)));
  if (made && items)
    add (tables, "Items", "item", smap_items_kind (items) == SMAP_ITEMS_TERMS ? "label" : NULL,
         tabulate_items (data));
  if (result->figures->len > 0)
    add (tables, "Metrics", "metric", NULL, tabulate_figures (result->figures));
  return tables;
}
