/* Overlapping boxes, by joining a tree of boxes with itself (Brinkhoff, Kriegel and Seeger 1993):
 * about O(n log n), plus the pairs found. */

#include "overlaps.h"

#include "box-tree.h"

typedef struct {
  const PlaneBoxTree *tree;
  const SmapPoint *centres;
  const SmapSize *sizes;
  GArray *pairs;
  guint64 count;
} Join;

/* The tree's edges are rounded, so boxes that meet there are only candidates. */
static inline gboolean
meet (const SmapBox *a, const SmapBox *b)
{
  return (a->left <= b->right) & (b->left <= a->right) & (a->top <= b->bottom) &
         (b->top <= a->bottom);
}

static inline gboolean
overlap (const Join *join, PlanePair pair)
{
  SmapPoint a = join->centres[pair.a], b = join->centres[pair.b];
  SmapSize one = join->sizes[pair.a], other = join->sizes[pair.b];
  return fabs (a.x - b.x) < (one.width + other.width) / 2 &&
         fabs (a.y - b.y) < (one.height + other.height) / 2;
}

static void
join_leaves (Join *join, const PlaneNode *a, const PlaneNode *b)
{
  const PlaneEntry *entries = join->tree->entries;
  for (guint i = a->begin; i < a->end; i++) {
    if (!meet (&entries[i].box, &b->box))
      continue;
    for (guint j = a == b ? i + 1 : b->begin; j < b->end; j++) {
      if (!meet (&entries[i].box, &entries[j].box))
        continue;
      PlanePair pair = plane_pair (entries[i].item, entries[j].item);
      if (!overlap (join, pair))
        continue;
      join->count++;
      if (join->pairs)
        g_array_append_val (join->pairs, pair);
    }
  }
}

static void
join_nodes (Join *join, gsize one, gsize other)
{
  const PlaneNode *a = &join->tree->nodes[one], *b = &join->tree->nodes[other];
  if (!meet (&a->box, &b->box))
    return;
  if (plane_node_is_leaf (a) && plane_node_is_leaf (b)) {
    join_leaves (join, a, b);
  } else if (a == b) {
    join_nodes (join, 2 * one, 2 * one);
    join_nodes (join, 2 * one, 2 * one + 1);
    join_nodes (join, 2 * one + 1, 2 * one + 1);
  } else if (a->end - a->begin > b->end - b->begin) {
    join_nodes (join, 2 * one, other);
    join_nodes (join, 2 * one + 1, other);
  } else {
    join_nodes (join, one, 2 * other);
    join_nodes (join, one, 2 * other + 1);
  }
}

static guint64
find_overlaps (const SmapPoint *centres, const SmapSize *sizes, guint length, GArray *pairs)
{
  g_autoptr (PlaneBoxTree) tree = plane_box_tree_new (centres, sizes, length);
  Join join = { tree, centres, sizes, pairs, 0 };
  join_nodes (&join, 1, 1);
  return join.count;
}

GArray *
plane_overlapping_pairs (const SmapPoint *centres, const SmapSize *sizes, guint length)
{
  GArray *pairs = g_array_new (FALSE, FALSE, sizeof (PlanePair));
  find_overlaps (centres, sizes, length, pairs);
  return pairs;
}

guint64
plane_count_overlaps (const SmapPoint *centres, const SmapSize *sizes, guint length)
{
  return find_overlaps (centres, sizes, length, NULL);
}
