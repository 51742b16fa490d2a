#pragma once

#include "model.h"

typedef enum {
  SMAP_ITEMS_TERMS,
  SMAP_ITEMS_DOCUMENTS,
  SMAP_ITEMS_TOPICS,
  SMAP_ITEMS_NODES,
} SmapItemKind;

/* The things to be mapped. */
SMAP_DECLARE_SHARED (SmapItems, smap_items)

/**
 * smap_items_new:
 * @table: a row an item, with the text columns `id` (unique) and `label` and the number column
 *   `weight`. Further columns go to items.csv.
 * @occurrences: items by records: how often, or how much, each record holds each item
 */
SmapItems *smap_items_new (SmapItemKind kind, SmapTable *table, SmapMatrix *occurrences);

/**
 * smap_items_set_features:
 * @features: a vector for each item
 * @names: (nullable): what each dimension is, such as a term's key, so that a model that was
 *   trained on them can be applied to other records
 */
void smap_items_set_features (SmapItems *self, SmapMatrix *features, SmapColumn *names);
void smap_items_set_model (SmapItems *self, SmapModel *model);

SmapItemKind smap_items_kind (SmapItems *self);
guint smap_items_length (SmapItems *self);
const char *smap_items_id (SmapItems *self, guint item);

/* The id where the item has no label. */
const char *smap_items_label (SmapItems *self, guint item);

/* Never negative; 0 where it is missing. */
double smap_items_weight (SmapItems *self, guint item);

/**
 * smap_items_table:
 *
 * Returns: (transfer none):
 */
SmapTable *smap_items_table (SmapItems *self);

/**
 * smap_items_occurrences:
 *
 * Returns: (transfer none): items by records
 */
SmapMatrix *smap_items_occurrences (SmapItems *self);

/**
 * smap_items_features:
 *
 * Returns: (transfer none) (nullable):
 */
SmapMatrix *smap_items_features (SmapItems *self);

/**
 * smap_items_feature_names:
 *
 * Returns: (transfer none) (nullable):
 */
SmapColumn *smap_items_feature_names (SmapItems *self);

/**
 * smap_items_model:
 *
 * Returns: (transfer none) (nullable):
 */
SmapModel *smap_items_model (SmapItems *self);
