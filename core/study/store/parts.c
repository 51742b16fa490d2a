#include "parts.h"

#include "tables.h"

static void
put_records (GString *bytes, gpointer records)
{
  packed_put_table (bytes, records);
}

static gpointer
read_records (Packed *packed)
{
  return packed_next_table (packed);
}

static void
put_network (GString *bytes, gpointer network)
{
  guint n_links;
  const SmapLink *links = smap_network_links (network, &n_links);
  packed_put_number (bytes, smap_network_n_nodes (network));
  packed_put_number (bytes, smap_network_is_directed (network));
  packed_put_block (bytes, links, n_links * sizeof (SmapLink));
}

static gpointer
read_network (Packed *packed)
{
  guint n_nodes = (guint) packed_next_number (packed);
  SmapNetwork *network = smap_network_new (n_nodes, packed_next_number (packed) != 0);
  gsize size;
  const SmapLink *links = packed_next_block (packed, &size);
  for (gsize i = 0; i < size / sizeof (SmapLink); i++)
    smap_network_add (network, links[i].source, links[i].target, links[i].weight);
  return network;
}

static void
put_terms (GString *bytes, gpointer terms)
{
  packed_put_matrix (bytes, smap_terms_counts (terms));
  for (guint term = 0; term < smap_terms_length (terms); term++) {
    packed_put_text (bytes, smap_terms_key (terms, term));
    packed_put_text (bytes, smap_terms_label (terms, term));
  }
}

static gpointer
read_terms (Packed *packed)
{
  g_autoptr (SmapMatrix) counts = packed_next_matrix (packed);
  g_autoptr (SmapColumn) keys = smap_column_new ("key", SMAP_COLUMN_TEXT);
  g_autoptr (SmapColumn) labels = smap_column_new ("label", SMAP_COLUMN_TEXT);
  for (guint term = 0; term < smap_matrix_n_columns (counts); term++) {
    smap_column_append_text (keys, packed_next_text (packed));
    smap_column_append_text (labels, packed_next_text (packed));
  }
  return smap_terms_new (keys, labels, counts);
}

static void
put_items (GString *bytes, gpointer items)
{
  gboolean is_shared = smap_items_features (items) == smap_items_occurrences (items);
  packed_put_number (bytes, smap_items_kind (items));
  packed_put_table (bytes, smap_items_table (items));
  packed_put_matrix (bytes, smap_items_occurrences (items));
  packed_put_number (bytes, is_shared);
  if (!is_shared)
    packed_put_matrix (bytes, smap_items_features (items));
  packed_put_column (bytes, smap_items_feature_names (items));
  packed_put_model (bytes, smap_items_model (items));
}

static gpointer
read_items (Packed *packed)
{
  SmapItemKind kind = (SmapItemKind) packed_next_number (packed);
  g_autoptr (SmapTable) table = packed_next_table (packed);
  g_autoptr (SmapMatrix) occurrences = packed_next_matrix (packed);
  g_autoptr (SmapMatrix) features = packed_next_number (packed) != 0 ? smap_matrix_ref (occurrences)
                                                                     : packed_next_matrix (packed);
  g_autoptr (SmapColumn) names = packed_next_column (packed);
  g_autoptr (SmapModel) model = packed_next_model (packed);
  SmapItems *items = smap_items_new (kind, table, occurrences);
  if (features)
    smap_items_set_features (items, features, names);
  smap_items_set_model (items, model);
  return items;
}

static void
put_labels (GString *bytes, gpointer labels)
{
  guint length = smap_labels_length (labels);
  g_autofree double *font_sizes = g_new0 (double, length + 1);
  for (guint item = 0; item < length; item++)
    font_sizes[item] = smap_labels_font_size (labels, item);
  packed_put_text (bytes, smap_labels_font (labels));
  packed_put_block (bytes, font_sizes, length * sizeof (double));
  packed_put_block (bytes, smap_labels_boxes (labels), length * sizeof (SmapSize));
}

static gpointer
read_labels (Packed *packed)
{
  gsize size;
  const char *font = packed_next_text (packed);
  const double *font_sizes = packed_next_block (packed, &size);
  return smap_labels_new (font, font_sizes, packed_next_block (packed, NULL),
                          size / sizeof (double));
}

static void
put_positions (GString *bytes, gpointer positions)
{
  packed_put_block (bytes, smap_positions_points (positions),
                    smap_positions_length (positions) * sizeof (SmapPoint));
  packed_put_model (bytes, smap_positions_model (positions));
  packed_put_number (bytes, smap_positions_origin (positions) != NULL);
  if (smap_positions_origin (positions))
    put_positions (bytes, smap_positions_origin (positions));
}

static gpointer
read_positions (Packed *packed)
{
  gsize size;
  const SmapPoint *points = packed_next_block (packed, &size);
  SmapPositions *positions = smap_positions_new (points, size / sizeof (SmapPoint));
  g_autoptr (SmapModel) model = packed_next_model (packed);
  g_autoptr (SmapPositions) origin =
      packed_next_number (packed) != 0 ? read_positions (packed) : NULL;
  smap_positions_set_model (positions, model);
  if (origin)
    smap_positions_set_origin (positions, origin);
  return positions;
}

static void
put_clusters (GString *bytes, gpointer clusters)
{
  packed_put_block (bytes, smap_clusters_membership (clusters),
                    smap_clusters_n_items (clusters) * sizeof (guint));
  for (guint cluster = 0; cluster < smap_clusters_count (clusters); cluster++)
    packed_put_text (bytes, smap_clusters_name (clusters, cluster));
  packed_put_number (bytes, smap_clusters_finer (clusters) != NULL);
  if (smap_clusters_finer (clusters))
    put_clusters (bytes, smap_clusters_finer (clusters));
}

/* They were numbered by size before, so they keep their numbers. */
static gpointer
read_clusters (Packed *packed)
{
  gsize size;
  const guint *membership = packed_next_block (packed, &size);
  SmapClusters *clusters = smap_clusters_new (membership, size / sizeof (guint));
  for (guint cluster = 0; cluster < smap_clusters_count (clusters); cluster++)
    smap_clusters_set_name (clusters, cluster, packed_next_text (packed));
  g_autoptr (SmapClusters) finer = packed_next_number (packed) != 0 ? read_clusters (packed) : NULL;
  if (finer)
    smap_clusters_set_finer (clusters, finer);
  return clusters;
}

static const struct {
  void (*put) (GString *bytes, gpointer value);
  gpointer (*read) (Packed *packed);
  GType (*type) (void);
} forms[N_PARTS] = {
  [PART_RECORDS] = { put_records, read_records, smap_table_get_type },
  [PART_LINKS] = { put_network, read_network, smap_network_get_type },
  [PART_TERMS] = { put_terms, read_terms, smap_terms_get_type },
  [PART_ITEMS] = { put_items, read_items, smap_items_get_type },
  [PART_LABELS] = { put_labels, read_labels, smap_labels_get_type },
  [PART_NETWORK] = { put_network, read_network, smap_network_get_type },
  [PART_POSITIONS] = { put_positions, read_positions, smap_positions_get_type },
  [PART_CLUSTERS] = { put_clusters, read_clusters, smap_clusters_get_type },
};

gpointer
dataset_part (SmapDataset *data, Part part)
{
  gpointer parts[N_PARTS] = {
    smap_dataset_records (data),   smap_dataset_links (data),    smap_dataset_terms (data),
    smap_dataset_items (data),     smap_dataset_labels (data),   smap_dataset_network (data),
    smap_dataset_positions (data), smap_dataset_clusters (data),
  };
  return parts[part];
}

SmapDataset *
part_attach (SmapDataset *data, Part part, gpointer value)
{
  switch (part) {
  case PART_LINKS:
    return smap_dataset_new (smap_dataset_records (data), value);
  case PART_TERMS:
    return smap_dataset_with_terms (data, value);
  case PART_ITEMS:
    return smap_dataset_with_items (data, value);
  case PART_LABELS:
    return smap_dataset_with_labels (data, value);
  case PART_NETWORK:
    return smap_dataset_with_network (data, value);
  case PART_POSITIONS:
    return smap_dataset_with_positions (data, value);
  case PART_CLUSTERS:
    return smap_dataset_with_clusters (data, value);
  default:
    return smap_dataset_new (value, NULL);
  }
}

void
part_put (GString *bytes, Part part, gpointer value)
{
  forms[part].put (bytes, value);
}

SmapDataset *
part_read (Packed *packed, SmapDataset *data, Part part)
{
  gpointer value = forms[part].read (packed);
  SmapDataset *attached = part_attach (data, part, value);
  g_boxed_free (forms[part].type (), value);
  return attached;
}
