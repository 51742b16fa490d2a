/* Measures the scene as it is drawn, and trusts nothing that the layout meant to do. */
#include "common/territory/regions.h"

static const SmapFigure figures[] = {
  { "unprinted-labels", SMAP_LOWER_IS_BETTER, "Items whose label is not printed whole" },
  { "items-abroad", SMAP_LOWER_IS_BETTER, "Items that lie outside their own cluster's country" },
  { "exclaves", SMAP_LOWER_IS_BETTER, "Pieces of countries beyond the first of each" },
  { "colour-difference", SMAP_HIGHER_IS_BETTER,
    "The least difference between two countries that touch, in Oklab times 100, under normal "
    "vision and three kinds of colour blindness" },
  { 0 },
};

typedef struct {
  GEOSGeometry *area;
  PlanePrepared *prepared;
  SmapColour fill;
} Country;

static void
clear_country (gpointer data)
{
  Country *country = data;
  g_clear_pointer (&country->prepared, plane_geos_free_prepared);
  g_clear_pointer (&country->area, plane_geos_free);
}

static gboolean
is_hidden (SmapItems *items, guint item, SmapRecordSet *shown)
{
  SmapRow records = smap_matrix_row (smap_items_occurrences (items), item);
  for (guint i = 0; shown && i < records.length; i++)
    if (smap_record_set_contains (shown, records.columns[i]))
      return FALSE;
  return shown != NULL;
}

static gboolean
has_role (SmapScene *scene, const char *role)
{
  for (guint i = 0; i < smap_scene_n_marks (scene); i++)
    if (g_str_equal (smap_mark_role (smap_scene_mark (scene, i)), role))
      return TRUE;
  return FALSE;
}

/* A treemap or a fan of the same records has no place for items, and a cartogram takes their
 * labels away on purpose. */
static gboolean
is_chart (SmapScene *scene)
{
  if (has_role (scene, "overlay"))
    return has_role (scene, "datum") && !has_role (scene, "label");
  return has_role (scene, "datum") && !has_role (scene, "item") && !has_role (scene, "country");
}

static guint
count_unprinted (SmapItems *items, SmapScene *scene, SmapRecordSet *shown)
{
  g_autoptr (GHashTable) printed = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    if (g_str_equal (smap_mark_role (mark), "label") && smap_mark_id (mark) &&
        smap_mark_style (mark)->fill & 0xff)
      g_hash_table_insert (printed, (gpointer) smap_mark_id (mark),
                           (gpointer) smap_mark_label (mark));
  }
  guint count = 0;
  for (guint item = 0; item < smap_items_length (items); item++) {
    g_autofree char *id = g_strconcat ("label:", smap_items_id (items, item), NULL);
    count += !is_hidden (items, item, shown) &&
             g_strcmp0 (g_hash_table_lookup (printed, id), smap_items_label (items, item)) != 0;
  }
  return count;
}

static guint
count_abroad (SmapDataset *data, const Country *countries)
{
  SmapPositions *positions = smap_dataset_positions (data);
  guint count = 0;
  for (guint item = 0; item < smap_positions_length (positions); item++) {
    SmapPoint at = smap_positions_points (positions)[item];
    g_autoptr (GEOSGeometry) point = GEOSGeom_createPointFromXY_r (plane_geos (), at.x, at.y);
    const Country *home = countries + smap_clusters_membership (smap_dataset_clusters (data))[item];
    count += !home->area || GEOSPreparedCovers_r (plane_geos (), home->prepared, point) != 1;
  }
  return count;
}

static void
report_countries (SmapDataset *data, const Country *countries, guint count, SmapJob *job)
{
  guint exclaves = 0;
  double least = NAN;
  for (guint a = 0; a < count; a++) {
    if (!countries[a].area)
      continue;
    exclaves += MAX (GEOSGetNumGeometries_r (plane_geos (), countries[a].area), 1) - 1;
    for (guint b = 0; b < a; b++)
      if (countries[b].area &&
          GEOSPreparedIntersects_r (plane_geos (), countries[a].prepared, countries[b].area) == 1)
        least = fmin (least, smap_colour_difference (countries[a].fill, countries[b].fill));
  }
  smap_job_report (job, "items-abroad", count ? count_abroad (data, countries) : NAN);
  smap_job_report (job, "exclaves", count ? exclaves : NAN);
  /* Under an overlay, colour shows a value and no longer tells the countries apart. */
  smap_job_report (job, "colour-difference",
                   has_role (smap_dataset_scene (data), "overlay") ? NAN : least);
}

static gboolean
measure (SmapDataset *data, const SmapNoParams *params, SmapJob *job, GError **error)
{
  SmapScene *scene = smap_dataset_scene (data);
  guint n_clusters =
      smap_dataset_clusters (data) ? smap_clusters_count (smap_dataset_clusters (data)) : 0;
  g_autoptr (GArray) countries = g_array_new (FALSE, TRUE, sizeof (Country));
  g_array_set_clear_func (countries, clear_country);
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    if (region_cluster (mark) >= n_clusters)
      continue;
    g_array_set_size (countries, n_clusters);
    Country *country = &g_array_index (countries, Country, region_cluster (mark));
    clear_country (country);
    country->area = region_geometry (mark, error);
    if (!country->area)
      return FALSE;
    country->prepared = GEOSPrepare_r (plane_geos (), country->area);
    country->fill = smap_mark_style (mark)->fill;
  }
  smap_job_report (job, "unprinted-labels",
                   is_chart (scene)
                       ? NAN
                       : (double) count_unprinted (smap_dataset_items (data), scene,
                                                   smap_view_shown (smap_job_view (job))));
  report_countries (data, (const Country *) countries->data, countries->len, job);
  return TRUE;
}

SMAP_DEFINE_METRIC (SmapNoParams, smap_no_params, measure, .needs = SMAP_SCENE | SMAP_POSITIONS,
                    .figures = figures, .summary = "Checks a map's labels, countries and colours")
