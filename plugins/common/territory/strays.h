#pragma once

#include <smap.h>

/* Moves each item that is cut off from the main body of its cluster into that body: about @gap from
 * the member that it is most strongly linked to, or else the nearest. Returns how many moved. */
guint bring_strays_home (SmapPoint *points, SmapClusters *clusters, SmapMatrix *adjacency,
                         double gap, SmapRandom *random);
