/* GMap: each item takes the land nearest to it (the Voronoi cell of its label box), the cells of a
 * cluster merge into a country, and the sea takes what is far from every item. The geometry is in
 * common/territory. The cost is that of triangulating the items and some 15,000 border points. */
#include "common/atlas/atlas.h"
#include "common/territory/borders.h"
#include "common/territory/corridors.h"

typedef struct {
  int labels;
  gboolean corridors;
} Params;

static const SmapParam params[] = {
  SMAP_INT (Params, labels, "The most labels to print when the items have no label boxes",
            .initial = 200),
  SMAP_BOOLEAN (Params, corridors, "Join the pieces of a country, so that each is connected",
                .initial = TRUE),
};

static void
add_outline (Atlas *atlas, const Borders *borders, const char *role, SmapStyle style)
{
  g_autofree guint *all_one = g_new0 (guint, atlas->settlement.n_clusters + 1);
  SmapMark *mark = smap_scene_add_polygon (atlas->scene, &style);
  smap_mark_identify (mark, role, NULL, NULL);
  borders_trace (borders, all_one, &mark);
}

/* The sea, with shallows along the coast. */
static void
add_sea (Atlas *atlas, const Borders *borders)
{
  double unit = atlas->page.unit;
  SmapStyle sea = { .fill = SEA_COLOUR, .on_page = TRUE, .layer = SMAP_LAYER_GROUND };
  smap_mark_identify (smap_scene_add_box (atlas->scene, atlas->page.frame, &sea), "sea", NULL,
                      NULL);
  for (int band = 3; band > 0; band--)
    add_outline (atlas, borders, "shallows",
                 (SmapStyle){ .stroke = 0x8fb8d01c,
                              .stroke_width = 0.55 * band * unit,
                              .layer = SMAP_LAYER_GROUND });
  add_outline (atlas, borders, "coast",
               (SmapStyle){ .stroke = 0x5d7f96ff,
                            .stroke_width = 0.075 * unit,
                            .layer = SMAP_LAYER_LINES - 1 });
}

static void
attach_records (Atlas *atlas, SmapMark **countries)
{
  SmapMatrix *occurrences = smap_items_occurrences (atlas->items);
  guint count = smap_clusters_count (atlas->clusters);
  g_autoptr (SmapMatrix) by_item = smap_matrix_transpose (occurrences);
  g_autoptr (SmapMatrix) by_cluster = smap_matrix_map_columns (by_item, atlas->membership, count);
  g_autoptr (SmapMatrix) records = smap_matrix_transpose (by_cluster);
  for (guint cluster = 0; cluster < count; cluster++) {
    SmapRow row = smap_matrix_row (records, cluster);
    smap_mark_set_records (countries[cluster], row.columns, row.length);
  }
}

static void
add_countries (Atlas *atlas, const Borders *borders)
{
  guint count = smap_clusters_count (atlas->clusters);
  g_autofree SmapMark **countries = g_new (SmapMark *, count + 1);
  for (guint cluster = 0; cluster < count; cluster++) {
    SmapStyle style = { .fill = palette_pastel (atlas->palette, cluster),
                        .stroke = 0xffffffff,
                        .stroke_width = 0.13 * atlas->page.unit };
    g_autofree char *id = atlas_country_id (cluster);
    countries[cluster] = smap_scene_add_polygon (atlas->scene, &style);
    smap_mark_identify (countries[cluster], "country", id, NULL);
    smap_mark_describe (countries[cluster], smap_clusters_name (atlas->clusters, cluster),
                        smap_clusters_size (atlas->clusters, cluster));
  }
  borders_trace (borders, atlas->groups, countries);
  attach_records (atlas, countries);
}

static void
add_provinces (Atlas *atlas, const Borders *borders, SmapClusters *finer)
{
  guint count = smap_clusters_count (finer);
  g_autofree SmapMark **provinces = g_new (SmapMark *, count + 1);
  g_autofree guint *each_alone = g_new (guint, count + 1);
  for (guint cluster = 0; cluster < count; cluster++) {
    SmapStyle style = { .stroke = 0xffffffa0,
                        .stroke_width = 0.05 * atlas->page.unit,
                        .layer = SMAP_LAYER_AREAS + 1 };
    g_autofree char *id = g_strdup_printf ("province:%u", cluster + 1),
                    *parent = atlas_country_id (atlas->groups[cluster]);
    each_alone[cluster] = cluster;
    provinces[cluster] = smap_scene_add_polygon (atlas->scene, &style);
    smap_mark_identify (provinces[cluster], "province", id, parent);
    smap_mark_describe (provinces[cluster], smap_clusters_name (finer, cluster),
                        smap_clusters_size (finer, cluster));
  }
  borders_trace (borders, each_alone, provinces);
}

/* Among label boxes, a name needs land of its own too. */
static gboolean
settle (Atlas *atlas, gboolean corridors, GError **error)
{
  Settlement settlement = atlas->settlement;
  gsize n_items = settlement.n_items, n_names = atlas->labels ? atlas->names->len : 0;
  g_autofree SmapPoint *points = g_new (SmapPoint, n_items + n_names + 1);
  g_autofree SmapSize *boxes = g_new (SmapSize, n_items + n_names + 1);
  g_autofree guint *membership = g_new (guint, n_items + n_names + 1);
  if (n_names > 0) {
    settlement.points = memcpy (points, settlement.points, n_items * sizeof (SmapPoint));
    settlement.boxes = memcpy (boxes, settlement.boxes, n_items * sizeof (SmapSize));
    settlement.membership = memcpy (membership, settlement.membership, n_items * sizeof (guint));
    for (guint i = 0; i < n_names; i++, settlement.n_items++) {
      const PrintedName *name = &g_array_index (atlas->names, PrintedName, i);
      points[n_items + i] = name->centre;
      boxes[n_items + i] = name->size;
      membership[n_items + i] = ground_owner_at (atlas->mesh->ground, name->centre);
    }
    mesh_free (atlas->mesh);
    atlas->mesh = mesh_new (&settlement, atlas->terrain, error);
  }
  if (!atlas->mesh ||
      (corridors && !mesh_join_pieces (atlas->mesh, &settlement, atlas->job, error)))
    return FALSE;
  palette_adapt (atlas->palette, atlas->mesh, atlas->groups);
  return TRUE;
}

static SmapScene *
lay_out (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (Atlas) atlas = atlas_new (data, job, error);
  if (!atlas)
    return NULL;
  atlas->has_countries = TRUE;
  atlas_fit (atlas);
  atlas_add_lettering (atlas, p->labels);
  if (!settle (atlas, p->corridors, error))
    return NULL;

  g_autoptr (Borders) borders = borders_new (atlas->mesh);
  add_sea (atlas, borders);
  add_countries (atlas, borders);
  if (smap_clusters_finer (atlas->clusters))
    add_provinces (atlas, borders, smap_clusters_finer (atlas->clusters));
  atlas_add_items (atlas, atlas->labels ? 0 : 0.7);
  return atlas_finish (atlas, "countries");
}

SMAP_DEFINE_LAYOUT (Params, params, lay_out, .needs = SMAP_POSITIONS | SMAP_CLUSTERS,
                    .summary = "Draws each cluster as a country, with borders and a coast",
                    .reference = "Gansner, Hu and Kobourov 2010")
