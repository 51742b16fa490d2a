/* A k-d tree of boxes (Bentley 1975): each group is halved across its longer side. Building takes
 * O(n log n), however unevenly the boxes lie and however their sizes differ. GEOS's STRtree cannot
 * find the k nearest, and allocates for each box, while overlap removal builds hundreds of trees.
 */

#include "box-tree.h"

static inline double
place (const PlaneEntry *entry, gboolean vertical)
{
  return vertical ? entry->box.top + entry->box.bottom : entry->box.left + entry->box.right;
}

/* Hoare's selection: afterwards no entry before @middle lies beyond one after it. */
static void
split_at (PlaneEntry *entries, gssize low, gssize high, gssize middle, gboolean vertical)
{
  while (low < high) {
    double pivot = place (&entries[middle], vertical);
    gssize i = low, j = high;
    while (i <= j) {
      while (place (&entries[i], vertical) < pivot)
        i++;
      while (place (&entries[j], vertical) > pivot)
        j--;
      if (i <= j) {
        PlaneEntry swapped = entries[i];
        entries[i++] = entries[j];
        entries[j--] = swapped;
      }
    }
    if (j < middle)
      low = i;
    if (middle < i)
      high = j;
  }
}

static void
build (PlaneBoxTree *self, gsize index, guint begin, guint end)
{
  SmapBox box = { INFINITY, INFINITY, -INFINITY, -INFINITY };
  for (guint i = begin; i < end; i++) {
    const SmapBox *member = &self->entries[i].box;
    box = (SmapBox){ MIN (box.left, member->left), MIN (box.top, member->top),
                     MAX (box.right, member->right), MAX (box.bottom, member->bottom) };
  }
  self->nodes[index] = (PlaneNode){ box, begin, end };
  if (plane_node_is_leaf (&self->nodes[index]))
    return;
  guint middle = begin + (end - begin) / 2;
  split_at (self->entries, begin, end - 1, middle, box.bottom - box.top > box.right - box.left);
  build (self, 2 * index, begin, middle);
  build (self, 2 * index + 1, middle, end);
}

PlaneBoxTree *
plane_box_tree_new (const SmapPoint *centres, const SmapSize *sizes, guint length)
{
  PlaneBoxTree *self = g_new (PlaneBoxTree, 1);
  self->entries = g_new (PlaneEntry, length);
  self->n_nodes = 4 * (length / PLANE_LEAF_SIZE + 1);
  self->nodes = g_new (PlaneNode, self->n_nodes);
  for (guint i = 0; i < length; i++) {
    double x = centres[i].x, y = centres[i].y;
    double across = sizes ? sizes[i].width / 2 : 0, down = sizes ? sizes[i].height / 2 : 0;
    self->entries[i] = (PlaneEntry){ { x - across, y - down, x + across, y + down }, i };
  }
  build (self, 1, 0, length);
  return self;
}

void
plane_box_tree_free (PlaneBoxTree *self)
{
  g_free (self->entries);
  g_free (self->nodes);
  g_free (self);
}
