/* What the three renderings of a map have in common. Each makes an Atlas for its view, and calls
 * the parts that it wants. None of them moves an item. */
#pragma once

#include "geography.h"

typedef struct {
  SmapDataset *data;
  SmapJob *job;
  SmapView *view;
  Geography *geography;
  SmapScene *scene;
  Page page;
  double zoom; /* the camera's, where the scene follows that */

  /* For each item. The first three are from 0 to 1. */
  double *shown;        /* the share of its records that the filter leaves; 0 hides it */
  double *emphasis;     /* how far it is selected; 1 if nothing is */
  double *match;        /* how well it matches the search; 1 if there is none */
  gboolean *is_put_off; /* its label waits for a closer view */
} Atlas;

/* With the land fitted into the page's frame. See geography_get() for @settle. */
Atlas *atlas_new (SmapDataset *data, Settle settle, gconstpointer params, SmapJob *job,
                  GError **error);
void atlas_free (Atlas *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Atlas, atlas_free)

/* The strongest @most links. */
void atlas_add_links (Atlas *self, guint most);

/* A mark for each item: a disc whose area follows its weight, shrunk by @scale (0 to hide it). */
void atlas_add_items (Atlas *self, double scale);

/* With label boxes: every label that does not overlap a heavier one, then the clusters' names where
 * there is room. Without: the names, then at most @most labels. */
void atlas_add_lettering (Atlas *self, guint most);

/* Makes @mark stand for a cluster and those of its records that are shown. */
void atlas_describe_cluster (const Atlas *self, guint cluster, SmapMark *mark);

/* Adds the legend and the page, and returns a new reference to the scene. */
SmapScene *atlas_finish (Atlas *self, const char *method);

/* For a layout's definition. */
SmapRecordSet *atlas_locate (SmapDataset *data, const char *mark, gconstpointer params,
                             SmapJob *job, GError **error);

/* Gives @mark those of @records that are shown, and returns how many they are. */
guint atlas_set_records (const Atlas *self, SmapMark *mark, SmapRow records);

/* "item:ID" and "country:N", as new text. Where there are no countries, a cluster's mark is its
 * entry in the legend, "cluster:N". */
char *atlas_item_id (SmapItems *items, guint item);
char *atlas_country_id (guint cluster);
char *atlas_cluster_id (const Atlas *self, guint cluster);

/* lettering.c, for legible.c. @style has the font and its size. */
void atlas_print_label (Atlas *self, guint item, SmapPoint centre, const char *text,
                        SmapStyle style);
void atlas_print_name (Atlas *self, const PlacedName *name);
gboolean atlas_shows_name (const Atlas *self, const PlacedName *name);

/* The items that are shown, as a new array: the selected and the matching first, and else by
 * weight. */
GArray *atlas_rank_items (const Atlas *self);

/* legible.c. If some label boxes are too small to read, and the view asks for it, prints what has
 * room at a size that can be read, and returns TRUE. */
gboolean atlas_add_legible_labels (Atlas *self);
