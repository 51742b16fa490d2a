#pragma once

#include "mesh.h"

/* Joins the pieces of each country by narrow corridors, without cutting any other country in two.
 * It gives up, with a warning, when the clusters are so mingled that the map would be all
 * corridors.  */
gboolean mesh_join_pieces (Mesh *self, const Settlement *settlement, SmapJob *job, GError **error);
