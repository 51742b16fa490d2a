/* The notation of a layout's `hierarchy` parameter: its levels from the top, with commas between.
 *
 *   state                          a group for each value of a column
 *   "Cost, net [USD]"              a name with any of , [ ] " or a leading @; "" is one quote
 *   amount[1e5, 1e6]               ranges that hold their lower edge, named after their edges
 *   start[2000-01-01, 2010-01-01]  the same for dates
 *   PPG[poor <= 5 < low <= 10 < good]  named ranges that hold their upper edge
 *   age[child < 18 <= adult]       named ranges that hold their lower edge
 *   amount[5 quantiles]            automatic ranges; also [5 equal-width]
 *   @clusters                      the clusters of a map
 *
 * Or, on its own, a tree whose nodes are the records:
 *
 *   @parent[boss]                  `boss` holds the `id` of each record's parent
 *   @parent[boss, name]            or its `name`
 *   @links                         the input's links, whichever way they point
 */
#pragma once

#include "binning/bins.h"

typedef enum {
  LEVEL_VALUES,
  LEVEL_RANGES,
  LEVEL_QUANTILES,
  LEVEL_EQUAL_WIDTH,
  LEVEL_CLUSTERS,
  LEVEL_PARENT,
  LEVEL_LINKS,
} LevelKind;

typedef struct {
  LevelKind kind;
  char *column; /* NULL for clusters and links */
  char *key;    /* the column that a parent is named by; NULL for the records' ids */
  guint count;  /* of automatic ranges */

  /* For LEVEL_RANGES. */
  GArray *edges;    /* of double, rising */
  GPtrArray *names; /* of text: empty, or one more than the edges. "" stands for the edges. */
  gboolean holds_upper, has_dates;
} Level;

/* @column is copied. The two arrays start empty. */
Level *level_new (LevelKind kind, const char *column);
void level_free (Level *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Level, level_free)

/* The ranges into which a level of any of the three kinds cuts @column. */
Bins *level_cut (const Level *self, SmapColumn *column, GError **error);

/* As new text: the name that the level gives to that range, else its edges. */
char *level_range_name (const Level *self, const Bins *bins, guint bin);

/* An empty array that owns its Levels. */
GPtrArray *levels_new (void);

/* NULL and "" have no levels. */
GPtrArray *levels_parse (const char *text, GError **error);

/* New text that levels_parse() reads back. */
char *levels_write (const GPtrArray *levels);
