#include "base/shared-private.h"

struct _SmapClusters {
  guint n_items, count;
  guint *membership, *sizes;
  GPtrArray *names;
  SmapClusters *finer;
};

typedef struct {
  guint appearance, size;
} Group;

static void
clear (SmapClusters *self)
{
  g_free (self->membership);
  g_free (self->sizes);
  g_ptr_array_unref (self->names);
  smap_clusters_unref (self->finer);
}

SMAP_DEFINE_SHARED (SmapClusters, smap_clusters, clear)

static int
larger_first (gconstpointer a, gconstpointer b)
{
  const Group *first = a, *second = b;
  return (first->size < second->size) - (first->size > second->size);
}

SmapClusters *
smap_clusters_new (const guint *membership, guint n_items)
{
  SmapClusters *self = g_atomic_rc_box_new0 (SmapClusters);
  self->n_items = n_items;
  self->membership = g_new (guint, n_items + 1);
  g_autoptr (GHashTable) seen = g_hash_table_new (g_int_hash, g_int_equal);
  g_autoptr (GArray) groups = g_array_new (FALSE, FALSE, sizeof (Group));
  for (guint item = 0; item < n_items; item++) {
    const guint *first_seen = g_hash_table_lookup (seen, membership + item);
    self->membership[item] = first_seen ? *first_seen : groups->len;
    if (!first_seen) {
      Group group = { groups->len, 0 };
      g_array_append_val (groups, group);
      g_hash_table_insert (seen, (gpointer) (membership + item), self->membership + item);
    }
    g_array_index (groups, Group, self->membership[item]).size++;
  }
  g_array_sort (groups, larger_first); /* stable */

  self->count = groups->len;
  self->sizes = g_new (guint, self->count + 1);
  self->names = g_ptr_array_new_with_free_func (g_free);
  g_ptr_array_set_size (self->names, (int) self->count);
  g_autofree guint *rank = g_new0 (guint, self->count + 1);
  for (guint cluster = 0; cluster < self->count; cluster++) {
    rank[g_array_index (groups, Group, cluster).appearance] = cluster;
    self->sizes[cluster] = g_array_index (groups, Group, cluster).size;
  }
  for (guint item = 0; item < n_items; item++)
    self->membership[item] = rank[self->membership[item]];
  return self;
}

void
smap_clusters_set_name (SmapClusters *self, guint cluster, const char *name)
{
  g_return_if_fail (cluster < self->count);
  char *copy = g_strdup (name);
  g_free (self->names->pdata[cluster]);
  self->names->pdata[cluster] = copy;
}

void
smap_clusters_set_finer (SmapClusters *self, SmapClusters *finer)
{
  g_return_if_fail (!self->finer && finer->n_items == self->n_items);
  self->finer = smap_clusters_ref (finer);
}

guint
smap_clusters_count (SmapClusters *self)
{
  return self->count;
}

guint
smap_clusters_n_items (SmapClusters *self)
{
  return self->n_items;
}

guint
smap_clusters_size (SmapClusters *self, guint cluster)
{
  g_return_val_if_fail (cluster < self->count, 0);
  return self->sizes[cluster];
}

const char *
smap_clusters_name (SmapClusters *self, guint cluster)
{
  g_return_val_if_fail (cluster < self->count, NULL);
  return self->names->pdata[cluster];
}

const guint *
smap_clusters_membership (SmapClusters *self)
{
  return self->membership;
}

SmapClusters *
smap_clusters_finer (SmapClusters *self)
{
  return self->finer;
}
