/* The links that one view shows: its switches and range filters, and the lines that are left. */
#pragma once

#include "placing.h"

/* A range on one of a region's placement attributes. Both bounds belong to it. */
typedef struct {
  guint region;
  const Track *track;
  double low, high;
  gboolean is_incoming; /* it restricts the links that end in the region, not those that start */
} Filter;

/* One link, or all between the nodes of two glyphs. */
typedef struct {
  guint source, target; /* glyphs */
  guint pair, n_links;
  gboolean is_selected; /* an end of any of them is; or with no selection, matches the search */
  gboolean is_filtered; /* a filter has let it pass */
  gboolean ends_in_sight;
} Line;

typedef struct {
  gboolean is_on;
  guint n_links; /* between the records that the view shows */
  guint n_shown; /* of those, the ones that pass the switch and the filters */
} PairState;

typedef struct {
  PairState *pairs;
  GArray *filters; /* of Filter: those that are set */
  GArray *lines;   /* of Line, the most important last */
  guint n_links, n_shown;
  guint n_unplaced, n_unknown; /* with an end in no region; with one that the input lacks */
  guint n_undrawn;             /* in lines beyond the most that are drawn */
} Links;

/* Also offers the controls with the scene. */
Links *links_new (const Placing *placing, guint max_links);
void links_free (Links *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Links, links_free)

/* filters.c */

enum {
  BARRED_AS_SOURCE = 1 << 0,
  BARRED_AS_TARGET = 1 << 1,
  FILTERED_AS_SOURCE = 1 << 2,
  FILTERED_AS_TARGET = 1 << 3,
};

void links_read_controls (Links *self, const Placing *placing);

/* For each node, as a new array: the ends at which filters apply to its links, and bar them. */
guint8 *links_bar_nodes (const Links *self, const Grid *grid);
