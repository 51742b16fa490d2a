#include "map-parts.h"

#include "common/atlas/atlas.h"

MapParts *
map_parts_new (SmapDataset *data, SmapScene *scene)
{
  SmapClusters *clusters = smap_dataset_clusters (data);
  guint n_items = smap_items_length (smap_dataset_items (data));
  guint n_clusters = clusters ? smap_clusters_count (clusters) : 1;
  MapParts *self = g_new (MapParts, 1);
  *self = (MapParts){
    .data = smap_dataset_ref (data),
    .scene = smap_scene_ref (scene),
    .unit = page_divide (smap_scene_page (scene)).unit,
    .membership = clusters && n_items > 0
                      ? g_memdup2 (smap_clusters_membership (clusters), n_items * sizeof (guint))
                      : g_new0 (guint, n_items + 1),
    .n_clusters = n_clusters,
    .strong = g_new0 (SmapColour, n_clusters + 1),
    .pastel = g_new0 (SmapColour, n_clusters + 1),
    .hidden = g_new0 (gboolean, n_items + 1),
  };
  return self;
}

void
map_parts_free (MapParts *self)
{
  smap_dataset_unref (self->data);
  smap_scene_unref (self->scene);
  g_free ((gpointer) self->membership);
  g_free (self->strong);
  g_free (self->pastel);
  g_free (self->hidden);
  g_clear_pointer (&self->mesh, mesh_free);
  g_free (self);
}

static int
heavier_link_first (gconstpointer a, gconstpointer b)
{
  double first = ((const SmapLink *) a)->weight, second = ((const SmapLink *) b)->weight;
  return (first < second) - (first > second);
}

GArray *
map_parts_choose_links (const MapParts *self, guint most)
{
  guint n_links;
  const SmapLink *all = smap_network_links (smap_dataset_network (self->data), &n_links);
  GArray *links = g_array_new (FALSE, FALSE, sizeof (SmapLink));
  for (guint i = 0; i < n_links; i++)
    if (!self->hidden[all[i].source] && !self->hidden[all[i].target] &&
        all[i].source != all[i].target)
      g_array_append_val (links, all[i]);
  g_array_sort (links, heavier_link_first); /* stable */
  return g_array_set_size (links, MIN (links->len, most));
}

void
map_parts_add_links (MapParts *self, const GArray *links)
{
  const SmapPoint *points = smap_positions_points (smap_dataset_positions (self->data));
  const SmapLink *all = (const SmapLink *) links->data;
  double faintness = CLAMP (sqrt (2000.0 / MAX (links->len, 1)), 0.5, 1);
  for (guint i = links->len; i-- > 0;) {
    /* In a few steps, so that the links share a few styles and can be drawn in batches. */
    double strength =
        all[0].weight > 0 ? round (4 * sqrt (MAX (all[i].weight, 0) / all[0].weight)) / 4 : 1;
    guint cluster = self->membership[all[i].source];
    SmapColour colour =
        cluster == self->membership[all[i].target] ? self->strong[cluster] : 0x6b737dff;
    SmapStyle style = { .stroke =
                            smap_colour_with_opacity (colour, (0.4 + 0.3 * strength) * faintness),
                        .stroke_width = self->unit * (0.05 + 0.09 * strength) * faintness,
                        .layer = SMAP_LAYER_LINES };
    SmapMark *mark = smap_scene_add_path (self->scene, &style);
    smap_mark_add_line (mark, (SmapPoint[]){ points[all[i].source], points[all[i].target] }, 2);
    smap_mark_identify (mark, "link", NULL, NULL);
  }
}

SmapMark **
map_parts_add_discs (MapParts *self)
{
  SmapItems *items = smap_dataset_items (self->data);
  const SmapPoint *points = smap_positions_points (smap_dataset_positions (self->data));
  guint n_items = smap_items_length (items);
  g_autofree guint *order = items_by_weight (items);
  double total = 0;
  for (guint item = 0; item < n_items; item++)
    total += smap_items_weight (items, item);
  double usual = CLAMP (16 / sqrt (MAX (n_items, 1)), 0.1, 0.8);
  SmapMark **discs = g_new0 (SmapMark *, n_items + 1);
  for (guint i = 0; i < n_items; i++) {
    guint item = order[i];
    if (self->hidden[item])
      continue;
    double weight = smap_items_weight (items, item);
    double radius = CLAMP (usual * (total > 0 ? sqrt (weight * n_items / total) : 1), 0.08, 2.2);
    SmapStyle style = { .fill =
                            smap_colour_with_opacity (self->strong[self->membership[item]], 0.75),
                        .layer = SMAP_LAYER_POINTS };
    discs[item] = smap_scene_add_circle (
        self->scene, points[item], radius * self->unit / smap_scene_projection (self->scene).scale,
        &style);
    g_autofree char *id = atlas_item_id (items, item),
                    *country = atlas_country_id (self->membership[item]);
    smap_mark_identify (discs[item], "item", id, country);
    smap_mark_describe (discs[item], smap_items_label (items, item), weight);
  }
  return discs;
}

void
map_parts_add_labels (MapParts *self)
{
  SmapItems *items = smap_dataset_items (self->data);
  SmapLabels *labels = smap_dataset_labels (self->data);
  const SmapPoint *points = smap_positions_points (smap_dataset_positions (self->data));
  for (guint item = 0; labels && item < smap_items_length (items); item++) {
    if (self->hidden[item])
      continue;
    SmapStyle style = { .fill = INK,
                        .font = smap_labels_font (labels),
                        .font_size = smap_labels_font_size (labels, item),
                        .layer = SMAP_LAYER_LABELS };
    g_autofree char *parent = atlas_item_id (items, item);
    smap_mark_identify (
        smap_scene_add_text (self->scene, points[item], smap_items_label (items, item), &style),
        "label", NULL, parent);
  }
}
