#include "common/territory/regions.h"

#include <yajl/yajl_gen.h>

static void
add_text (yajl_gen json, const char *text)
{
  yajl_gen_string (json, (const guchar *) text, strlen (text));
}

static void
add_number (yajl_gen json, double value)
{
  char text[SMAP_NUMBER_SIZE];
  smap_format_number (text, value);
  yajl_gen_number (json, text, strlen (text));
}

static void
open_object (yajl_gen json, const char *type, const char *first_key)
{
  yajl_gen_map_open (json);
  add_text (json, "type");
  add_text (json, type);
  add_text (json, first_key);
}

/* RFC 7946: shells run anticlockwise and holes clockwise. */
static void
add_ring (yajl_gen json, const GEOSGeometry *ring, gboolean is_shell)
{
  guint n_points;
  g_autofree SmapPoint *points = plane_geos_coordinates (ring, &n_points);
  char anticlockwise = 0;
  GEOSCoordSeq_isCCW_r (plane_geos (), GEOSGeom_getCoordSeq_r (plane_geos (), ring),
                        &anticlockwise);
  yajl_gen_array_open (json);
  for (guint i = 0; i < n_points; i++) {
    SmapPoint point = points[anticlockwise == is_shell ? i : n_points - 1 - i];
    yajl_gen_array_open (json);
    add_number (json, point.x);
    add_number (json, point.y);
    yajl_gen_array_close (json);
  }
  yajl_gen_array_close (json);
}

static void
add_geometry (yajl_gen json, const GEOSGeometry *area)
{
  int n_pieces =
      GEOSisEmpty_r (plane_geos (), area) ? 0 : GEOSGetNumGeometries_r (plane_geos (), area);
  open_object (json, n_pieces == 1 ? "Polygon" : "MultiPolygon", "coordinates");
  if (n_pieces != 1)
    yajl_gen_array_open (json);
  for (int i = 0; i < n_pieces; i++) {
    const GEOSGeometry *piece = GEOSGetGeometryN_r (plane_geos (), area, i);
    yajl_gen_array_open (json);
    add_ring (json, GEOSGetExteriorRing_r (plane_geos (), piece), TRUE);
    for (int hole = 0; hole < GEOSGetNumInteriorRings_r (plane_geos (), piece); hole++)
      add_ring (json, GEOSGetInteriorRingN_r (plane_geos (), piece, hole), FALSE);
    yajl_gen_array_close (json);
  }
  if (n_pieces != 1)
    yajl_gen_array_close (json);
  yajl_gen_map_close (json);
}

static gboolean
add_country (yajl_gen json, SmapMark *mark, GError **error)
{
  g_autoptr (GEOSGeometry) area = region_geometry (mark, error);
  if (!area)
    return FALSE;
  g_autofree char *fill = g_strdup_printf ("#%06x", smap_mark_style (mark)->fill >> 8);
  open_object (json, "Feature", "properties");
  yajl_gen_map_open (json);
  add_text (json, "cluster");
  add_number (json, region_cluster (mark) + 1.0);
  add_text (json, "name");
  add_text (json, smap_mark_label (mark) ? smap_mark_label (mark) : "");
  if (smap_mark_style (mark)->fill != 0) { /* an overlay takes the colour away */
    add_text (json, "fill");
    add_text (json, fill);
  }
  yajl_gen_map_close (json);
  add_text (json, "geometry");
  add_geometry (json, area);
  yajl_gen_map_close (json);
  return TRUE;
}

static void
collect (void *text, const char *bytes, size_t length)
{
  g_string_append_len (text, bytes, (gssize) length);
}

static gboolean export(SmapDataset *data, const SmapNoParams *params, SmapJob *job, GError **error)
{
  SmapScene *scene = smap_dataset_scene (data);
  g_autoptr (GString) text = g_string_new (NULL);
  yajl_gen json = yajl_gen_alloc (NULL);
  yajl_gen_config (json, yajl_gen_print_callback, collect, text);
  open_object (json, "FeatureCollection", "features");
  yajl_gen_array_open (json);
  gboolean any = FALSE, sound = TRUE;
  for (guint i = 0; i < smap_scene_n_marks (scene) && sound; i++)
    if (region_cluster (smap_scene_mark (scene, i)) != G_MAXUINT) {
      sound = add_country (json, smap_scene_mark (scene, i), error);
      any = TRUE;
    }
  yajl_gen_array_close (json);
  yajl_gen_map_close (json);
  yajl_gen_free (json);
  return sound && (!any || smap_job_write_file (job, "regions.geojson",
                                                g_string_append_c (text, '\n'), error));
}

SMAP_DEFINE_EXPORTER (SmapNoParams, smap_no_params, export, .needs = SMAP_SCENE | SMAP_CLUSTERS,
                      .automatic = TRUE,
                      .summary = "Writes the countries, if there are any, as regions.geojson")
