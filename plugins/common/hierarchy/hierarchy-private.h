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

/* What a record lacks. In a tree, a group's own leaf is not meant to have a size, and lacks none.
 */
typedef enum {
  GAP_NEGATIVE = 1 << 0,
  GAP_ZERO = 1 << 1,
  GAP_MISSING = 1 << 2,
  GAP_UNGROUPED = 1 << 3,
} Gap;

/* Exact, and without a branch: the signs of amounts follow no pattern that a processor could guess.
 */
static inline double
positive_part (double size)
{
  return 0.5 * size + 0.5 * fabs (size);
}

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
  guint *key_suffixes; /* by row: N for the Nth with its key, but 0 where the key alone will do */
  guint *rows;         /* by position, like all the next */
  double *sizes;       /* 0 where there is none */
  double *quantities;
  guint *category_codes;
  guint8 *gaps;       /* of Gap */
  char *gappy_levels; /* the names of the levels that some lack, as in "state or no county" */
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
  guint8 *is_shown, *is_selected; /* by position */
  guint *rows;                    /* those that pass the filter, in the hierarchy's order */
  guint *firsts;                  /* by group: where its own begin in them */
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
