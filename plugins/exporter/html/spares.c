#include "spares.h"

#include "common/atlas/atlas.h"
#include "common/atlas/names.h"
#include "common/territory/regions.h"
#include "common/web/map-parts.h"

enum {
  MOST_LINKS = 20000
};

static SmapMark *
find_role (SmapScene *scene, const char *role)
{
  for (guint i = 0; i < smap_scene_n_marks (scene); i++)
    if (g_str_equal (smap_mark_role (smap_scene_mark (scene, i)), role))
      return smap_scene_mark (scene, i);
  return NULL;
}

/* For each item its mark or NULL, as a new array. */
static SmapMark **
find_item_marks (SmapScene *scene, SmapItems *items)
{
  g_autoptr (GHashTable) by_id = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    const char *id = smap_mark_id (smap_scene_mark (scene, i));
    if (id && g_str_has_prefix (id, "item:"))
      g_hash_table_insert (by_id, (char *) id + strlen ("item:"), smap_scene_mark (scene, i));
  }
  SmapMark **marks = g_new (SmapMark *, smap_items_length (items) + 1);
  for (guint item = 0; item < smap_items_length (items); item++)
    marks[item] = g_hash_table_lookup (by_id, smap_items_id (items, item));
  return marks;
}

gboolean
scene_is_map (SmapScene *scene, SmapDataset *data)
{
  if (!smap_dataset_positions (data) || smap_items_length (smap_dataset_items (data)) == 0)
    return FALSE;
  if (find_role (scene, "overlay"))
    return TRUE;
  g_autofree SmapMark **marks = find_item_marks (scene, smap_dataset_items (data));
  for (guint item = 0; item < smap_items_length (smap_dataset_items (data)); item++)
    if (marks[item]) {
      SmapBox box = smap_mark_bounds (marks[item]);
      SmapPoint point = smap_positions_points (smap_dataset_positions (data))[item];
      return hypot ((box.left + box.right) / 2 - point.x, (box.top + box.bottom) / 2 - point.y) <
             0.5 / smap_scene_projection (scene).scale;
    }
  return FALSE;
}

/* The scene's own countries in colour again: an overlay lies on them, and has bleached them. */
static void
recolour_countries (MapParts *parts, SmapScene *scene)
{
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    SmapMark *country = smap_scene_mark (scene, i);
    if (region_cluster (country) >= parts->n_clusters)
      continue;
    SmapStyle style = { .fill = parts->pastel[region_cluster (country)],
                        .stroke = 0xffffffff,
                        .stroke_width = 0.13 * parts->unit };
    SmapMark *mark = smap_scene_add_polygon (parts->scene, &style);
    smap_mark_identify (mark, "country", smap_mark_id (country), NULL);
    smap_mark_describe (mark, smap_mark_label (country), smap_mark_value (country));
    for (guint line = 0, n_points; line < smap_mark_n_lines (country); line++) {
      const SmapPoint *points = smap_mark_line (country, line, &n_points);
      smap_mark_add_line (mark, points, n_points);
    }
  }
}

/* The page gives a country that has no records those of its items. */
static void
add_countries (MapParts *parts)
{
  SmapClusters *clusters = smap_dataset_clusters (parts->data);
  g_autofree SmapMark **countries = map_parts_add_land (parts);
  for (guint cluster = 0; cluster < parts->n_clusters; cluster++)
    smap_mark_describe (countries[cluster], smap_clusters_name (clusters, cluster),
                        smap_clusters_size (clusters, cluster));
}

static void
add_discs (MapParts *parts, SmapMark **own)
{
  SmapItems *items = smap_dataset_items (parts->data);
  g_autofree SmapMark **discs = map_parts_add_discs (parts);
  for (guint item = 0; item < smap_items_length (items); item++) {
    SmapRow row = smap_matrix_row (smap_items_occurrences (items), item);
    if (discs[item] && !own[item])
      smap_mark_set_records (discs[item], row.columns, row.length);
  }
}

static void
add_links (MapParts *parts, GPtrArray *notices)
{
  g_autoptr (GArray) links = map_parts_choose_links (parts, MOST_LINKS + 1);
  if (links->len > MOST_LINKS) {
    g_autofree char *most = format_count (MOST_LINKS);
    g_ptr_array_add (notices, g_strdup_printf ("Node-link shows the strongest %s links", most));
    g_array_set_size (links, MOST_LINKS);
  }
  map_parts_add_links (parts, links);
}

/* Each in the middle of its cluster. */
static void
add_names (MapParts *parts)
{
  SmapClusters *clusters = smap_dataset_clusters (parts->data);
  const SmapPoint *points = smap_positions_points (smap_dataset_positions (parts->data));
  g_autofree SmapPoint *means = g_new0 (SmapPoint, parts->n_clusters + 1);
  for (guint item = 0; item < smap_clusters_n_items (clusters); item++) {
    guint cluster = parts->membership[item];
    means[cluster].x += points[item].x / smap_clusters_size (clusters, cluster);
    means[cluster].y += points[item].y / smap_clusters_size (clusters, cluster);
  }
  SmapStyle style = { .fill = INK,
                      .font = NAME_FONT,
                      .font_size = 1.2 * parts->unit / smap_scene_projection (parts->scene).scale,
                      .layer = SMAP_LAYER_LABELS + 1 };
  for (guint cluster = 0; cluster < parts->n_clusters; cluster++) {
    g_autofree char *text = cluster_heading (clusters, cluster, 1, TRUE);
    smap_mark_identify (smap_scene_add_text (parts->scene, means[cluster], text, &style), "name",
                        NULL, NULL);
  }
}

/* Hides the items that the scene hides, and takes the clusters' colours from the others. Returns
 * whether any of those can be seen. */
static gboolean
follow_items (MapParts *parts, SmapMark **own, gboolean take_colours)
{
  gboolean any_seen = FALSE;
  for (guint item = 0; item < smap_items_length (smap_dataset_items (parts->data)); item++) {
    parts->hidden[item] = !own[item];
    SmapColour fill = own[item] ? smap_mark_style (own[item])->fill : 0;
    if (!(fill & 0xff))
      continue;
    any_seen |= smap_mark_bounds (own[item]).right > smap_mark_bounds (own[item]).left;
    if (take_colours)
      parts->strong[parts->membership[item]] = fill | 0xff;
  }
  return any_seen;
}

static SmapScene *
blank_like (SmapScene *scene)
{
  g_autoptr (SmapView) view = smap_view_new (smap_scene_id (scene), smap_scene_page (scene));
  SmapScene *blank = smap_scene_new (view);
  SmapProjection to = smap_scene_projection (scene);
  double side = 1000 / to.scale;
  smap_scene_set_frame (blank, smap_scene_frame (scene));
  smap_scene_fit (blank, (SmapBox){ 0, 0, side, side },
                  (SmapBox){ to.offset.x, to.offset.y, to.offset.x + 1000, to.offset.y + 1000 });
  return blank;
}

SmapScene *
spares_new (SmapScene *scene, SmapDataset *data, GPtrArray *notices, SmapJob *job, GError **error)
{
  g_autoptr (SmapScene) spares = blank_like (scene);
  g_autoptr (MapParts) parts = map_parts_new (data, spares);
  g_autofree SmapMark **own = find_item_marks (scene, smap_dataset_items (data));
  gboolean is_bleached = find_role (scene, "overlay") != NULL;
  gboolean is_recoloured = is_bleached || smap_dataset_note (data, "search");
  gboolean has_land = find_role (scene, "country") != NULL;
  gboolean needs_land = !has_land && smap_dataset_clusters (data);
  /* The survey is the slow part, and a plain map of countries needs none. */
  if ((is_recoloured || !has_land) && !map_parts_survey (parts, FALSE, job, error))
    return NULL;
  gboolean has_discs = find_role (scene, "item") && follow_items (parts, own, !is_recoloured);
  if (needs_land)
    add_countries (parts);
  else if (is_bleached)
    recolour_countries (parts, scene);
  if (smap_dataset_network (data) && (is_bleached || !find_role (scene, "link")))
    add_links (parts, notices);
  if (is_bleached || !has_discs)
    add_discs (parts, own);
  if (is_bleached && !find_role (scene, "label"))
    map_parts_add_labels (parts);
  if (is_bleached && smap_dataset_clusters (data) && find_role (scene, "caption"))
    add_names (parts);
  return g_steal_pointer (&spares);
}
