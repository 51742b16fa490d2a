/* The UCSD map of science (Börner et al. 2012), from the tables in which it is published. Its y
 * grows upwards, so base_take_items() negates it. */
#include "base.h"

/* In a cluster's name, a comma and a plain space would begin another name. */
static void
keep_names_whole (SmapClusters *clusters)
{
  for (guint cluster = 0; cluster < smap_clusters_count (clusters); cluster++) {
    g_autoptr (GString) name = g_string_new (smap_clusters_name (clusters, cluster));
    if (g_string_replace (name, ", ", ",\u00a0", 0) > 0)
      smap_clusters_set_name (clusters, cluster, name->str);
  }
}

gboolean
read_ucsd (Base *self, SmapJob *job, GError **error)
{
  g_free (self->name);
  self->name = g_strdup ("the UCSD map of science");
  self->kind = SMAP_ITEMS_TOPICS;
  g_autoptr (Listing) items = listing_read (self->path, "subdisciplines.csv", job, error);
  g_autoptr (Listing) names =
      items ? listing_read (self->path, "disciplines.csv", job, error) : NULL;
  g_autoptr (Listing) links = names ? listing_read (self->path, "edges.csv", job, error) : NULL;
  if (!links || !base_take_items (self, items, error) || !base_take_links (self, links, error))
    return FALSE;
  self->clusters = base_clusters (items, "disc_id", names, error);
  if (self->clusters)
    keep_names_whole (self->clusters);
  return self->clusters != NULL;
}
