/* Delaunay edges, by GEOS.
 *
 * GEOS returns coordinates, not indices, and its tests are inexact on points that nearly coincide.
 * So the points are first rounded to a fine grid, and each grid site is triangulated once. */

#include "delaunay.h"

#include "geos.h"

#define GRID_SIDE 0x1p24

typedef struct {
  SmapPoint point;
  guint item;
} Site;

static int
compare_places (const void *one, const void *other)
{
  const SmapPoint *a = one, *b = other;
  return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->y > b->y) - (a->y < b->y);
}

static int
compare_sites (const void *one, const void *other)
{
  const Site *a = one, *b = other;
  int order = compare_places (one, other);
  return order ? order : (a->item > b->item) - (a->item < b->item);
}

static Site *
sorted_sites (const SmapPoint *points, guint n_points)
{
  SmapBox box = smap_box_around (points, NULL, n_points);
  double side = MAX (MAX (box.right - box.left, box.bottom - box.top), DBL_MIN);
  Site *sites = g_new (Site, n_points);
  for (guint i = 0; i < n_points; i++)
    sites[i] = (Site){ { round ((points[i].x - box.left) / side * GRID_SIDE),
                         round ((points[i].y - box.top) / side * GRID_SIDE) },
                       i };
  qsort (sites, n_points, sizeof *sites, compare_sites);
  return sites;
}

GArray *
plane_delaunay_edges (const SmapPoint *points, guint n_points, GError **error)
{
  g_autoptr (GArray) edges = g_array_new (FALSE, FALSE, sizeof (PlanePair));
  if (n_points < 2)
    return g_steal_pointer (&edges);

  g_autofree Site *sites = sorted_sites (points, n_points);
  g_autofree SmapPoint *places = g_new (SmapPoint, n_points);
  g_autofree guint *first_items = g_new (guint, n_points);
  guint n_places = 0;
  for (guint i = 0; i < n_points; i++) {
    if (i > 0 && compare_places (&sites[i - 1], &sites[i]) == 0) {
      PlanePair edge = plane_pair (sites[i - 1].item, sites[i].item);
      g_array_append_val (edges, edge);
    } else {
      places[n_places] = sites[i].point;
      first_items[n_places++] = sites[i].item;
    }
  }

  GEOSContextHandle_t geos = plane_geos ();
  g_autoptr (GEOSGeometry) cloud = plane_geos_points (places, n_places);
  g_autoptr (GEOSGeometry) lines = GEOSDelaunayTriangulation_r (geos, cloud, 0, TRUE);
  if (!lines)
    return plane_geos_fail (error, "triangulate the positions");
  for (int i = 0; i < GEOSGetNumGeometries_r (geos, lines); i++) {
    guint n_ends;
    g_autofree SmapPoint *ends =
        plane_geos_coordinates (GEOSGetGeometryN_r (geos, lines, i), &n_ends);
    const SmapPoint *a = bsearch (&ends[0], places, n_places, sizeof *places, compare_places);
    const SmapPoint *b = bsearch (&ends[1], places, n_places, sizeof *places, compare_places);
    PlanePair edge = plane_pair (first_items[a - places], first_items[b - places]);
    g_array_append_val (edges, edge);
  }
  return g_steal_pointer (&edges);
}
