/* Groups by one attribute and places by one or two others. Every region gets the same axes, and
 * they are stacked so that those align, in the order that makes the links shortest.
 *
 * O(c n log n + m) for c attributes, n nodes and m links. */
#include "proposal.h"

#include "membership.h"

enum {
  GAP = 10,
  MOST_STACKED = 6,
  FEW_NODES = 200,
  MOST_SIZED = 5000,
  X_BINS = 26,
  Y_BINS = 30, /* in all the regions of one stack */
};

const char *const steering_names[] = { "group", "x", "y", "size", NULL };

/* @between counts the links from each region to each; @order lists the regions from the top. */
static double
link_length (const guint *between, const guint *order, guint n_regions)
{
  double length = 0;
  for (guint a = 0; a < n_regions; a++)
    for (guint b = 0; b < n_regions; b++)
      length += between[order[a] * n_regions + order[b]] * fabs ((double) a - b);
  return length;
}

static void
swap (guint *order, guint a, guint b)
{
  guint kept = order[a];
  order[a] = order[b];
  order[b] = kept;
}

/* Swaps regions for as long as that shortens the links. */
static void
shorten_links (const NodeData *nodes, const Membership *members, guint *order, guint n_regions)
{
  guint between[MOST_STACKED * MOST_STACKED] = { 0 }, n_links;
  const SmapLink *links = smap_network_links (nodes->links, &n_links);
  for (guint i = 0; i < n_links; i++) {
    guint from = members->regions[links[i].source], to = members->regions[links[i].target];
    if (from != NO_REGION && to != NO_REGION)
      between[from * n_regions + to]++;
  }
  for (double before = INFINITY, least;
       (least = link_length (between, order, n_regions)) < before;) {
    before = least;
    for (guint a = 0; a < n_regions; a++)
      for (guint b = a + 1; b < n_regions; b++) {
        swap (order, a, b);
        double length = link_length (between, order, n_regions);
        if (length < least)
          least = length;
        else
          swap (order, a, b);
      }
  }
}

static guint
count_columns (guint n_regions)
{
  return n_regions <= MOST_STACKED ? 1 : n_regions <= 12 ? 2 : n_regions <= 18 ? 3 : 4;
}

/* In a single stack with a free y axis, fuller regions are higher. */
static void
arrange (Substrate *substrate, const guint *order, const double *heights)
{
  guint n_regions = substrate->regions->len, n_columns = count_columns (n_regions);
  guint n_rows = MAX ((n_regions + n_columns - 1) / n_columns, 1);
  double total = 0, above = 0, width = (substrate->size.width + GAP) / n_columns;
  for (guint row = 0; row < n_rows; row++)
    total += heights[order[row]];
  double unit = (substrate->size.height + GAP) / total;
  for (guint i = 0; i < n_regions; i++) {
    guint column = i / n_rows;
    above = i % n_rows ? above : 0;
    double below = above + heights[order[i]];
    ((Region *) substrate->regions->pdata[order[i]])->box =
        (SmapBox){ round (column * width), round (above * unit), round ((column + 1) * width) - GAP,
                   round (below * unit) - GAP };
    above = below;
  }
}

static gboolean
place_regions (Substrate *substrate, const NodeData *nodes, gboolean is_ordered, GError **error)
{
  g_autoptr (Membership) members = membership_new (substrate, nodes->attributes, error);
  if (!members)
    return FALSE;
  guint n_regions = substrate->regions->len, n_nodes = smap_table_n_rows (nodes->attributes);
  g_autofree guint *order = g_new0 (guint, n_regions);
  g_autofree double *heights = g_new0 (double, n_regions);
  for (guint node = 0; node < n_nodes; node++)
    if (members->regions[node] != NO_REGION)
      heights[members->regions[node]] += 1.0 / n_nodes;
  gboolean is_stack = n_regions <= MOST_STACKED;
  gboolean has_y = ((Region *) substrate->regions->pdata[0])->axes[AXIS_Y].attribute != NULL;
  for (guint i = 0; i < n_regions; i++) {
    order[i] = i;
    heights[i] = is_stack && !has_y ? 0.2 + heights[i] : 1;
  }
  if (is_stack && !is_ordered)
    shorten_links (nodes, members, order, n_regions);
  arrange (substrate, order, heights);
  return TRUE;
}

static void
give_axes (Substrate *substrate, SmapColumn *x, SmapColumn *y)
{
  guint n_regions = substrate->regions->len, n_columns = count_columns (n_regions);
  guint n_rows = (n_regions + n_columns - 1) / n_columns;
  Region *first = substrate->regions->pdata[0];
  if (x)
    propose_axis (first->axes + AXIS_X, x, MAX (8, X_BINS / n_columns));
  if (y)
    propose_axis (first->axes + AXIS_Y, y, CLAMP (Y_BINS / n_rows, 4, 12));
  for (guint i = 0; i < n_regions; i++) {
    Region *region = substrate->regions->pdata[i];
    axis_assign (region->axes + AXIS_X, first->axes + AXIS_X);
    axis_assign (region->axes + AXIS_Y, first->axes + AXIS_Y);
    region->jittered = !x != !y;
  }
}

/* As in the paper's legal cases, how often a node is cited; unless metanodes would hide that. */
static SmapColumn *
propose_size (const NodeData *nodes)
{
  SmapColumn *cited = smap_table_find (nodes->attributes, "links_in");
  return cited && smap_column_type (cited) != SMAP_COLUMN_TEXT &&
                 smap_column_length (cited) <= MOST_SIZED
             ? cited
             : NULL;
}

static void
give_size (Substrate *substrate, const NodeData *nodes, SmapColumn *column)
{
  gboolean are_few = smap_table_n_rows (nodes->attributes) <= FEW_NODES;
  NodeSize *size = &substrate->node_size;
  size->diameter = are_few ? 11 : 7;
  if (!column)
    return;
  size->attribute = g_strdup (smap_column_name (column));
  size->diameter = are_few ? 8 : 4;
  size->largest = are_few ? 18 : 15;
}

static gboolean
find_chosen (const NodeData *nodes, const char *name, SmapColumn **column, GError **error)
{
  *column = name ? smap_table_require (nodes->attributes, name, error) : NULL;
  return *column || !name;
}

Substrate *
substrate_propose (const NodeData *nodes, const Steering *steering, GError **error)
{
  SmapColumn *group, *x, *y, *size;
  if (!find_chosen (nodes, steering->group, &group, error) ||
      !find_chosen (nodes, steering->x, &x, error) ||
      !find_chosen (nodes, steering->y, &y, error) ||
      !find_chosen (nodes, steering->size, &size, error))
    return NULL;
  group = group ? group : propose_group (nodes, steering);
  g_autoptr (Substrate) substrate = substrate_new ();
  if (group)
    propose_regions (substrate, group);
  if (substrate->regions->len == 0)
    substrate_add_region (substrate, "Nodes", (SmapBox){ 0 });
  if (!x && !y) {
    x = propose_placing (nodes, group, NULL);
    /* Many regions are too low for a second axis. */
    y = x && substrate->regions->len <= 4 ? propose_placing (nodes, group, x) : NULL;
  }
  give_axes (substrate, x, y);
  give_size (substrate, nodes, size ? size : propose_size (nodes));
  substrate_declare_used (substrate, nodes->attributes);
  gboolean is_ordered = group && smap_column_type (group) != SMAP_COLUMN_TEXT;
  return place_regions (substrate, nodes, is_ordered, error) ? g_steal_pointer (&substrate) : NULL;
}
