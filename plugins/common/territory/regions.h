/* The countries of a scene, as GEOS geometry: whatever layout drew them, and as they are drawn. */
#pragma once

#include "common/plane/geos.h"

/* A country is a polygon with the role "country" and the id "country:N", for the cluster that files
 * number N. Returns that cluster, from 0, or G_MAXUINT for any other mark. */
guint region_cluster (SmapMark *mark);

/* A new polygon or multipolygon. */
GEOSGeometry *region_geometry (SmapMark *mark, GError **error);
