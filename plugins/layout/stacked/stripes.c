#include "stripes.h"
#include "order/comparators.h"

enum {
  FEW_STRIPES = 100,
  MOST_STRIPES = 1000,
};

/* The nodes with a size at @depth under @top, and any records above that depth, in drawing order.
 */
static GArray *
descend (const Tally *tally, guint top, guint depth)
{
  const Hierarchy *tree = tally_hierarchy (tally);
  GArray *nodes = g_array_new (FALSE, FALSE, sizeof (Child));
  g_array_append_vals (nodes, &(Child){ top, tally_sums (tally, top).size }, 1);
  for (guint level = hierarchy_depth (tree, top) + 1; level <= depth; level++) {
    g_autoptr (GArray) above = nodes;
    nodes = g_array_new (FALSE, FALSE, sizeof (Child));
    ChildOrder order =
        hierarchy_level_is_ordered (tree, level) ? CHILDREN_IN_ORDER : CHILDREN_BY_SIZE;
    for (guint i = 0; i < above->len; i++) {
      Child parent = g_array_index (above, Child, i);
      g_autoptr (GArray) children = tally_children (tally, parent.node, order);
      if (children->len > 0)
        g_array_append_vals (nodes, children->data, children->len);
      else
        g_array_append_val (nodes, parent);
    }
  }
  return nodes;
}

static guint
choose_depth (const Tally *tally, guint focus)
{
  const Hierarchy *tree = tally_hierarchy (tally);
  for (guint depth = 1; depth <= hierarchy_n_levels (tree); depth++)
    if (g_ascii_strcasecmp (hierarchy_level_name (tree, depth), "program") == 0)
      return depth;
  guint depth = hierarchy_depth (tree, focus) + 1;
  for (; depth < hierarchy_n_levels (tree); depth++) {
    g_autoptr (GArray) nodes = descend (tally, focus, depth + 1);
    if (nodes->len > FEW_STRIPES)
      break;
  }
  return depth;
}

/* Of the first nodes under @focus that have a sibling. */
static guint
depth_of_fork (const Tally *tally, guint focus)
{
  for (;;) {
    g_autoptr (GArray) children = tally_children (tally, focus, CHILDREN_IN_ORDER);
    if (children->len != 1)
      return hierarchy_depth (tally_hierarchy (tally), focus) + 1;
    focus = g_array_index (children, Child, 0).node;
  }
}

static double
least_own_size (const GArray *nodes)
{
  if (nodes->len <= MOST_STRIPES)
    return 0;
  g_autoptr (GArray) sizes = g_array_sized_new (FALSE, FALSE, sizeof (double), nodes->len);
  for (guint i = 0; i < nodes->len; i++)
    g_array_append_val (sizes, g_array_index (nodes, Child, i).size);
  g_array_sort (sizes, compare_doubles);
  return g_array_index (sizes, double, nodes->len - MOST_STRIPES + 1);
}

static void
add_records (Stripe *stripe, const Tally *tally, Child child)
{
  guint n_rows;
  const guint *rows = tally_rows (tally, child.node, &n_rows);
  if (!stripe->rows)
    stripe->rows = g_array_new (FALSE, FALSE, sizeof (guint));
  g_array_append_vals (stripe->rows, rows, n_rows);
  stripe->size += child.size;
  stripe->n_merged++;
}

static void
clear_stripe (gpointer data)
{
  Stripe *stripe = data;
  g_array_unref (stripe->rows);
  g_free (stripe->amounts);
  g_free (stripe->selected);
}

Stack *
stack_new (const Tally *tally, guint focus, guint depth)
{
  const Hierarchy *tree = tally_hierarchy (tally);
  guint fork = depth_of_fork (tally, focus);
  /* Another view may have narrowed the records to one program, which is then drawn by its parts. */
  depth = depth ? MAX (depth, hierarchy_depth (tree, focus) + 1)
                : MAX (choose_depth (tally, focus), fork);
  Stack *self = g_new (Stack, 1);
  *self = (Stack){ .tally = tally,
                   .focus = focus,
                   .depth = MIN (depth, hierarchy_height (tree)),
                   .stripes = g_array_new (FALSE, FALSE, sizeof (Stripe)) };
  g_array_set_clear_func (self->stripes, clear_stripe);
  g_autoptr (GArray) nodes = descend (tally, focus, self->depth);
  double least = least_own_size (nodes);
  guint n_ties = MOST_STRIPES - 1;
  for (guint i = 0; i < nodes->len && least > 0; i++)
    n_ties -= g_array_index (nodes, Child, i).size > least;

  Stripe rest = { NO_NODE, NO_NODE }, last = rest;
  for (guint i = 0; i < nodes->len; i++) {
    Child child = g_array_index (nodes, Child, i);
    if (child.size < least || (child.size == least && n_ties == 0)) {
      add_records (&rest, tally, child);
      continue;
    }
    n_ties -= child.size == least;
    guint group = child.node;
    while (hierarchy_depth (tree, group) > fork)
      group = hierarchy_parent (tree, group);
    last = (Stripe){ child.node, group, group == last.group ? last.rank + 1 : 0 };
    add_records (&last, tally, child);
    g_array_append_val (self->stripes, last);
  }
  if (rest.rows)
    g_array_append_val (self->stripes, rest);
  return self;
}

void
stack_free (Stack *self)
{
  g_array_unref (self->stripes);
  g_free (self);
}
