#include "regions.h"

guint
region_cluster (SmapMark *mark)
{
  static const char prefix[] = "country:";
  const char *id = smap_mark_id (mark);
  guint64 number;
  gboolean is_country =
      smap_mark_shape (mark) == SMAP_SHAPE_POLYGON &&
      g_str_equal (smap_mark_role (mark), "country") && id && g_str_has_prefix (id, prefix) &&
      g_ascii_string_to_unsigned (id + strlen (prefix), 10, 1, G_MAXUINT, &number, NULL);
  return is_country ? (guint) number - 1 : G_MAXUINT;
}

GEOSGeometry *
region_geometry (SmapMark *mark, GError **error)
{
  g_autofree GEOSGeometry **rings = g_new (GEOSGeometry *, smap_mark_n_lines (mark) + 1);
  guint n_rings = 0;
  for (guint line = 0; line < smap_mark_n_lines (mark); line++) {
    guint n_points;
    const SmapPoint *points = smap_mark_line (mark, line, &n_points);
    rings[n_rings] = n_points >= 3 ? plane_geos_polygon (points, n_points) : NULL;
    n_rings += rings[n_rings] != NULL;
  }
  /* It sorts the rings into shells and holes by the even-odd rule, as the painter does. */
  g_autoptr (GEOSGeometry) outlines =
      GEOSGeom_createCollection_r (plane_geos (), GEOS_GEOMETRYCOLLECTION, rings, n_rings);
  GEOSGeometry *area = outlines ? GEOSBuildArea_r (plane_geos (), outlines) : NULL;
  return area ? area : plane_geos_fail (error, "assemble a country");
}
