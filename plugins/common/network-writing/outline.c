#include "outline.h"

static void
find_colours (Outline *self, SmapScene *scene)
{
  static const char prefix[] = "item:";
  g_autoptr (GHashTable) fills = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    const char *id = smap_mark_id (mark);
    if (g_str_equal (smap_mark_role (mark), "item") && id && g_str_has_prefix (id, prefix))
      g_hash_table_insert (fills, (gpointer) (id + strlen (prefix)),
                           GUINT_TO_POINTER (smap_mark_style (mark)->fill));
  }
  for (guint item = 0; item < self->n_nodes; item++) {
    self->colours[item] =
        GPOINTER_TO_UINT (g_hash_table_lookup (fills, smap_items_id (self->items, item)));
    self->has_colours |= self->colours[item] != 0;
  }
}

static void
add_weights_and_clusters (Outline *self)
{
  g_autoptr (SmapColumn) weights = smap_column_new ("weight", SMAP_COLUMN_NUMBER);
  for (guint item = 0; item < self->n_nodes; item++)
    smap_column_append_number (weights, smap_items_weight (self->items, item));
  smap_table_add (self->attributes, weights);
  if (!self->clusters)
    return;
  g_autoptr (SmapColumn) numbers = smap_column_new ("cluster", SMAP_COLUMN_INTEGER);
  g_autoptr (SmapColumn) names = smap_column_new ("cluster_name", SMAP_COLUMN_TEXT);
  for (guint item = 0; item < self->n_nodes; item++) {
    guint cluster = smap_clusters_membership (self->clusters)[item];
    smap_column_append_number (numbers, cluster + 1);
    smap_column_append_text (names, smap_clusters_name (self->clusters, cluster));
  }
  smap_table_add (self->attributes, numbers);
  smap_table_add (self->attributes, names);
}

/* The input's own positions, clusters and colours give way to the result's. */
static gboolean
is_written_already (const Outline *self, const char *column)
{
  g_autofree char *name = g_ascii_strdown (column, -1);
  return g_str_equal (name, "id") || g_str_equal (name, "label") ||
         (self->points && (g_str_equal (name, "x") || g_str_equal (name, "y"))) ||
         (self->has_colours && (g_str_equal (name, "color") || g_str_equal (name, "colour"))) ||
         smap_table_find (self->attributes, column);
}

Outline
outline_of (SmapDataset *data)
{
  SmapItems *items = smap_dataset_items (data);
  SmapPositions *positions = smap_dataset_positions (data);
  SmapNetwork *network = smap_dataset_network (data);
  Outline self = {
    .items = items,
    .n_nodes = smap_items_length (items),
    .points = positions ? smap_positions_points (positions) : NULL,
    .clusters = smap_dataset_clusters (data),
    .colours = g_new0 (SmapColour, smap_items_length (items)),
    .attributes = smap_table_new (smap_items_length (items)),
    .directed = network && smap_network_is_directed (network),
  };
  if (network)
    self.links = smap_network_links (network, &self.n_links);
  if (smap_dataset_n_scenes (data) > 0)
    find_colours (&self, smap_dataset_scene (data));
  add_weights_and_clusters (&self);
  SmapTable *table = smap_items_table (items);
  for (guint i = 0; i < smap_table_n_columns (table); i++)
    if (!is_written_already (&self, smap_column_name (smap_table_column (table, i))))
      smap_table_add (self.attributes, smap_table_column (table, i));
  return self;
}

void
outline_clear (Outline *self)
{
  g_free (self->colours);
  smap_table_unref (self->attributes);
}

void
append_number (GString *text, double value)
{
  char buffer[SMAP_NUMBER_SIZE];
  g_string_append (text, smap_format_number (buffer, value));
}

void
append_colour (GString *text, SmapColour colour)
{
  g_string_append_printf (text, "#%06x", colour >> 8);
}
