/* The records as a tree, with a size and a colour value each. It is built once for a step; tally.h
 * then sums it for each state of the view.
 *
 * Nodes are numbers: the root, then groups, then records. Every record is a leaf, under the group
 * of the last level. If that level names the records one by one (nine in ten are alone in their
 * group, as with `id`), a record that is alone takes the place and the name of its group. So
 * `program,state` and `program,state,id` are both program > state > award.
 *
 * In a tree of records (@parent, @links), one that has children is a group. It also has a leaf for
 * itself, which has no size if records are counted or if its amount is the sum of its children's.
 */
#pragma once

#include <smap.h>

#define HIERARCHY_ROOT 0U
#define NO_NODE G_MAXUINT

/* For a table of parameters whose struct has the fields `char *hierarchy, *size, *colour`. */
#define HIERARCHY_PARAM(Params)                                                                    \
  SMAP_STRING (Params, hierarchy,                                                                  \
               "The levels, such as state,amount[5 quantiles], or @parent[COLUMN], @links or "     \
               "@clusters; empty to have them chosen",                                             \
               .format = "hierarchy")
#define SIZE_PARAM(Params)                                                                         \
  SMAP_COLUMN (Params, size,                                                                       \
               "The amounts to add up, or count to count records; empty for a column that is "     \
               "named like an amount")
#define COLOUR_PARAM(Params)                                                                       \
  SMAP_COLUMN (Params, colour, "The quantity or category to colour by; empty to colour by branch")

typedef struct Hierarchy Hierarchy;

/* Builds it, or recalls it from the job, which owns it. The three texts are the parameters, and any
 * may be NULL. A step can have several hierarchies. */
Hierarchy *hierarchy_get (SmapDataset *data, const char *levels, const char *size,
                          const char *colour, SmapJob *job, GError **error);

/* For a layout with its own way to choose: @levels, or if that is NULL what @choose gives, as text
 * that the job remembers. */
const char *hierarchy_levels_or (SmapDataset *data, const char *levels,
                                 GPtrArray *(*choose) (SmapDataset *data), SmapJob *job);

/* "directorate › division › program", also where the levels were chosen; "" if there are none. */
const char *hierarchy_description (const Hierarchy *self);

/* Whether it is a tree of records, and not groups of them. */
gboolean hierarchy_is_tree (const Hierarchy *self);

/* The number of levels that were named; for a tree of records, its greatest depth. */
guint hierarchy_n_levels (const Hierarchy *self);

/* The greatest depth of any node: hierarchy_n_levels(), or one more for the records. */
guint hierarchy_height (const Hierarchy *self);

/* What the nodes at @depth (from 1) are: a column's name, "cluster", "record" or "level 2". */
const char *hierarchy_level_name (const Hierarchy *self, guint depth);

/* Whether the nodes at @depth have an order of their own, as ranges and years do. */
gboolean hierarchy_level_is_ordered (const Hierarchy *self, guint depth);

/* NULL where records are counted, and where there is no colour column. */
SmapColumn *hierarchy_size_column (const Hierarchy *self);
SmapColumn *hierarchy_colour_column (const Hierarchy *self);

/* The row of a record's node; NO_NODE for a group. */
guint hierarchy_row (const Hierarchy *self, guint node);

/* NO_NODE for the root, whose depth is 0. */
guint hierarchy_parent (const Hierarchy *self, guint node);
guint hierarchy_depth (const Hierarchy *self, guint node);

/* Children come in the hierarchy's own order: names by the alphabet, numbers and ranges rising, the
 * missing last; groups before records. */
guint hierarchy_n_children (const Hierarchy *self, guint node);
guint hierarchy_child (const Hierarchy *self, guint node, guint index);

/* Whether this is the group of the records that have no value at its level. */
gboolean hierarchy_is_missing (const Hierarchy *self, guint node);

/* New text for the reader: "MPS", "(no state)", a record's title; "All" for the root. */
char *hierarchy_label (const Hierarchy *self, guint node);

/* As new text, a path such as "MPS/DMS/2001234", in which % / and # are escaped as in a URL. The
 * root is "/", and no other node's id begins with that: a layout's other marks can. */
char *hierarchy_id (const Hierarchy *self, guint node);

/* The same, faster, from the id of the node's parent. */
char *hierarchy_child_id (const Hierarchy *self, const char *parent_id, guint node);

/* NO_NODE if there is none. */
guint hierarchy_find (const Hierarchy *self, const char *id);

/* The node of the view's focus: the root if it has none or, with a warning, an unknown one. */
guint hierarchy_focus (const Hierarchy *self, SmapJob *job);

/* Every record under @node, whatever is filtered. */
const guint *hierarchy_rows (const Hierarchy *self, guint node, guint *n_rows);

/* For a layout's `locate`: the same as a new set, or NULL for NO_NODE. */
SmapRecordSet *hierarchy_locate (const Hierarchy *self, guint node);
