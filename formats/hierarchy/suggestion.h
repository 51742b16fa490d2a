/* Hierarchies for a reader who has not chosen one. Both return an array from levels_new(), which is
 * empty where nothing suits. */
#pragma once

#include "notation.h"

/* FanLens's suggestion: up to three nominal columns, by ascending number of values. */
GPtrArray *levels_suggest (SmapTable *records);

/* What an empty `hierarchy` stands for: links that are a tree, a column named `parent`, a map's
 * clusters, the units that award grants, or else the suggestion. */
GPtrArray *levels_choose (SmapDataset *data);

/* The number of different values in @column, or @limit if there are more. */
guint count_different_values (SmapColumn *column, guint limit);
