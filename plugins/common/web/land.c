/* The parts of a map that come from its territory. */
#include "map-parts.h"

#include "common/atlas/atlas.h"
#include "common/territory/borders.h"
#include "common/territory/corridors.h"

/* Each of @length in a group of its own, as a new array. */
static guint *
each_alone (guint length)
{
  guint *groups = g_new (guint, length + 1);
  for (guint i = 0; i < length; i++)
    groups[i] = i;
  return groups;
}

gboolean
map_parts_survey (MapParts *self, gboolean corridors, SmapJob *job, GError **error)
{
  SmapLabels *labels = smap_dataset_labels (self->data);
  Settlement settlement = { smap_items_length (smap_dataset_items (self->data)), self->n_clusters,
                            smap_positions_points (smap_dataset_positions (self->data)),
                            labels ? smap_labels_boxes (labels) : NULL, self->membership };
  const char *terrain = smap_dataset_note (self->data, "terrain");
  self->mesh = mesh_new (&settlement,
                         terrain ? (SmapRandom){ g_ascii_strtoull (terrain, NULL, 10) }
                                 : smap_job_random (job, 0),
                         error);
  if (!self->mesh || (corridors && !mesh_join_pieces (self->mesh, &settlement, job, error)))
    return FALSE;
  g_autofree guint *groups = each_alone (self->n_clusters);
  g_autoptr (Palette) palette = palette_new (self->mesh, groups, self->n_clusters);
  for (guint cluster = 0; cluster < self->n_clusters; cluster++) {
    self->strong[cluster] = palette_strong (palette, cluster);
    self->pastel[cluster] = palette_pastel (palette, cluster);
  }
  return TRUE;
}

SmapMark **
map_parts_add_land (MapParts *self)
{
  g_autoptr (Borders) borders = borders_new (self->mesh);
  SmapStyle style = { .fill = SEA_COLOUR, .on_page = TRUE, .layer = SMAP_LAYER_GROUND };
  smap_mark_identify (smap_scene_add_box (self->scene, smap_scene_frame (self->scene), &style),
                      "sea", NULL, NULL);
  style = (SmapStyle){ .stroke = 0x5d7f96ff,
                       .stroke_width = 0.075 * self->unit,
                       .layer = SMAP_LAYER_LINES - 1 };
  SmapMark *coast = smap_scene_add_polygon (self->scene, &style);
  g_autofree guint *all_one = g_new0 (guint, self->n_clusters + 1);
  smap_mark_identify (coast, "coast", NULL, NULL);
  borders_trace (borders, all_one, &coast);

  SmapMark **countries = g_new (SmapMark *, self->n_clusters + 1);
  for (guint cluster = 0; cluster < self->n_clusters; cluster++) {
    g_autofree char *id = atlas_country_id (cluster);
    style = (SmapStyle){ .fill = self->pastel[cluster],
                         .stroke = 0xffffffff,
                         .stroke_width = 0.13 * self->unit };
    countries[cluster] = smap_scene_add_polygon (self->scene, &style);
    smap_mark_identify (countries[cluster], "country", id, NULL);
  }
  g_autofree guint *groups = each_alone (self->n_clusters);
  borders_trace (borders, groups, countries);
  return countries;
}
