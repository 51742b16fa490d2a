/* The bridge to GEOS. A context may be used by one thread only, and freeing a geometry needs one.
 * So each thread has its own, which lets g_autoptr free geometries. */

#include "geos.h"

typedef struct {
  GEOSContextHandle_t handle;
  char message[256];
} Context;

static void
free_context (gpointer data)
{
  Context *context = data;
  GEOS_finish_r (context->handle);
  g_free (context);
}

static void
keep_message (const char *message, void *data)
{
  Context *context = data;
  g_strlcpy (context->message, message, sizeof context->message);
}

static Context *
thread_context (void)
{
  static GPrivate key = G_PRIVATE_INIT (free_context);
  Context *context = g_private_get (&key);
  if (!context) {
    context = g_new0 (Context, 1);
    context->handle = GEOS_init_r ();
    GEOSContext_setErrorMessageHandler_r (context->handle, keep_message, context);
    g_private_set (&key, context);
  }
  return context;
}

GEOSContextHandle_t
plane_geos (void)
{
  return thread_context ()->handle;
}

gpointer
plane_geos_fail (GError **error, const char *action)
{
  Context *context = thread_context ();
  smap_fail (error, SMAP_ERROR_FAILED, "GEOS could not %s: %s", action,
             *context->message ? context->message : "it gave no reason");
  *context->message = '\0';
  return NULL;
}

GEOSGeometry *
plane_geos_points (const SmapPoint *points, guint n_points)
{
  GEOSContextHandle_t geos = plane_geos ();
  g_autofree GEOSGeometry **members = g_new (GEOSGeometry *, n_points);
  for (guint i = 0; i < n_points; i++)
    members[i] = GEOSGeom_createPointFromXY_r (geos, points[i].x, points[i].y);
  return GEOSGeom_createCollection_r (geos, GEOS_MULTIPOINT, members, n_points);
}

GEOSGeometry *
plane_geos_polygon (const SmapPoint *corners, guint n_corners)
{
  g_return_val_if_fail (n_corners >= 3, NULL);
  GEOSContextHandle_t geos = plane_geos ();
  GEOSCoordSequence *sequence = GEOSCoordSeq_create_r (geos, n_corners + 1, 2);
  for (guint i = 0; i <= n_corners; i++)
    GEOSCoordSeq_setXY_r (geos, sequence, i, corners[i % n_corners].x, corners[i % n_corners].y);
  GEOSGeometry *ring = GEOSGeom_createLinearRing_r (geos, sequence);
  return ring ? GEOSGeom_createPolygon_r (geos, ring, NULL, 0) : NULL;
}

SmapPoint *
plane_geos_coordinates (const GEOSGeometry *line, guint *n_points)
{
  GEOSContextHandle_t geos = plane_geos ();
  const GEOSCoordSequence *sequence = GEOSGeom_getCoordSeq_r (geos, line);
  *n_points = 0;
  if (sequence)
    GEOSCoordSeq_getSize_r (geos, sequence, n_points);
  SmapPoint *points = g_new (SmapPoint, *n_points);
  for (guint i = 0; i < *n_points; i++)
    GEOSCoordSeq_getXY_r (geos, sequence, i, &points[i].x, &points[i].y);
  return points;
}
