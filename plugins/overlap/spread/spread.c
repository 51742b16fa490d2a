/* A reduction leaves clumps and voids, in a shape that has nothing to do with the page. This evens
 * them out over an island that fits the page, giving each item room in proportion to its label, and
 * gathers each cluster into one body.  Each
 * round sorts the items a few times. */
#include "common/atlas/page.h"
#include "common/plane/scatter.h"
#include "common/spacing/inflation.h"
#include "common/spacing/removal.h"
#include "common/territory/strays.h"
#include "transport.h"

enum {
  MANY_ROUNDS = 150,
  FEW_ROUNDS = 20,
  GATHERINGS = 6
};

typedef struct {
  double coverage;
  gboolean gather;
  gboolean separate;
} Params;

static const SmapParam params[] = {
  SMAP_DOUBLE (Params, coverage, "The part of the land that labels cover", .initial = 0.56,
               .min = 0.05, .max = 0.8),
  SMAP_BOOLEAN (Params, gather, "Move strays into the main body of their cluster", .initial = TRUE),
  SMAP_BOOLEAN (Params, separate,
                "End by removing the last overlaps; false leaves that to a later step",
                .initial = TRUE),
};

/* Centres the points, gives them about a unit of area, and turns their long axis to the page's. */
static void
normalise (SmapPoint *points, guint n_points, gboolean landscape, SmapRandom *random)
{
  Scatter scatter = plane_scatter (points, n_points);
  double angle = atan2 (2 * scatter.xy, scatter.xx - scatter.yy) / 2 + (landscape ? 0 : G_PI_2);
  double squares = scatter.xx + scatter.yy;
  double scale = squares > 0 ? 0.4 / sqrt (squares / n_points) : 0;
  for (guint i = 0; i < n_points; i++) {
    SmapPoint p = { points[i].x - scatter.mean.x, points[i].y - scatter.mean.y };
    /* The shake parts points that coincide or lie on a line. */
    points[i].x =
        scale * (p.x * cos (angle) + p.y * sin (angle)) + 1e-3 * smap_random_normal (random);
    points[i].y =
        scale * (p.y * cos (angle) - p.x * sin (angle)) + 1e-3 * smap_random_normal (random);
  }
}

/* Pulls in each cluster's outlying items most. Spread out again, the clusters are rounder. */
static void
contract_clusters (SmapPoint *points, SmapClusters *clusters)
{
  const guint *membership = smap_clusters_membership (clusters);
  guint n_items = smap_clusters_n_items (clusters);
  g_autofree SmapPoint *means = g_new0 (SmapPoint, smap_clusters_count (clusters) + 1);
  for (guint i = 0; i < n_items; i++) {
    means[membership[i]].x += points[i].x / smap_clusters_size (clusters, membership[i]);
    means[membership[i]].y += points[i].y / smap_clusters_size (clusters, membership[i]);
  }
  for (guint i = 0; i < n_items; i++) {
    SmapPoint mean = means[membership[i]];
    double radius = sqrt (smap_clusters_size (clusters, membership[i]) / (G_PI * n_items));
    double kept =
        1 / sqrt (1 + 0.3 * pow (hypot (points[i].x - mean.x, points[i].y - mean.y) / radius, 2));
    points[i] = (SmapPoint){ mean.x + kept * (points[i].x - mean.x),
                             mean.y + kept * (points[i].y - mean.y) };
  }
}

static SmapPositions *
spread (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  guint n_items = smap_positions_length (smap_dataset_positions (data));
  g_autofree SmapPoint *points = g_memdup2 (smap_positions_points (smap_dataset_positions (data)),
                                            n_items * sizeof (SmapPoint));
  const SmapSize *boxes = smap_labels_boxes (smap_dataset_labels (data));
  g_autofree double *shares = g_new (double, n_items + 1);
  double label_area = 0;
  for (guint i = 0; i < n_items; i++)
    label_area += boxes[i].width * boxes[i].height;
  for (guint i = 0; i < n_items; i++)
    shares[i] = label_area > 0 ? boxes[i].width * boxes[i].height / label_area : 1.0 / n_items;

  /* Between the shapes of the page and of the map's frame on it. */
  SmapBox page = smap_view_page (smap_job_view (job)), frame = page_ideal_frame (page);
  double aspect = sqrt ((frame.right - frame.left) / (frame.bottom - frame.top) *
                        (page.right - page.left) / (page.bottom - page.top));
  SmapRandom random = smap_job_random (job, 0);
  g_autoptr (Island) island = island_new (aspect, &random);
  normalise (points, n_items, aspect >= 1, &random);
  if (!island_fill (island, points, shares, n_items, FEW_ROUNDS, job, error))
    return NULL;

  SmapClusters *clusters = p->gather ? smap_dataset_clusters (data) : NULL;
  g_autoptr (SmapMatrix) adjacency =
      smap_dataset_network (data) ? smap_network_to_adjacency (smap_dataset_network (data)) : NULL;
  for (int round = 0; clusters && round < GATHERINGS; round++) {
    bring_strays_home (points, clusters, adjacency, 0.3 / sqrt (n_items), &random);
    if (round + 2 < GATHERINGS)
      contract_clusters (points, clusters);
    if (!island_fill (island, points, shares, n_items,
                      round + 1 < GATHERINGS ? FEW_ROUNDS : MANY_ROUNDS, job, error))
      return NULL;
  }

  double scale = label_area > 0 ? sqrt (label_area / p->coverage) : 1;
  for (guint i = 0; i < n_items; i++)
    points[i] = (SmapPoint){ scale * points[i].x, scale * points[i].y };
  Placement placement = { points, smap_labels_boxes (smap_dataset_labels (data)), n_items };
  return !p->separate || removal_finish (placement_inflate, &placement, job, error)
             ? smap_positions_new (points, n_items)
             : NULL;
}

SMAP_DEFINE_OVERLAP (Params, params, spread, .needs = SMAP_POSITIONS | SMAP_LABELS,
                     .summary = "Spreads the labels evenly over the page and brings strays home",
                     .reference = "Rabin, Peyré, Delon and Bernot 2011")
