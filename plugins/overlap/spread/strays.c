#include "strays.h"

#include "common/plane/nearest.h"
#include "common/plane/pair.h"

enum {
  TOUCHING = 4 /* how many of an item's nearest count as next to it */
};

static guint
root_of (guint *parents, guint item)
{
  while (parents[item] != item)
    item = parents[item] = parents[parents[item]];
  return item;
}

/* Whether each item is in the largest group of neighbours that its cluster has. */
static gboolean *
find_residents (const SmapPoint *points, SmapClusters *clusters)
{
  guint n_items = smap_clusters_n_items (clusters), k = MIN (TOUCHING, n_items - 1);
  const guint *membership = smap_clusters_membership (clusters);
  g_autofree guint *nearest = plane_nearest (points, n_items, k);
  g_autofree guint *groups = g_new0 (guint, n_items), *sizes = g_new0 (guint, n_items);
  g_autofree guint *largest = g_new0 (guint, smap_clusters_count (clusters));
  for (guint item = 0; item < n_items; item++)
    largest[membership[item]] = groups[item] = item;
  for (gsize i = 0; i < (gsize) n_items * k; i++)
    if (membership[i / k] == membership[nearest[i]])
      groups[root_of (groups, i / k)] = root_of (groups, nearest[i]);
  for (guint item = 0; item < n_items; item++) {
    guint group = root_of (groups, item);
    if (++sizes[group] > sizes[largest[membership[item]]])
      largest[membership[item]] = group;
  }
  gboolean *resident = g_new (gboolean, n_items);
  for (guint item = 0; item < n_items; item++)
    resident[item] = root_of (groups, item) == largest[membership[item]];
  return resident;
}

static guint
find_host (guint stray, const SmapPoint *points, SmapClusters *clusters, SmapMatrix *adjacency,
           const gboolean *resident)
{
  const guint *membership = smap_clusters_membership (clusters);
  SmapRow links = adjacency ? smap_matrix_row (adjacency, stray) : (SmapRow){ 0 };
  guint host = stray;
  double best = 0;
  for (guint i = 0; i < links.length; i++)
    if (resident[links.columns[i]] && membership[links.columns[i]] == membership[stray] &&
        links.values[i] > best) {
      best = links.values[i];
      host = links.columns[i];
    }
  if (host != stray)
    return host;
  best = INFINITY;
  for (guint item = 0; item < smap_clusters_n_items (clusters); item++)
    if (resident[item] && membership[item] == membership[stray] &&
        plane_distance (points[item], points[stray]) < best) {
      best = plane_distance (points[item], points[stray]);
      host = item;
    }
  return host;
}

guint
bring_strays_home (SmapPoint *points, SmapClusters *clusters, SmapMatrix *adjacency,
                   SmapRandom *random)
{
  guint n_items = smap_clusters_n_items (clusters), n_moved = 0;
  if (n_items < 2)
    return 0;
  g_autofree gboolean *resident = find_residents (points, clusters);
  double gap = 0.3 / sqrt (n_items); /* the points fill a unit of area */
  for (guint item = 0; item < n_items; item++)
    if (!resident[item]) {
      SmapPoint host = points[find_host (item, points, clusters, adjacency, resident)];
      double angle = 2 * G_PI * smap_random_uniform (random),
             distance = gap * (0.5 + smap_random_uniform (random));
      points[item] =
          (SmapPoint){ host.x + distance * cos (angle), host.y + distance * sin (angle) };
      n_moved++;
    }
  return n_moved;
}
