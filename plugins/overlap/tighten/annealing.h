#pragma once

#include <smap.h>

/* A box to be placed. Lengths are in ems of the median label. */
typedef struct {
  SmapPoint centre, anchor;
  SmapSize half_size; /* with the gap that it keeps */
  double anchoring;   /* the cost of being one em from the anchor */
  guint cluster;
  gboolean is_name; /* the room for a cluster's name, which keeps to the cluster's middle */
} Body;

/* Moves the bodies so that @partners (symmetric; a row for each body that is not a name) are near
 * each other and boxes do not overlap. @clusters may be NULL. */
gboolean anneal (Body *bodies, guint n_bodies, SmapMatrix *partners, SmapClusters *clusters,
                 guint n_sweeps, SmapJob *job, GError **error);
