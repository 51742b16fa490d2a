/* All of a map that no view changes: its land, its colours, and what is slow to find out about its
 * items. It is worked out once, and remembered for every later drawing. */
#pragma once

#include "common/territory/palette.h"
#include "page.h"

typedef struct {
  char *text;
  guint cluster;
  gboolean is_finer; /* so it is the cluster of a province */
  SmapPoint centre;
  SmapSize size;
  double font_size;
} PlacedName;

typedef struct {
  SmapColour pastel, strong, ink;
} Tints;

typedef struct {
  SmapDataset *data;
  SmapItems *items;
  SmapLabels *labels;     /* NULL if there are no label boxes */
  SmapClusters *clusters; /* a single unnamed one if the dataset has none */
  const guint *membership;
  Settlement settlement; /* by the finest level of clusters */
  guint *groups;         /* the cluster that each of the settlement's lies in */
  guint *by_weight;      /* the items, the heaviest first */
  SmapMatrix *records;   /* a row for each cluster */
  Tints *tints;          /* for each cluster */
  Ground homes;          /* whose land each place is, before any corridor */
  SmapBox land;
  gboolean has_countries;
  SmapScene *outlines; /* the layout's own, if it has countries */

  /* Only while it is being made. */
  SmapRandom terrain;
  Mesh *mesh;
  Palette *palette;

  /* Found when they are first needed. */
  double usual_gap;
  SmapLink *links;
  GArray *names;      /* of PlacedName */
  SmapBox names_page; /* for which they were placed */
} Geography;

/* Turns the mesh into countries, and sets `outlines`. */
typedef gboolean (*Settle) (Geography *geography, gconstpointer params, SmapJob *job,
                            GError **error);

/* Borrowed from the job's memory. @settle is NULL for a map that draws no countries. */
Geography *geography_get (SmapDataset *data, Settle settle, gconstpointer params, SmapJob *job,
                          GError **error);

/* Fits the land, with any names that reach beyond it, into the frame of the scene's page. */
void geography_fit (Geography *self, SmapScene *scene);

/* The clusters' names on a scene that has been fitted. Among label boxes they are the same on any
 * page, as the land is shaped round them. */
const GArray *geography_names (Geography *self, SmapScene *scene);

/* naming.c: a new array of PlacedName, which keeps clear of the label boxes. */
GArray *place_names (const Geography *self, SmapScene *scene);

/* All items as a new array, the heaviest first. */
guint *items_by_weight (SmapItems *items);
