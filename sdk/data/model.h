#pragma once

#include "matrix.h"
#include "table.h"

/* What a method learnt and can apply to new records, such as a SOM's grid or LDA's topics: named
 * tables and matrices, under a kind that says how to read them. */
SMAP_DECLARE_SHARED (SmapModel, smap_model)

/* Your own @kind is "PLUGIN:KIND". */
SmapModel *smap_model_new (const char *kind);
void smap_model_set_table (SmapModel *self, const char *name, SmapTable *table);
void smap_model_set_matrix (SmapModel *self, const char *name, SmapMatrix *matrix);

const char *smap_model_kind (SmapModel *self);

/**
 * smap_model_dup_names:
 *
 * Returns: (transfer full): the names of its tables and matrices, sorted
 */
char **smap_model_dup_names (SmapModel *self);

/**
 * smap_model_table:
 *
 * Returns: (transfer none) (nullable):
 */
SmapTable *smap_model_table (SmapModel *self, const char *name);

/**
 * smap_model_matrix:
 *
 * Returns: (transfer none) (nullable):
 */
SmapMatrix *smap_model_matrix (SmapModel *self, const char *name);
