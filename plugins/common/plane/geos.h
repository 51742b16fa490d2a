#pragma once

#include <geos_c.h>
#include <smap.h>

/* The calling thread's GEOS context, for the `_r` functions. */
GEOSContextHandle_t plane_geos (void);

/* Sets @error to what GEOS last complained of on this thread, and returns NULL:
 *
 *   g_autoptr (GEOSGeometry) land = GEOSUnaryUnion_r (plane_geos (), cells);
 *   if (!land)
 *     return plane_geos_fail (error, "merge the cells");
 */
gpointer plane_geos_fail (GError **error, const char *action);

/* A new multipoint; NULL if GEOS fails. */
GEOSGeometry *plane_geos_points (const SmapPoint *points, guint n_points);

/* A new polygon with these corners, at least three, the first not repeated; NULL if GEOS fails. */
GEOSGeometry *plane_geos_polygon (const SmapPoint *corners, guint n_corners);

/* The points of a line or ring, as a new array. A ring ends with its first point again. */
SmapPoint *plane_geos_coordinates (const GEOSGeometry *line, guint *n_points);

static inline void
plane_geos_free (GEOSGeometry *geometry)
{
  GEOSGeom_destroy_r (plane_geos (), geometry);
}

static inline void
plane_geos_free_prepared (const GEOSPreparedGeometry *prepared)
{
  GEOSPreparedGeom_destroy_r (plane_geos (), prepared);
}

/* What GEOSPrepare_r returns, under a name that g_autoptr can take. */
typedef const GEOSPreparedGeometry PlanePrepared;

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GEOSGeometry, plane_geos_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlanePrepared, plane_geos_free_prepared)
