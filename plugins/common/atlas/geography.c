#include "geography.h"

/* On which the names among label boxes are placed. */
#define USUAL_PAGE ((SmapBox){ 0, 0, 2400, 1800 })

static void
geography_free (Geography *self)
{
  smap_dataset_unref (self->data);
  smap_clusters_unref (self->clusters);
  g_free (self->groups);
  g_free (self->by_weight);
  smap_matrix_unref (self->records);
  g_free (self->tints);
  g_free (self->homes.owners);
  smap_scene_unref (self->outlines);
  g_clear_pointer (&self->mesh, mesh_free);
  g_clear_pointer (&self->palette, palette_free);
  g_free (self->links);
  g_clear_pointer (&self->names, g_array_unref);
  g_free (self);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Geography, geography_free)

static int
heavier_first (gconstpointer a, gconstpointer b, gpointer items)
{
  double first = smap_items_weight (items, *(const guint *) a),
         second = smap_items_weight (items, *(const guint *) b);
  return (first < second) - (first > second);
}

guint *
items_by_weight (SmapItems *items)
{
  guint n_items = smap_items_length (items), *order = g_new (guint, n_items + 1);
  for (guint item = 0; item < n_items; item++)
    order[item] = item;
  g_qsort_with_data (order, (int) n_items, sizeof (guint), heavier_first, items); /* stable */
  return order;
}

static Geography *
take_census (SmapDataset *data)
{
  Geography *self = g_new0 (Geography, 1);
  self->data = smap_dataset_ref (data);
  self->items = smap_dataset_items (data);
  self->labels = smap_dataset_labels (data);
  self->by_weight = items_by_weight (self->items);
  self->usual_gap = NAN;
  guint n_items = smap_items_length (self->items);
  g_autofree guint *all_alike = g_new0 (guint, n_items + 1);
  self->clusters = smap_dataset_clusters (data) ? smap_clusters_ref (smap_dataset_clusters (data))
                                                : smap_clusters_new (all_alike, n_items);
  self->membership = smap_clusters_membership (self->clusters);
  g_autoptr (SmapMatrix) by_item = smap_matrix_transpose (smap_items_occurrences (self->items));
  g_autoptr (SmapMatrix) by_cluster =
      smap_matrix_map_columns (by_item, self->membership, smap_clusters_count (self->clusters));
  self->records = smap_matrix_transpose (by_cluster);

  SmapClusters *finest =
      smap_clusters_finer (self->clusters) ? smap_clusters_finer (self->clusters) : self->clusters;
  self->settlement = (Settlement){ n_items, smap_clusters_count (finest),
                                   smap_positions_points (smap_dataset_positions (data)),
                                   self->labels ? smap_labels_boxes (self->labels) : NULL,
                                   smap_clusters_membership (finest) };
  self->groups = g_new0 (guint, self->settlement.n_clusters + 1);
  for (guint item = 0; item < n_items; item++)
    self->groups[self->settlement.membership[item]] = self->membership[item];
  return self;
}

static void
survey_land (Geography *self)
{
  g_autoptr (GArray) land = g_array_new (FALSE, FALSE, sizeof (SmapPoint));
  for (guint i = 0; i < self->mesh->sites->len; i++)
    if (g_array_index (self->mesh->sites, Site, i).owner != SEA)
      g_array_append_val (land, g_array_index (self->mesh->sites, Site, i).point);
  self->land = smap_box_around ((const SmapPoint *) land->data, NULL, land->len);
  const Ground *ground = self->mesh->ground;
  if (ground)
    self->homes =
        (Ground){ ground->width, ground->height, ground->corner, ground->step,
                  g_memdup2 (ground->owners, sizeof (guint) * ground->width * ground->height) };
}

static void
fit_box (SmapScene *scene, SmapBox content)
{
  Page page = page_divide (smap_scene_page (scene));
  double margin = page_length (page, 1.8, 0.8);
  smap_scene_fit (scene, content,
                  (SmapBox){ page.frame.left + margin, page.frame.top + margin,
                             page.frame.right - margin, page.frame.bottom - margin });
}

Geography *
geography_get (SmapDataset *data, Settle settle, gconstpointer params, SmapJob *job, GError **error)
{
  if (smap_job_recall (job, "geography"))
    return smap_job_recall (job, "geography");
  g_autoptr (Geography) self = take_census (data);
  self->has_countries = settle != NULL;
  /* A base map keeps its coasts, whatever the seed of this run. */
  const char *terrain = smap_dataset_note (data, "terrain");
  self->terrain =
      terrain ? (SmapRandom){ g_ascii_strtoull (terrain, NULL, 10) } : smap_job_random (job, 0);
  /* Every rendering finds the countries, so that a cluster has the same hue in all three. */
  self->mesh = mesh_new (&self->settlement, self->terrain, error);
  if (!self->mesh || !smap_job_continue (job, 0.5, error))
    return NULL;
  guint count = smap_clusters_count (self->clusters);
  self->palette = palette_new (self->mesh, self->groups, count);
  survey_land (self);
  if (self->labels) {
    g_autoptr (SmapView) view = smap_view_new ("usual", USUAL_PAGE);
    g_autoptr (SmapScene) scene = smap_scene_new (view);
    fit_box (scene, self->land);
    self->names = place_names (self, scene);
  }
  if (settle && !settle (self, params, job, error))
    return NULL;
  self->tints = g_new (Tints, count + 1);
  for (guint i = 0; i < count; i++)
    self->tints[i] = (Tints){ palette_pastel (self->palette, i), palette_strong (self->palette, i),
                              palette_ink (self->palette, i) };
  g_clear_pointer (&self->mesh, mesh_free);
  g_clear_pointer (&self->palette, palette_free);
  smap_job_remember (job, "geography", self, (GDestroyNotify) geography_free);
  return g_steal_pointer (&self);
}

void
geography_fit (Geography *self, SmapScene *scene)
{
  fit_box (scene, self->land);
  SmapBox all = self->land, frame = frame_in_scene (scene, SMAP_CAMERA_AT_REST);
  for (guint i = 0; self->labels && i < self->names->len; i++) {
    const PlacedName *name = &g_array_index (self->names, PlacedName, i);
    SmapBox box = smap_box_around (&name->centre, &name->size, 1);
    all = (SmapBox){ MIN (all.left, box.left), MIN (all.top, box.top), MAX (all.right, box.right),
                     MAX (all.bottom, box.bottom) };
  }
  if (all.left < frame.left || all.top < frame.top || all.right > frame.right ||
      all.bottom > frame.bottom)
    fit_box (scene, all);
}

const GArray *
geography_names (Geography *self, SmapScene *scene)
{
  SmapBox page = smap_scene_page (scene), known = self->names_page;
  if (self->labels || (self->names && page.left == known.left && page.top == known.top &&
                       page.right == known.right && page.bottom == known.bottom))
    return self->names;
  g_clear_pointer (&self->names, g_array_unref);
  self->names = place_names (self, scene);
  self->names_page = page;
  return self->names;
}
