/* What overlap removal did to a layout, by the kinds of measure that Chen, Piccinini, Poncelet and
 * Sallaberry (2020) survey. All but the area ignore a uniform change of scale. O(n log n). */

#include "common/plane/delaunay.h"
#include "common/plane/geos.h"
#include "common/plane/nearest.h"

typedef struct {
  int neighbours;
} Params;

static const SmapParam params[] = {
  SMAP_INT (Params, neighbours, "How many of each item's nearest are compared", .initial = 10,
            .min = 1, .max = 1000),
};

static const SmapFigure figures[] = {
  { "hull-area-ratio", SMAP_LOWER_IS_BETTER,
    "The area of the label boxes' convex hull, after over before" },
  { "aspect-change", SMAP_LOWER_IS_BETTER,
    "The factor, at least 1, by which the aspect of the positions' bounds changed" },
  { "edge-spread", SMAP_LOWER_IS_BETTER,
    "The deviation over the mean of how much the first layout's Delaunay edges stretched" },
  { "order-inversions", SMAP_LOWER_IS_BETTER,
    "The share of pairs whose order was reversed, averaged over the two axes" },
  { "neighbours-kept", SMAP_HIGHER_IS_BETTER,
    "The share of each item's nearest that are still among its nearest" },
  { NULL },
};

typedef struct {
  const SmapPoint *before, *after;
  guint length;
} Move;

static gboolean
hull_area (const SmapPoint *centres, const SmapSize *boxes, guint length, double *area,
           GError **error)
{
  g_autofree SmapPoint *corners = g_new (SmapPoint, 4 * length);
  for (guint i = 0; i < 4 * length; i++) {
    corners[i].x = centres[i / 4].x + boxes[i / 4].width * (i & 1 ? 0.5 : -0.5);
    corners[i].y = centres[i / 4].y + boxes[i / 4].height * (i & 2 ? 0.5 : -0.5);
  }
  g_autoptr (GEOSGeometry) cloud = plane_geos_points (corners, 4 * length);
  g_autoptr (GEOSGeometry) hull = GEOSConvexHull_r (plane_geos (), cloud);
  if (hull && GEOSArea_r (plane_geos (), hull, area))
    return TRUE;
  plane_geos_fail (error, "find the labels' convex hull");
  return FALSE;
}

static double
aspect (const SmapPoint *points, guint length)
{
  SmapBox box = smap_box_around (points, NULL, length);
  return (box.right - box.left) / (box.bottom - box.top);
}

static double
aspect_change (Move move)
{
  double change = aspect (move.after, move.length) / aspect (move.before, move.length);
  return MAX (change, 1 / change);
}

/* Edges between points that coincided have no stretch, and are left out. */
static double
edge_spread (Move move, GArray *edges)
{
  double mean = 0, squares = 0;
  guint count = 0;
  for (guint i = 0; i < edges->len; i++) {
    PlanePair edge = g_array_index (edges, PlanePair, i);
    double length = plane_distance (move.before[edge.a], move.before[edge.b]);
    if (length == 0)
      continue;
    double stretch = plane_distance (move.after[edge.a], move.after[edge.b]) / length;
    double step = stretch - mean;
    mean += step / ++count;
    squares += step * (stretch - mean);
  }
  return count > 0 ? sqrt (squares / count) / mean : NAN;
}

/* One coordinate of an item. */
typedef struct {
  double before, after;
} Coordinate;

/* Ties are put in their later order, so that parting them is no inversion. */
static int
compare_before (const void *one, const void *other)
{
  const Coordinate *a = one, *b = other;
  if (a->before != b->before)
    return a->before < b->before ? -1 : 1;
  return (a->after > b->after) - (a->after < b->after);
}

/* A merge sort by `after`, which counts the pairs that it finds out of order. */
static guint64
count_inversions (Coordinate *values, Coordinate *scratch, guint length)
{
  if (length < 2)
    return 0;
  guint half = length / 2;
  guint64 count = count_inversions (values, scratch, half) +
                  count_inversions (values + half, scratch, length - half);
  for (guint left = 0, right = half, i = 0; i < length; i++) {
    gboolean from_left =
        right == length || (left < half && values[left].after <= values[right].after);
    scratch[i] = values[from_left ? left++ : right++];
    count += from_left ? 0 : half - left;
  }
  memcpy (values, scratch, length * sizeof *values);
  return count;
}

static double
order_inversions (Move move)
{
  g_autofree Coordinate *values = g_new (Coordinate, move.length);
  g_autofree Coordinate *scratch = g_new (Coordinate, move.length);
  guint64 count = 0;
  for (int axis = 0; axis < 2; axis++) {
    for (guint i = 0; i < move.length; i++)
      values[i] = axis == 0 ? (Coordinate){ move.before[i].x, move.after[i].x }
                            : (Coordinate){ move.before[i].y, move.after[i].y };
    qsort (values, move.length, sizeof *values, compare_before);
    count += count_inversions (values, scratch, move.length);
  }
  return (double) count / move.length / (move.length - 1);
}

static double
neighbours_kept (Move move, guint k)
{
  g_autofree guint *before = plane_nearest (move.before, move.length, k);
  g_autofree guint *after = plane_nearest (move.after, move.length, k);
  g_autofree guint *neighbour_of = g_new0 (guint, move.length);
  guint64 n_kept = 0;
  for (gsize i = 0; i < move.length; i++) {
    for (guint rank = 0; rank < k; rank++)
      neighbour_of[before[i * k + rank]] = i + 1;
    for (guint rank = 0; rank < k; rank++)
      n_kept += neighbour_of[after[i * k + rank]] == i + 1;
  }
  return (double) n_kept / move.length / k;
}

static void
report (SmapJob *job, const char *figure, double value)
{
  smap_job_report (job, figure, isfinite (value) ? value : NAN);
}

static gboolean
measure (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapPositions *positions = smap_dataset_positions (data);
  SmapPositions *origin = smap_positions_origin (positions);
  if (!origin || smap_positions_length (positions) < 2) {
    for (const SmapFigure *figure = figures; figure->name; figure++)
      report (job, figure->name, NAN);
    return TRUE;
  }
  Move move = { smap_positions_points (origin), smap_positions_points (positions),
                smap_positions_length (positions) };
  SmapLabels *labels = smap_dataset_labels (data);
  double area_before = NAN, area_after = NAN;
  if (labels &&
      (!hull_area (move.before, smap_labels_boxes (labels), move.length, &area_before, error) ||
       !hull_area (move.after, smap_labels_boxes (labels), move.length, &area_after, error)))
    return FALSE;
  g_autoptr (GArray) edges = plane_delaunay_edges (move.before, move.length, error);
  if (!edges)
    return FALSE;

  report (job, "hull-area-ratio", area_after / area_before);
  report (job, "aspect-change", aspect_change (move));
  report (job, "edge-spread", edge_spread (move, edges));
  report (job, "order-inversions", order_inversions (move));
  report (job, "neighbours-kept",
          neighbours_kept (move, MIN ((guint) p->neighbours, move.length - 1)));
  return TRUE;
}

SMAP_DEFINE_METRIC (Params, params, measure, .needs = SMAP_POSITIONS, .figures = figures,
                    .summary = "Compares the positions before and after overlap removal",
                    .reference = "Chen, Piccinini, Poncelet and Sallaberry 2020")
