/* The k nearest points, by branch and bound in a k-d tree (Friedman, Bentley and Finkel 1977):
 * about O(k² + log n) for each query. */

#include "nearest.h"

#include "box-tree.h"

typedef struct {
  const PlaneBoxTree *tree;
  SmapPoint place;
  guint excluded, k, n_found;
  guint *found;
  double *distances;
} Search;

static inline double
squared_distance (SmapPoint point, const SmapBox *box)
{
  double across = point.x - CLAMP (point.x, box->left, box->right);
  double down = point.y - CLAMP (point.y, box->top, box->bottom);
  return across * across + down * down;
}

static inline gboolean
is_near_enough (const Search *search, double distance)
{
  return search->n_found < search->k || distance < search->distances[search->k - 1];
}

static void
consider (Search *search, const PlaneEntry *entry)
{
  double distance = squared_distance (search->place, &entry->box);
  if (entry->item == search->excluded || !is_near_enough (search, distance))
    return;
  guint rank = search->n_found < search->k ? search->n_found++ : search->k - 1;
  for (; rank > 0 && search->distances[rank - 1] > distance; rank--) {
    search->distances[rank] = search->distances[rank - 1];
    search->found[rank] = search->found[rank - 1];
  }
  search->distances[rank] = distance;
  search->found[rank] = entry->item;
}

static void
visit (Search *search, gsize index)
{
  const PlaneNode *nodes = search->tree->nodes;
  if (plane_node_is_leaf (&nodes[index])) {
    for (guint i = nodes[index].begin; i < nodes[index].end; i++)
      consider (search, &search->tree->entries[i]);
    return;
  }
  double distances[2] = { squared_distance (search->place, &nodes[2 * index].box),
                          squared_distance (search->place, &nodes[2 * index + 1].box) };
  guint nearer = distances[1] < distances[0];
  if (is_near_enough (search, distances[nearer]))
    visit (search, 2 * index + nearer);
  if (is_near_enough (search, distances[1 - nearer]))
    visit (search, 2 * index + 1 - nearer);
}

static guint *
search_all (const SmapPoint *points, guint n_points, const SmapPoint *places, guint n_places,
            guint k, gboolean others_only)
{
  if (k == 0)
    return NULL;
  g_return_val_if_fail (k + others_only <= n_points, NULL);
  g_autoptr (PlaneBoxTree) tree = plane_box_tree_new (points, NULL, n_points);
  g_autofree double *distances = g_new0 (double, k);
  guint *nearest = g_new (guint, (gsize) n_places * k);
  for (guint i = 0; i < n_places; i++) {
    Search search = { .tree = tree,
                      .place = places[i],
                      .excluded = others_only ? i : G_MAXUINT,
                      .k = k,
                      .found = nearest + (gsize) i * k,
                      .distances = distances };
    visit (&search, 1);
  }
  return nearest;
}

guint *
plane_nearest (const SmapPoint *points, guint n_points, guint k)
{
  return search_all (points, n_points, points, n_points, k, TRUE);
}

guint *
plane_nearest_to (const SmapPoint *points, guint n_points, const SmapPoint *places, guint n_places,
                  guint k)
{
  return search_all (points, n_points, places, n_places, k, FALSE);
}
