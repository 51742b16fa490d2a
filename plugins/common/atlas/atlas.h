/* What the three renderings of a map have in common. Each makes an Atlas, and calls the parts that
 * it wants. None of them moves an item. */
#pragma once

#include "common/territory/palette.h"
#include "page.h"

typedef struct {
  SmapMark *mark;
  guint cluster; /* whose colour it takes */
  SmapPoint centre;
  SmapSize size;
} PrintedName;

typedef struct {
  SmapDataset *data;
  SmapJob *job;
  SmapScene *scene;
  Page page;
  SmapItems *items;
  SmapLabels *labels;     /* NULL if there are no label boxes */
  SmapClusters *clusters; /* a single unnamed one if the dataset has none */
  const guint *membership;
  Settlement settlement; /* by the finest level of clusters */
  guint *groups;         /* the cluster that each of the settlement's lies in */
  SmapRandom terrain;    /* from which the mesh is made */
  Mesh *mesh;
  Palette *palette;
  gboolean has_countries; /* set by the layout that draws them */
  double *emphasis;       /* for each item, from 0 to 1: how far it is selected */
  GArray *lettered;       /* of SmapBox: where there is text */
  GArray *names;          /* of PrintedName */
} Atlas;

Atlas *atlas_new (SmapDataset *data, SmapJob *job, GError **error);
void atlas_free (Atlas *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Atlas, atlas_free)

/* Fits the land into the page's frame, whether it is drawn or not. */
void atlas_fit (Atlas *self);

/* The strongest @most links. */
void atlas_add_links (Atlas *self, guint most);

/* A mark for each item: a disc whose area follows its weight, shrunk by @scale (0 to hide it). */
void atlas_add_items (Atlas *self, double scale);

/* With label boxes: every label that does not overlap a heavier one, then the clusters' names where
 * there is room. Without: the names, then at most @most labels. */
void atlas_add_lettering (Atlas *self, guint most);

/* Adds the legend and the page, and returns a new reference to the scene. */
SmapScene *atlas_finish (Atlas *self, const char *method);

/* The parts of atlas_add_lettering(). The room is the factor by which a box of @size at @centre
 * could grow before it met an obstacle or the frame; the search stops once it is below @enough. */
void atlas_add_names (Atlas *self, SmapClusters *clusters);
double atlas_room_at (const Atlas *self, const GArray *obstacles, SmapPoint centre, SmapSize size,
                      double enough);

/* "item:ID" and "country:N", as new text. */
char *atlas_item_id (SmapItems *items, guint item);
char *atlas_country_id (guint cluster);

/* All items as a new array, the heaviest first. */
guint *items_by_weight (SmapItems *items);
