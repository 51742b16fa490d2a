/* A hierarchy summed over the records that a view shows. O(records), and no work at all while the
 * filter and the selection stay the same.
 *
 * Only positive amounts have a size. Negative ones are not set against them, which would shrink or
 * hide the others unseen: they are summed apart, and tally_footnote() reports them. */
#pragma once

#include "hierarchy.h"

typedef struct {
  double size;
  double selected; /* the part of the size that is in the selection; NaN if there is none */
  double negative; /* the sum of the negative amounts */
  guint n_records; /* that pass the filter, with or without a size */
  guint n_selected, n_zero, n_negative, n_missing;
  guint n_ungrouped; /* that have no value at some level */

  /* Of a colour column of numbers; NaN if there are none. */
  double mean, mean_of_children;
} Sums;

typedef struct {
  guint node;
  double size;
} Child;

typedef enum {
  CHILDREN_IN_ORDER,
  CHILDREN_BY_SIZE, /* the largest first */
} ChildOrder;

typedef struct Tally Tally;

/* A new reference, good as long as @hierarchy is. Either set may be NULL. */
Tally *tally_new (Hierarchy *hierarchy, SmapRecordSet *filter, SmapRecordSet *selection);
void tally_unref (Tally *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Tally, tally_unref)

const Hierarchy *tally_hierarchy (const Tally *self);
Sums tally_sums (const Tally *self, guint node);

/* Only the size, for less. */
double tally_size (const Tally *self, guint node);

/* A new array of Child: those that have a size. */
GArray *tally_children (const Tally *self, guint node, ChildOrder order);

/* The records under @node that pass the filter. */
const guint *tally_rows (const Tally *self, guint node, guint *n_rows);

/* The size of all records, whatever the filter. */
double tally_whole_size (const Tally *self);

/* Gives @mark the node's label, size, records and selected part, and a note of its colour value and
 * of what has no size. */
void tally_describe (const Tally *self, guint node, SmapMark *mark);

/* New text such as "Not drawn, for want of a positive amount: 3 negative (total -1,200), 30 zero.
 * 12 records have no state.", or NULL if every record under @node has a size and all its levels. */
char *tally_footnote (const Tally *self, guint node);
