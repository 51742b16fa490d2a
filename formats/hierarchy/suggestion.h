/* Hierarchies for a reader who has not chosen one. They return an array from levels_new(), which is
 * empty where nothing suits. */
#pragma once

#include "notation.h"

/* FanLens's suggestion: up to three nominal columns, by ascending number of values. */
GPtrArray *levels_suggest (SmapTable *records);

/* What an empty `hierarchy` stands for: links that are a tree, a column named `parent`, a map's
 * clusters, the units that award grants, papers' years and sources, or else the suggestion. */
GPtrArray *levels_choose (SmapDataset *data);

/* That choice without the year, for a figure that has time as an axis. */
GPtrArray *levels_choose_timeless (SmapDataset *data);

/* Two to show side by side. The first is that choice without the columns of places. The second is
 * places; else other nominal columns; else the first with its last level on top. */
GPtrArray *levels_choose_subjects (SmapDataset *data);
GPtrArray *levels_choose_places (SmapDataset *data);

/* Whether @word, in lower case, is one of the words of the column's name. */
gboolean column_is_called (SmapColumn *column, const char *word);

/* The number of different values in @column, or @limit if there are more. */
guint count_different_values (SmapColumn *column, guint limit);

/* The column of money or sizes that weighs the records unless another is named, or NULL. */
SmapColumn *column_suggest_size (SmapTable *records);
