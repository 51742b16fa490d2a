/* The parts from which a page puts together points, node-link and countries. Unlike a layout's
 * scene they can all be in one: the script picks them by role. */
#pragma once

#include "common/territory/palette.h"

typedef struct {
  SmapDataset *data;
  SmapScene *scene; /* that the marks are added to; it is already fitted */
  double unit;      /* the size of ordinary text on its page */
  const guint *membership;
  guint n_clusters;
  SmapColour *strong, *pastel; /* for each cluster */
  gboolean *hidden;            /* for each item: it gets no disc, label or link */
  Mesh *mesh;
} MapParts;

/* With no colours yet. Without clusters, all items are in one. */
MapParts *map_parts_new (SmapDataset *data, SmapScene *scene);
void map_parts_free (MapParts *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (MapParts, map_parts_free)

/* Finds the land and, as the layouts do, the colours. With @corridors each country is one piece. */
gboolean map_parts_survey (MapParts *self, gboolean corridors, SmapJob *job, GError **error);

/* After the survey: "sea", "coast" and each "country". Returns the countries as a new array. */
SmapMark **map_parts_add_land (MapParts *self);

/* The strongest @most links between items that are shown, strongest first, as SmapLink. */
GArray *map_parts_choose_links (const MapParts *self, guint most);
void map_parts_add_links (MapParts *self, const GArray *links);

/* Each "item", as a disc whose area follows its weight and that has no records. Returns the discs
 * as a new array, with NULL for hidden items. */
SmapMark **map_parts_add_discs (MapParts *self);

/* Each "label", if there are label boxes. */
void map_parts_add_labels (MapParts *self);
