#pragma once

#include "coding.h"
#include "colouring.h"

/* Groups are numbered breadth first. A record's node is the number of groups plus its position in
 * `rows`, where those of each group lie together: its own, then those of its child groups. */
typedef struct {
  guint parent, depth;
  guint first_child, n_children; /* of groups */
  guint first, n_own, n_rows;    /* positions */
  guint row;                     /* the record that it is, or one from which it has its name */
  guint branch;
} Group;

struct Hierarchy {
  SmapTable *records;
  SmapColumn *size, *colour, *titles, *keys;
  gboolean is_tree;
  GPtrArray *levels;      /* of Coding; empty for a tree of records */
  GPtrArray *level_names; /* for each depth from 1 */
  char *description;
  guint n_levels, height;

  GArray *groups;
  guint *owners;       /* by row: the group that holds it directly */
  guint8 *repeats_key; /* by row */
  guint *rows;         /* by position, like all the next */
  double *sizes, *quantities;
  guint *category_codes;
  guint8 *is_structure; /* in a tree: a group's own leaf, which is not meant to have a size */
  guint8 *lacks_level;  /* by position: it has no value at some level */
  char *gappy_levels;   /* the names of those levels, as in "state or no county" */
  double whole_size;

  GArray *sorted_quantities;
  Coding *categories;

  GMutex lock;
  Tally *last_tally;
};

struct Tally {
  const Hierarchy *hierarchy;
  SmapRecordSet *filter, *selection;
  Sums *groups;
  guint8 *is_shown; /* by position */
  guint *rows;      /* those that pass the filter, in the hierarchy's order */
  guint *firsts;    /* by group: where its own begin in them */
};

static inline Group *
hierarchy_group (const Hierarchy *self, guint node)
{
  return &g_array_index (self->groups, Group, node);
}

/* Each adds the groups under the root and sets `owners`. It returns the rows in the order that
 * sibling records are to have. */
guint *hierarchy_group_by_levels (Hierarchy *self);
guint *hierarchy_group_by_parents (Hierarchy *self, const guint *parents);

void hierarchy_read_colours (Hierarchy *self);
