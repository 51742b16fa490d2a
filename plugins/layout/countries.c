/* GMap: each item takes the land nearest to it (the Voronoi cell of its label box), the cells of a
 * cluster merge into a country, and the sea takes what is far from every item. The geometry is in
 * common/territory. The cost is that of triangulating the items and some 15,000 border points. */
#include "common/atlas/atlas.h"
#include "common/territory/borders.h"
#include "common/territory/corridors.h"

typedef struct {
  int max_labels;
  gboolean corridors;
} Params;

static const SmapParam params[] = {
  SMAP_INT (Params, max_labels, "The most labels to print when the items have no label boxes",
            .initial = 200),
  SMAP_BOOLEAN (Params, corridors, "Join the pieces of a country, so that each is connected",
                .initial = TRUE),
};

/* The remembered outlines are the coast, then the countries, then any provinces. */
enum {
  COAST,
  FIRST_COUNTRY
};

static SmapMark *
add_outline (Atlas *atlas, guint index, const char *role, SmapStyle style)
{
  SmapMark *outline = smap_scene_mark (atlas->geography->outlines, index),
           *mark = smap_scene_add_polygon (atlas->scene, &style);
  for (guint line = 0, n_points; line < smap_mark_n_lines (outline); line++) {
    const SmapPoint *points = smap_mark_line (outline, line, &n_points);
    smap_mark_add_line (mark, points, n_points);
  }
  smap_mark_identify (mark, role, NULL, NULL);
  return mark;
}

/* The sea, with shallows along the coast. */
static void
add_sea (Atlas *atlas)
{
  SmapStyle sea = { .fill = SEA_COLOUR, .on_page = TRUE, .layer = SMAP_LAYER_GROUND };
  smap_mark_identify (smap_scene_add_box (atlas->scene, atlas->page.frame, &sea), "sea", NULL,
                      NULL);
  for (int band = 3; band > 0; band--)
    add_outline (atlas, COAST, "shallows",
                 (SmapStyle){ .stroke = 0x8fb8d01c,
                              .stroke_width = 0.55 * band * atlas->page.measure,
                              .layer = SMAP_LAYER_GROUND });
  add_outline (atlas, COAST, "coast",
               (SmapStyle){ .stroke = 0x5d7f96ff,
                            .stroke_width = 0.075 * atlas->page.unit,
                            .layer = SMAP_LAYER_LINES - 1 });
}

static void
add_countries (Atlas *atlas)
{
  for (guint cluster = 0; cluster < smap_clusters_count (atlas->geography->clusters); cluster++) {
    SmapMark *mark = add_outline (atlas, FIRST_COUNTRY + cluster, "country",
                                  (SmapStyle){ .fill = atlas->geography->tints[cluster].pastel,
                                               .stroke = 0xffffffff,
                                               .stroke_width = 0.13 * atlas->page.unit });
    g_autofree char *id = atlas_country_id (cluster);
    smap_mark_identify (mark, "country", id, NULL);
    atlas_describe_cluster (atlas, cluster, mark);
    smap_mark_set_behaviour (mark, SMAP_MARK_SHOWS_SHARE, NULL);
  }
  /* The colours of a search are read against paler land. */
  if (smap_view_scores (atlas->view))
    add_outline (atlas, COAST, "veil", (SmapStyle){ .fill = 0xffffff99 });
}

static void
add_provinces (Atlas *atlas, SmapClusters *finer)
{
  guint first = FIRST_COUNTRY + smap_clusters_count (atlas->geography->clusters);
  for (guint cluster = 0; cluster < smap_clusters_count (finer); cluster++) {
    SmapMark *mark = add_outline (atlas, first + cluster, "province",
                                  (SmapStyle){ .stroke = 0xffffffa0,
                                               .stroke_width = 0.05 * atlas->page.unit,
                                               .layer = SMAP_LAYER_AREAS + 1 });
    g_autofree char *id = g_strdup_printf ("province:%u", cluster + 1),
                    *parent = atlas_country_id (atlas->geography->groups[cluster]);
    smap_mark_identify (mark, "province", id, parent);
    smap_mark_describe (mark, smap_clusters_name (finer, cluster),
                        smap_clusters_size (finer, cluster));
  }
}

static void
trace_groups (SmapScene *outlines, const Borders *borders, const guint *groups, guint n_groups)
{
  g_autofree SmapMark **marks = g_new (SmapMark *, n_groups + 1);
  for (guint i = 0; i < n_groups; i++)
    marks[i] = smap_scene_add_polygon (outlines, &(SmapStyle){ 0 });
  borders_trace (borders, groups, marks);
}

static SmapScene *
trace_outlines (const Geography *geography, SmapView *view)
{
  SmapScene *outlines = smap_scene_new (view);
  g_autoptr (Borders) borders = borders_new (geography->mesh);
  guint n_finest = geography->settlement.n_clusters;
  g_autofree guint *groups = g_new0 (guint, n_finest + 1);
  trace_groups (outlines, borders, groups, 1);
  trace_groups (outlines, borders, geography->groups, smap_clusters_count (geography->clusters));
  for (guint cluster = 0; cluster < n_finest; cluster++)
    groups[cluster] = cluster;
  if (smap_clusters_finer (geography->clusters))
    trace_groups (outlines, borders, groups, n_finest);
  return outlines;
}

/* Among label boxes, a name needs land of its own too. */
static gboolean
settle (Geography *geography, gconstpointer p, SmapJob *job, GError **error)
{
  Settlement settlement = geography->settlement;
  gsize n_items = settlement.n_items, n_names = geography->labels ? geography->names->len : 0;
  g_autofree SmapPoint *points = g_new (SmapPoint, n_items + n_names + 1);
  g_autofree SmapSize *boxes = g_new (SmapSize, n_items + n_names + 1);
  g_autofree guint *membership = g_new (guint, n_items + n_names + 1);
  if (n_names > 0) {
    settlement.points = memcpy (points, settlement.points, n_items * sizeof (SmapPoint));
    settlement.boxes = memcpy (boxes, settlement.boxes, n_items * sizeof (SmapSize));
    settlement.membership = memcpy (membership, settlement.membership, n_items * sizeof (guint));
    for (guint i = 0; i < n_names; i++, settlement.n_items++) {
      const PlacedName *name = &g_array_index (geography->names, PlacedName, i);
      points[n_items + i] = name->centre;
      boxes[n_items + i] = name->size;
      membership[n_items + i] = ground_owner_at (&geography->homes, name->centre);
    }
    mesh_free (geography->mesh);
    geography->mesh = mesh_new (&settlement, geography->terrain, error);
  }
  if (!geography->mesh || (((const Params *) p)->corridors &&
                           !mesh_join_pieces (geography->mesh, &settlement, job, error)))
    return FALSE;
  palette_adapt (geography->palette, geography->mesh, geography->groups);
  geography->outlines = trace_outlines (geography, smap_job_view (job));
  return TRUE;
}

static SmapScene *
lay_out (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (Atlas) atlas = atlas_new (data, settle, p, job, error);
  if (!atlas)
    return NULL;
  atlas_add_lettering (atlas, p->max_labels);
  add_sea (atlas);
  add_countries (atlas);
  if (smap_clusters_finer (atlas->geography->clusters))
    add_provinces (atlas, smap_clusters_finer (atlas->geography->clusters));
  atlas_add_items (atlas, atlas->geography->labels ? 0 : 0.7);
  return atlas_finish (atlas, "countries");
}

SMAP_DEFINE_LAYOUT (Params, params, lay_out, .needs = SMAP_POSITIONS | SMAP_CLUSTERS,
                    .locate = atlas_locate,
                    .summary = "Draws each cluster as a country, with borders and a coast",
                    .reference = "Gansner, Hu and Kobourov 2010")
