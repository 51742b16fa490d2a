/* What a hierarchy's colour column says of its nodes. Text is categories; numbers and dates are a
 * quantity, whose value for a node is in its Sums. */
#pragma once

#include "tally.h"

typedef enum {
  COLOUR_BY_BRANCH, /* there is no colour column */
  COLOUR_BY_QUANTITY,
  COLOUR_BY_CATEGORY,
} Colouring;

#define NO_CATEGORY G_MAXUINT

Colouring hierarchy_colouring (const Hierarchy *self);

/* A scale that follows the distribution: the share, from 0 to 1, of the records whose quantity is
 * below @value (equal ones count half); and the quantity at such a share. NaN gives NaN. */
double hierarchy_rank_of (const Hierarchy *self, double value);
double hierarchy_quantile (const Hierarchy *self, double share);

/* Categories are numbered by falling size over all records, so no filter changes their colours. */
guint hierarchy_n_categories (const Hierarchy *self);
const char *hierarchy_category_name (const Hierarchy *self, guint category);

/* The category that has most of the node's size, or NO_CATEGORY; and, unless @share is NULL, how
 * much of it. O(records under the node). */
guint tally_category (const Tally *self, guint node, double *share);
guint tally_category_of_all (const Tally *self, const guint *nodes, guint n_nodes, double *share);

/* A group's place among its sibling groups, by falling size over all records: an index for its hue
 * that no filter changes. For a record, its place among its sibling records. */
guint hierarchy_branch (const Hierarchy *self, guint node);
