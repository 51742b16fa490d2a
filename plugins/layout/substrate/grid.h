/* A substrate applied to a network: all that does not depend on the view. */
#pragma once

#include "substrate/attributes.h"
#include "substrate/membership.h"
#include "track.h"

/* The nodes that share a region and a slot on each axis. */
typedef struct {
  guint region, slots[N_AXES];
  guint begin, end; /* in the grid's `order` */
  char *id, *label;
} Cell;

/* The links from one region to another. Undirected ones have @from <= @to. */
typedef struct {
  guint from, to, n_links;
  char *id;
  SmapColour colour;
  gboolean starts_on;
} Pair;

typedef struct {
  guint source, target, pair;
} Link;

#define NO_PAIR G_MAXUINT /* for a link with an end in no region */

typedef struct {
  Substrate *substrate;
  NodeData *nodes;
  guint n_nodes, n_regions;
  Membership *members;
  SmapRecordSet *outside, *missing; /* nodes with such a value */
  SmapRecordSet *unknown;           /* those that only a link names */
  GPtrArray *all_tracks;
  Track *(*tracks)[N_AXES]; /* for each region; NULL for a free axis */
  double *diameters;        /* in the substrate's units */
  double size_range[2];     /* the values of the smallest and the largest nodes */
  char **ids;               /* of the nodes' marks */
  SmapColumn *labels;       /* may be NULL */

  guint *order, n_placed; /* the nodes that have a region: by cell, and the largest first */
  GArray *cells, *pairs;
  GArray *links; /* of Link, in the order of their sources */
  gboolean is_directed;
} Grid;

/* Takes @substrate and @nodes. @label, a column, may be NULL. */
Grid *grid_new (Substrate *substrate, NodeData *nodes, SmapDataset *data, const char *label,
                GError **error);
void grid_free (Grid *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Grid, grid_free)

static inline const Region *
grid_region (const Grid *self, guint index)
{
  return self->substrate->regions->pdata[index];
}

/* Each gives new text. */
char *grid_node_label (const Grid *self, guint node);
char *grid_region_id (const Grid *self, guint region);

/* cells.c */
void grid_find_cells (Grid *self);

/* The cells from @begin up to @end that lie behind a region's or a cell's mark. */
gboolean grid_find_mark (const Grid *self, const char *mark, guint *begin, guint *end);

/* pairs.c */
void grid_find_pairs (Grid *self);
