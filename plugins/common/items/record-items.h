/* Items that are the records themselves: documents and nodes. */
#pragma once

#include <smap.h>

/* A table with the columns `id` and `label`. An id is the record's own, else its row number; one
 * that is already taken gets "#2", "#3" and so on, with a warning. A label comes from
 * @label_column, or if that is NULL from the first of @usual_labels that the records have. */
SmapTable *record_items_table (SmapTable *records, const char *label_column,
                               const char *const *usual_labels, SmapJob *job, GError **error);

/* The named column, borrowed, or an error if it is absent or holds text. */
SmapColumn *require_number_column (SmapTable *records, const char *name, GError **error);

/* Adds `weight`: the named column of the records, else @otherwise, else 1. */
gboolean record_items_add_weight (SmapTable *table, SmapTable *records, const char *weight_column,
                                  const double *otherwise, SmapJob *job, GError **error);

/* The dataset with an item for each row of @table, standing for the record of that row. */
SmapDataset *dataset_with_record_items (SmapDataset *data, SmapItemKind kind, SmapTable *table,
                                        SmapMatrix *features, SmapColumn *feature_names);
