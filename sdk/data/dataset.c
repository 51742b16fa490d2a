#include "base/shared-private.h"

struct _SmapDataset {
  SmapTable *records;
  SmapNetwork *links;
  SmapTerms *terms;
  SmapItems *items;
  SmapLabels *labels;
  SmapNetwork *network;
  SmapPositions *positions;
  SmapClusters *clusters;
  GPtrArray *scenes;
  GHashTable *notes;
};

static void
clear (SmapDataset *self)
{
  smap_table_unref (self->records);
  smap_network_unref (self->links);
  smap_terms_unref (self->terms);
  smap_items_unref (self->items);
  smap_labels_unref (self->labels);
  smap_network_unref (self->network);
  smap_positions_unref (self->positions);
  smap_clusters_unref (self->clusters);
  g_ptr_array_unref (self->scenes);
  g_hash_table_unref (self->notes);
}

SMAP_DEFINE_SHARED (SmapDataset, smap_dataset, clear)

SmapParts
smap_parts_after (SmapParts before, SmapParts added)
{
  if (added & SMAP_RECORDS)
    return added;
  if (added & SMAP_TERMS)
    return (before & SMAP_RECORDS) | added;
  if (added & SMAP_ITEMS)
    return (before & (SMAP_RECORDS | SMAP_TERMS)) | added;
  return added ? (before & ~SMAP_SCENE) | added : before;
}

SmapDataset *
smap_dataset_new (SmapTable *records, SmapNetwork *links)
{
  g_return_val_if_fail (!links || smap_network_n_nodes (links) == smap_table_n_rows (records),
                        NULL);
  SmapDataset *self = g_atomic_rc_box_new0 (SmapDataset);
  self->records = smap_table_ref (records);
  self->links = smap_network_ref (links);
  self->scenes = g_ptr_array_new_with_free_func ((GDestroyNotify) smap_scene_unref);
  self->notes = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  return self;
}

static void
copy_note (gpointer key, gpointer text, gpointer notes)
{
  g_hash_table_insert (notes, g_strdup (key), g_strdup (text));
}

SmapDataset *
smap_dataset_replace (SmapDataset *self, SmapTable *records, SmapNetwork *links)
{
  SmapDataset *next = smap_dataset_new (records, links);
  if (next)
    g_hash_table_foreach (self->notes, copy_note, next->notes);
  return next;
}

/* A dataset with the parts that outlive a change of @changed, which itself is left empty. */
static SmapDataset *
without (SmapDataset *self, SmapParts changed)
{
  SmapParts kept = smap_parts_after (smap_dataset_parts (self), changed) & ~changed;
  SmapDataset *next = smap_dataset_replace (self, self->records, self->links);
  next->terms = kept & SMAP_TERMS ? smap_terms_ref (self->terms) : NULL;
  next->items = kept & SMAP_ITEMS ? smap_items_ref (self->items) : NULL;
  next->labels = kept & SMAP_LABELS ? smap_labels_ref (self->labels) : NULL;
  next->network = kept & SMAP_NETWORK ? smap_network_ref (self->network) : NULL;
  next->positions = kept & SMAP_POSITIONS ? smap_positions_ref (self->positions) : NULL;
  next->clusters = kept & SMAP_CLUSTERS ? smap_clusters_ref (self->clusters) : NULL;
  for (guint i = 0; i < self->scenes->len && kept & SMAP_SCENE; i++)
    g_ptr_array_add (next->scenes, smap_scene_ref (self->scenes->pdata[i]));
  return next;
}

SmapDataset *
smap_dataset_with_records (SmapDataset *self, SmapTable *records)
{
  return smap_dataset_replace (self, records, self->links);
}

static SmapNetwork *
links_among (SmapNetwork *network, const guint *rows, guint n_rows)
{
  g_autofree guint *place_from_1 = g_new0 (guint, smap_network_n_nodes (network) + 1);
  for (guint i = 0; i < n_rows; i++)
    place_from_1[rows[i]] = i + 1;
  SmapNetwork *among = smap_network_new (n_rows, smap_network_is_directed (network));
  guint n_links;
  const SmapLink *links = smap_network_links (network, &n_links);
  for (guint i = 0; i < n_links; i++) {
    guint source = place_from_1[links[i].source], target = place_from_1[links[i].target];
    if (source && target)
      smap_network_add (among, source - 1, target - 1, links[i].weight);
  }
  return among;
}

SmapDataset *
smap_dataset_take_records (SmapDataset *self, const guint *rows, guint n_rows)
{
  g_autoptr (SmapTable) records = smap_table_take (self->records, rows, n_rows);
  g_autoptr (SmapNetwork) links = self->links ? links_among (self->links, rows, n_rows) : NULL;
  return smap_dataset_replace (self, records, links);
}

SmapDataset *
smap_dataset_with_terms (SmapDataset *self, SmapTerms *terms)
{
  SmapDataset *next = without (self, SMAP_TERMS);
  next->terms = smap_terms_ref (terms);
  return next;
}

SmapDataset *
smap_dataset_with_items (SmapDataset *self, SmapItems *items)
{
  SmapDataset *next = without (self, SMAP_ITEMS);
  next->items = smap_items_ref (items);
  return next;
}

SmapDataset *
smap_dataset_with_labels (SmapDataset *self, SmapLabels *labels)
{
  SmapDataset *next = without (self, SMAP_LABELS);
  next->labels = smap_labels_ref (labels);
  return next;
}

SmapDataset *
smap_dataset_with_network (SmapDataset *self, SmapNetwork *network)
{
  SmapDataset *next = without (self, SMAP_NETWORK);
  next->network = smap_network_ref (network);
  return next;
}

SmapDataset *
smap_dataset_with_positions (SmapDataset *self, SmapPositions *positions)
{
  SmapDataset *next = without (self, SMAP_POSITIONS);
  next->positions = smap_positions_ref (positions);
  return next;
}

SmapDataset *
smap_dataset_with_clusters (SmapDataset *self, SmapClusters *clusters)
{
  SmapDataset *next = without (self, SMAP_CLUSTERS);
  next->clusters = smap_clusters_ref (clusters);
  return next;
}

SmapDataset *
smap_dataset_with_scene (SmapDataset *self, SmapScene *scene)
{
  SmapDataset *next = without (self, SMAP_SCENE);
  for (guint i = 0; i < self->scenes->len; i++)
    if (!g_str_equal (smap_scene_id (self->scenes->pdata[i]), smap_scene_id (scene)))
      g_ptr_array_add (next->scenes, smap_scene_ref (self->scenes->pdata[i]));
  g_ptr_array_add (next->scenes, smap_scene_ref (scene));
  return next;
}

SmapDataset *
smap_dataset_with_note (SmapDataset *self, const char *key, const char *text)
{
  SmapDataset *next = without (self, 0);
  g_hash_table_insert (next->notes, g_strdup (key), g_strdup (text));
  return next;
}

SmapParts
smap_dataset_parts (SmapDataset *self)
{
  return SMAP_RECORDS | (self->terms ? SMAP_TERMS : 0) | (self->items ? SMAP_ITEMS : 0) |
         (smap_dataset_features (self) ? SMAP_FEATURES : 0) | (self->labels ? SMAP_LABELS : 0) |
         (self->network ? SMAP_NETWORK : 0) | (self->positions ? SMAP_POSITIONS : 0) |
         (self->clusters ? SMAP_CLUSTERS : 0) | (self->scenes->len ? SMAP_SCENE : 0);
}

SmapTable *
smap_dataset_records (SmapDataset *self)
{
  return self->records;
}

SmapNetwork *
smap_dataset_links (SmapDataset *self)
{
  return self->links;
}

SmapTerms *
smap_dataset_terms (SmapDataset *self)
{
  return self->terms;
}

SmapItems *
smap_dataset_items (SmapDataset *self)
{
  return self->items;
}

SmapLabels *
smap_dataset_labels (SmapDataset *self)
{
  return self->labels;
}

SmapNetwork *
smap_dataset_network (SmapDataset *self)
{
  return self->network;
}

SmapPositions *
smap_dataset_positions (SmapDataset *self)
{
  return self->positions;
}

SmapClusters *
smap_dataset_clusters (SmapDataset *self)
{
  return self->clusters;
}

SmapMatrix *
smap_dataset_features (SmapDataset *self)
{
  return self->items ? smap_items_features (self->items) : NULL;
}

const char *
smap_dataset_note (SmapDataset *self, const char *key)
{
  return g_hash_table_lookup (self->notes, key);
}

char **
smap_dataset_note_keys (SmapDataset *self)
{
  g_autoptr (GList) keys = g_list_sort (g_hash_table_get_keys (self->notes), (GCompareFunc) strcmp);
  g_autoptr (GStrvBuilder) sorted = g_strv_builder_new ();
  for (const GList *key = keys; key; key = key->next)
    if (smap_dataset_note (self, key->data))
      g_strv_builder_add (sorted, key->data);
  return g_strv_builder_end (sorted);
}

SmapScene *
smap_dataset_scene (SmapDataset *self)
{
  return self->scenes->len ? self->scenes->pdata[self->scenes->len - 1] : NULL;
}

guint
smap_dataset_n_scenes (SmapDataset *self)
{
  return self->scenes->len;
}

SmapScene *
smap_dataset_nth_scene (SmapDataset *self, guint index)
{
  g_return_val_if_fail (index < self->scenes->len, NULL);
  return self->scenes->pdata[index];
}
