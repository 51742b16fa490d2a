#include "strays.h"

#include "common/graph/union-find.h"
#include "common/plane/nearest.h"
#include "common/plane/pair.h"

enum {
  CANDIDATES = 7 /* how many of an item's nearest may be next to it */
};

/* Two items of a cluster are next to each other unless a foreign one stands between them: in the
 * circle that has them at the ends of a diameter, or close to it. */
static gboolean
is_parted (const SmapPoint *points, const guint *membership, guint a, guint b, const guint *nearest,
           guint k)
{
  SmapPoint middle = { (points[a].x + points[b].x) / 2, (points[a].y + points[b].y) / 2 };
  double radius = 1.15 * plane_distance (points[a], middle);
  for (guint i = 0; i < 2 * k; i++) {
    guint other = i < k ? nearest[(gsize) a * k + i] : nearest[(gsize) b * k + i - k];
    if (membership[other] != membership[a] && plane_distance (points[other], middle) < radius)
      return TRUE;
  }
  return FALSE;
}

/* Whether each item is in the largest group of neighbours that its cluster has. */
static gboolean *
find_residents (const SmapPoint *points, SmapClusters *clusters)
{
  guint n_items = smap_clusters_n_items (clusters), k = MIN (CANDIDATES, n_items - 1);
  const guint *membership = smap_clusters_membership (clusters);
  g_autofree guint *nearest = plane_nearest (points, n_items, k);
  g_autofree guint *groups = g_new0 (guint, n_items), *sizes = g_new0 (guint, n_items);
  g_autofree guint *largest = g_new0 (guint, smap_clusters_count (clusters));
  for (guint item = 0; item < n_items; item++)
    largest[membership[item]] = groups[item] = item;
  for (gsize i = 0; i < (gsize) n_items * k; i++)
    if (membership[i / k] == membership[nearest[i]] &&
        !is_parted (points, membership, i / k, nearest[i], nearest, k))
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
bring_strays_home (SmapPoint *points, SmapClusters *clusters, SmapMatrix *adjacency, double gap,
                   SmapRandom *random)
{
  guint n_items = smap_clusters_n_items (clusters), n_moved = 0;
  if (n_items < 2)
    return 0;
  g_autofree gboolean *resident = find_residents (points, clusters);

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
