#include "common/territory/regions.h"
#include "json/writer.h"

/* RFC 7946: shells run anticlockwise and holes clockwise. */
static void
add_ring (yajl_gen json, const GEOSGeometry *ring, gboolean is_shell)
{
  guint n_points;
  g_autofree SmapPoint *points = plane_geos_coordinates (ring, &n_points);
  char anticlockwise = 0;
  GEOSCoordSeq_isCCW_r (plane_geos (), GEOSGeom_getCoordSeq_r (plane_geos (), ring),
                        &anticlockwise);
  json_open (json, NULL, '[');
  for (guint i = 0; i < n_points; i++) {
    SmapPoint point = points[anticlockwise == is_shell ? i : n_points - 1 - i];
    json_open (json, NULL, '[');
    json_number (json, NULL, point.x);
    json_number (json, NULL, point.y);
    json_close (json, ']');
  }
  json_close (json, ']');
}

static void
add_geometry (yajl_gen json, const GEOSGeometry *area)
{
  int n_pieces =
      GEOSisEmpty_r (plane_geos (), area) ? 0 : GEOSGetNumGeometries_r (plane_geos (), area);
  json_open (json, "geometry", '{');
  json_text (json, "type", n_pieces == 1 ? "Polygon" : "MultiPolygon");
  if (n_pieces != 1)
    json_open (json, "coordinates", '[');
  for (int i = 0; i < n_pieces; i++) {
    const GEOSGeometry *piece = GEOSGetGeometryN_r (plane_geos (), area, i);
    json_open (json, n_pieces == 1 ? "coordinates" : NULL, '[');
    add_ring (json, GEOSGetExteriorRing_r (plane_geos (), piece), TRUE);
    for (int hole = 0; hole < GEOSGetNumInteriorRings_r (plane_geos (), piece); hole++)
      add_ring (json, GEOSGetInteriorRingN_r (plane_geos (), piece, hole), FALSE);
    json_close (json, ']');
  }
  if (n_pieces != 1)
    json_close (json, ']');
  json_close (json, '}');
}

static gboolean
add_country (yajl_gen json, SmapMark *mark, GError **error)
{
  g_autoptr (GEOSGeometry) area = region_geometry (mark, error);
  if (!area)
    return FALSE;
  g_autofree char *fill = g_strdup_printf ("#%06x", smap_mark_style (mark)->fill >> 8);
  json_open (json, NULL, '{');
  json_text (json, "type", "Feature");
  json_open (json, "properties", '{');
  json_number (json, "cluster", region_cluster (mark) + 1.0);
  json_text (json, "name", smap_mark_label (mark) ? smap_mark_label (mark) : "");
  if (smap_mark_style (mark)->fill != 0) /* an overlay takes the colour away */
    json_text (json, "fill", fill);
  json_close (json, '}');
  add_geometry (json, area);
  json_close (json, '}');
  return TRUE;
}

static gboolean export(SmapDataset *data, const SmapNoParams *params, SmapJob *job, GError **error)
{
  SmapScene *scene = smap_dataset_scene (data);
  g_autoptr (GString) text = g_string_new (NULL);
  yajl_gen json = json_begin (text, FALSE);
  json_text (json, "type", "FeatureCollection");
  json_open (json, "features", '[');
  gboolean any = FALSE, sound = TRUE;
  for (guint i = 0; i < smap_scene_n_marks (scene) && sound; i++)
    if (region_cluster (smap_scene_mark (scene, i)) != G_MAXUINT) {
      sound = add_country (json, smap_scene_mark (scene, i), error);
      any = TRUE;
    }
  json_close (json, ']');
  json_close (json, '}');
  yajl_gen_free (json);
  return sound && (!any || smap_job_write_file (job, "regions.geojson",
                                                g_string_append_c (text, '\n'), error));
}

SMAP_DEFINE_EXPORTER (SmapNoParams, smap_no_params, export, .needs = SMAP_SCENE | SMAP_CLUSTERS,
                      .automatic = TRUE,
                      .summary = "Writes the countries, if there are any, as regions.geojson")
