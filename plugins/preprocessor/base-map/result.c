/* A Smap result folder as a base map. Its numbers are written so that they read back exactly. */
#include "base.h"

static gboolean
read_labels (Base *self, const Listing *items, GError **error)
{
  SmapTable *saved = smap_model_table (self->extras, "items");
  if (saved && smap_table_n_rows (saved) != self->n_items) {
    listing_fail (items, NO_ROW, error,
                  "has %u items, but the model was saved with %u; make the base map again",
                  self->n_items, smap_table_n_rows (saved));
    return FALSE;
  }
  SmapColumn *saved_sizes = saved ? smap_table_find (saved, "font_size") : NULL;
  if (!saved_sizes)
    return TRUE;
  g_autofree double *widths = listing_numbers (items, "width", NAN, error);
  g_autofree double *heights = widths ? listing_numbers (items, "height", NAN, error) : NULL;
  if (!heights)
    return FALSE;
  g_autofree double *sizes = g_new (double, self->n_items);
  g_autofree SmapSize *boxes = g_new (SmapSize, self->n_items);
  for (guint item = 0; item < self->n_items; item++) {
    sizes[item] = smap_column_number (saved_sizes, item);
    boxes[item] = (SmapSize){ widths[item], heights[item] };
    if (!(sizes[item] >= 0 && widths[item] >= 0 && heights[item] >= 0)) {
      listing_fail (items, item, error,
                    "the label's box or font size is negative; make the base map again");
      return FALSE;
    }
  }
  self->labels = smap_labels_new (base_setting (self, "font"), sizes, boxes, self->n_items);
  return TRUE;
}

static SmapClusters *
read_clusters (Base *self, const Listing *items, const char *column, const char *file, SmapJob *job,
               GError **error)
{
  SmapColumn *own = listing_column (items, column, NULL);
  if (!own || smap_column_is_missing (own, 0))
    return base_clusters (items, column, NULL, error);
  g_autoptr (Listing) names = listing_read (self->path, file, job, error);
  return names ? base_clusters (items, column, names, error) : NULL;
}

static gboolean
read_finer_clusters (Base *self, const Listing *items, SmapJob *job, GError **error)
{
  g_autoptr (SmapClusters) finer =
      read_clusters (self, items, "subcluster", "subclusters.csv", job, error);
  if (!finer)
    return FALSE;
  const guint *fine = smap_clusters_membership (finer),
              *coarse = smap_clusters_membership (self->clusters);
  g_autofree guint *within = g_new0 (guint, smap_clusters_count (finer));
  for (guint item = 0; item < self->n_items; item++) {
    if (within[fine[item]] != 0 && within[fine[item]] != coarse[item] + 1) {
      listing_fail (items, item, error, "the subcluster lies in two clusters; keep it within one");
      return FALSE;
    }
    within[fine[item]] = coarse[item] + 1;
  }
  smap_clusters_set_finer (self->clusters, finer);
  return TRUE;
}

gboolean
read_result (Base *self, SmapJob *job, GError **error)
{
  g_autoptr (Listing) items = listing_read (self->path, "items.csv", job, error);
  if (!items || !read_saved_model (self, job, error) || !base_take_items (self, items, error) ||
      !read_labels (self, items, error))
    return FALSE;
  self->clusters = read_clusters (self, items, "cluster", "clusters.csv", job, error);
  if (!self->clusters || (folder_has (self->path, "subclusters.csv") &&
                          !read_finer_clusters (self, items, job, error)))
    return FALSE;
  if (!folder_has (self->path, "links.csv"))
    return TRUE;
  g_autoptr (Listing) links = listing_read (self->path, "links.csv", job, error);
  return links && base_take_links (self, links, error);
}
