#include "base.h"

#include "common/second-file/second-file.h"

void
base_free (Base *self)
{
  g_free (self->path);
  g_free (self->name);
  smap_table_unref (self->items);
  smap_positions_unref (self->positions);
  smap_network_unref (self->network);
  smap_clusters_unref (self->clusters);
  smap_labels_unref (self->labels);
  g_hash_table_unref (self->settings);
  smap_model_unref (self->item_model);
  smap_model_unref (self->position_model);
  smap_model_unref (self->extras);
  g_free (self);
}

const char *
base_setting (const Base *self, const char *name)
{
  return g_hash_table_lookup (self->settings, name);
}

static gboolean
take_positions (Base *self, const Listing *items, GError **error)
{
  g_autofree double *x = listing_numbers (items, "x", NAN, error);
  g_autofree double *y = x ? listing_numbers (items, "y", NAN, error) : NULL;
  if (!y) {
    g_prefix_error (error, "a base map needs a position for each item: ");
    return FALSE;
  }
  g_autofree SmapPoint *points = g_new (SmapPoint, self->n_items + 1);
  for (guint item = 0; item < self->n_items; item++)
    points[item] = (SmapPoint){ x[item], self->format == BASE_UCSD ? 0 - y[item] : y[item] };
  self->positions = smap_positions_new (points, self->n_items);
  return TRUE;
}

static SmapColumn *
read_ids (const Listing *items, GError **error)
{
  SmapColumn *ids = listing_column (items, "id|subd_id|label", error);
  if (!ids)
    return NULL;
  if (listing_length (items) == 0)
    return listing_fail (items, NO_ROW, error, "has no items; choose a map that has some");
  g_autoptr (GHashTable) index = index_new (ids);
  for (guint row = 0; row < listing_length (items); row++) {
    g_autofree char *id = smap_column_format (ids, row);
    if (index_find (index, id) != row)
      return listing_fail (items, row, error,
                           "the id '%s' is empty or used before; give each item its own", id);
  }
  return column_as_text (ids, "id");
}

/* Smap numbers clusters by size, so another map's own numbers are kept as a further column. */
static void
take_further_columns (Base *self, const Listing *items)
{
  static const char *const used[] = { "id",      "label",     "x",    "y", "weight",
                                      "subd_id", "subd_name", "size", NULL };
  static const char *const written_again[] = { "width", "height", "cluster", "subcluster", NULL };
  for (guint i = 0; i < smap_table_n_columns (items->table); i++) {
    SmapColumn *column = smap_table_column (items->table, i);
    g_autofree char *name = g_ascii_strdown (smap_column_name (column), -1);
    if (!g_strv_contains (used, name) &&
        !(self->format == BASE_RESULT && g_strv_contains (written_again, name)))
      smap_table_add (self->items, column);
  }
}

gboolean
base_take_items (Base *self, const Listing *items, GError **error)
{
  self->n_items = listing_length (items);
  g_autoptr (SmapColumn) ids = read_ids (items, error);
  g_autofree double *weights = ids ? listing_numbers (items, "weight|size", 1, error) : NULL;
  if (!weights || !take_positions (self, items, error))
    return FALSE;
  g_autoptr (SmapColumn) labels = column_as_text (
      listing_column (items, "label|subd_name|name|title|id|subd_id", NULL), "label");
  g_autoptr (SmapColumn) weight =
      smap_column_new_numbers ("weight", SMAP_COLUMN_NUMBER, weights, self->n_items);
  self->items = smap_table_new (self->n_items);
  smap_table_add (self->items, self->ids = ids);
  smap_table_add (self->items, self->names = labels);
  smap_table_add (self->items, weight);
  take_further_columns (self, items);
  self->network =
      smap_network_new (self->n_items, g_strcmp0 (base_setting (self, "links"), "directed") == 0);
  return TRUE;
}

gboolean
base_take_links (Base *self, const Listing *links, GError **error)
{
  g_autofree guint *sources = listing_references (links, "source|subd_id1", self->ids, error);
  g_autofree guint *targets =
      sources ? listing_references (links, "target|subd_id2", self->ids, error) : NULL;
  g_autofree double *weights = targets ? listing_numbers (links, "weight", 1, error) : NULL;
  for (guint row = 0; weights && row < listing_length (links); row++)
    smap_network_add (self->network, sources[row], targets[row], weights[row]);
  return weights != NULL;
}

SmapClusters *
base_clusters (const Listing *items, const char *column, const Listing *names, GError **error)
{
  guint n_items = listing_length (items);
  SmapColumn *own = listing_column (items, column, NULL);
  SmapColumn *known = names ? listing_column (names, "cluster|disc_id", error) : own;
  SmapColumn *titles = names && known ? listing_column (names, "name|disc_name", error) : NULL;
  if (names && !titles)
    return NULL;
  g_autofree guint *rows =
      names ? listing_references (items, column, known, error) : g_new0 (guint, n_items + 1);
  if (!rows)
    return NULL;
  g_autoptr (GHashTable) index = own ? index_new (own) : NULL;
  for (guint item = 0; own && !names && item < n_items; item++) {
    g_autofree char *value = smap_column_format (own, item);
    rows[item] = index_find (index, value);
  }
  SmapClusters *clusters = smap_clusters_new (rows, n_items);
  /* Clusters that only have numbers are left for the host to name. */
  if (!names && own && items->lines == NULL && smap_column_type (own) == SMAP_COLUMN_TEXT)
    titles = own;
  for (guint item = 0; item < n_items; item++) {
    gboolean has_none = !own || rows[item] == NO_ROW;
    if (has_none || titles)
      smap_clusters_set_name (clusters, smap_clusters_membership (clusters)[item],
                              has_none ? "" : smap_column_text (titles, rows[item]));
  }
  return clusters;
}

static gboolean
take_loaded_links (Base *self, const char *path, SmapDataset *data, GError **error)
{
  SmapTable *nodes = smap_dataset_records (data);
  g_autoptr (Listing) listing = listing_new (path, nodes);
  g_autofree guint *items = listing_references (listing, "id|label", self->ids, error);
  guint n_links = 0;
  const SmapLink *links = items ? smap_network_links (smap_dataset_links (data), &n_links) : NULL;
  for (guint i = 0; i < n_links; i++)
    smap_network_add (self->network, items[links[i].source], items[links[i].target],
                      links[i].weight);
  return items != NULL;
}

/* VOSviewer's map or JSON file, or any other table or network that has positions. */
static gboolean
read_map_file (Base *self, const char *network_path, SmapJob *job, GError **error)
{
  g_autoptr (SmapDataset) map = read_second_file (self->path, job, error);
  g_autoptr (Listing) items = map ? listing_new (self->path, smap_dataset_records (map)) : NULL;
  if (!items || !base_take_items (self, items, error))
    return FALSE;
  self->clusters = base_clusters (items, "cluster", NULL, NULL);
  if (!network_path)
    return !smap_dataset_links (map) || take_loaded_links (self, self->path, map, error);
  g_autoptr (SmapDataset) network = read_second_file (network_path, job, error);
  if (network && smap_dataset_links (network))
    return take_loaded_links (self, network_path, network, error);
  if (network)
    smap_fail (error, SMAP_ERROR_INPUT,
               "%s: has no links; give a file with two ids and a weight on each line",
               network_path);
  return FALSE;
}

Base *
base_read (const char *path, const char *network, SmapJob *job, GError **error)
{
  g_autoptr (Base) self = g_new0 (Base, 1);
  self->path = g_strdup (path);
  self->name = g_filename_display_basename (path);
  self->kind = SMAP_ITEMS_NODES;
  self->settings = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  self->extras = smap_model_new ("map");
  self->format = folder_has (path, "items.csv")            ? BASE_RESULT
                 : folder_has (path, "subdisciplines.csv") ? BASE_UCSD
                                                           : BASE_FILE;
  if (self->format == BASE_FILE && g_file_test (path, G_FILE_TEST_IS_DIR))
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "%s: has neither the items.csv of a Smap result nor the subdisciplines.csv "
                      "of the UCSD map; name such a folder, or a VOSviewer map file",
                      path);
  if (self->format != BASE_FILE && network)
    return smap_fail (error, SMAP_ERROR_USAGE, "%s has its own links; leave 'network' empty", path);
  gboolean is_read = self->format == BASE_RESULT ? read_result (self, job, error)
                     : self->format == BASE_UCSD ? read_ucsd (self, job, error)
                                                 : read_map_file (self, network, job, error);
  return is_read ? g_steal_pointer (&self) : NULL;
}
