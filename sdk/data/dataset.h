#pragma once

#include "../scene/scene.h"
#include "clusters.h"
#include "items.h"
#include "labels.h"
#include "network.h"
#include "positions.h"
#include "terms.h"

/**
 * SmapParts:
 *
 * What a dataset can hold, and so what a plugin can need or add.
 */
typedef enum {
  SMAP_RECORDS = 1 << 0,
  SMAP_TERMS = 1 << 1,
  SMAP_ITEMS = 1 << 2,
  SMAP_FEATURES = 1 << 3,
  SMAP_LABELS = 1 << 4,
  SMAP_NETWORK = 1 << 5,
  SMAP_POSITIONS = 1 << 6,
  SMAP_CLUSTERS = 1 << 7,
  SMAP_SCENE = 1 << 8,
} SmapParts;

/* All that the steps so far have made. It never changes: each `with` function returns a new
 * dataset (transfer full) that shares the other parts. Each accessor lends its part (transfer
 * none), or returns NULL; a plugin is only run with the parts that it declares it needs. New
 * records, terms or items drop what was made from the old ones. */
SMAP_DECLARE_SHARED (SmapDataset, smap_dataset)

/* For the same rows with other columns: the links are kept. */
SmapDataset *smap_dataset_with_records (SmapDataset *self, SmapTable *records);

/**
 * smap_dataset_replace:
 * @links: (nullable):
 *
 * Returns: (transfer full): other records and links, with only the notes kept
 */
SmapDataset *smap_dataset_replace (SmapDataset *self, SmapTable *records, SmapNetwork *links);

/**
 * smap_dataset_take_records:
 * @rows: (array length=n_rows): without repeats
 *
 * Returns: (transfer full): those records, and the links among them
 */
SmapDataset *smap_dataset_take_records (SmapDataset *self, const guint *rows, guint n_rows);

SmapDataset *smap_dataset_with_terms (SmapDataset *self, SmapTerms *terms);
SmapDataset *smap_dataset_with_items (SmapDataset *self, SmapItems *items);
SmapDataset *smap_dataset_with_labels (SmapDataset *self, SmapLabels *labels);
SmapDataset *smap_dataset_with_network (SmapDataset *self, SmapNetwork *network);
SmapDataset *smap_dataset_with_positions (SmapDataset *self, SmapPositions *positions);
SmapDataset *smap_dataset_with_clusters (SmapDataset *self, SmapClusters *clusters);

/* Notes are words about the data, which every later dataset keeps. The host sets "title", "source"
 * (the inputs), "methods" (the plugins so far), and any "filter". For layouts, overlays and
 * exporters it also sets any "selection" and "shown" (in words), "search", and "link" (a URL
 * template). A step that sets positions or boxes can tell the layouts how to treat them, by
 * "base-map" (the name of the map that the positions are from) and "given-boxes" (they are the
 * input's own, not those of text). Only these keys are stable, and their wording is not;
 * your own are "PLUGIN:KEY". A flag is on if it is there. NULL @text removes the note. */
SmapDataset *smap_dataset_with_note (SmapDataset *self, const char *key, const char *text);

SmapTable *smap_dataset_records (SmapDataset *self);
SmapNetwork *smap_dataset_links (SmapDataset *self);
SmapTerms *smap_dataset_terms (SmapDataset *self);
SmapItems *smap_dataset_items (SmapDataset *self);
SmapMatrix *smap_dataset_features (SmapDataset *self);
SmapLabels *smap_dataset_labels (SmapDataset *self);
SmapNetwork *smap_dataset_network (SmapDataset *self);
SmapPositions *smap_dataset_positions (SmapDataset *self);
SmapClusters *smap_dataset_clusters (SmapDataset *self);
const char *smap_dataset_note (SmapDataset *self, const char *key);

/* The last scene: the one that an overlay or metric works on. */
SmapScene *smap_dataset_scene (SmapDataset *self);
guint smap_dataset_n_scenes (SmapDataset *self);
SmapScene *smap_dataset_nth_scene (SmapDataset *self, guint index);
