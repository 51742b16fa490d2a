/* The searches in the plane, against brute force. */

#include "common/plane/delaunay.h"
#include "common/plane/geos.h"
#include "common/plane/nearest.h"
#include "common/plane/overlaps.h"

#define LENGTH 150

typedef enum {
  SCATTERED,
  ON_A_GRID,
  ON_A_LINE,
  ON_A_CIRCLE,
  IN_ONE_PLACE,
  N_SHAPES,
} Shape;

static void
make_points (Shape shape, SmapPoint *points)
{
  SmapRandom random = smap_random_stream (1, shape);
  for (guint i = 0; i < LENGTH; i++) {
    double x = 10 * smap_random_uniform (&random), y = 10 * smap_random_uniform (&random);
    const SmapPoint choices[] = {
      { x, y }, { round (x), round (y) }, { x, 0.7 * x }, { cos (x), sin (x) }, { 3, 3 },
    };
    points[i] = choices[shape];
  }
}

static void
test_nearest (void)
{
  const guint k = 7;
  for (Shape shape = 0; shape < N_SHAPES; shape++) {
    SmapPoint points[LENGTH];
    make_points (shape, points);
    g_autofree guint *nearest = plane_nearest (points, LENGTH, k);
    g_autofree guint *own = plane_nearest_to (points, LENGTH, points, LENGTH, 1);
    for (guint i = 0; i < LENGTH; i++) {
      gboolean listed[LENGTH] = { FALSE };
      listed[i] = TRUE;
      double reach = 0;
      for (guint rank = 0; rank < k; rank++) {
        guint other = nearest[i * k + rank];
        g_assert_false (listed[other]);
        g_assert_cmpfloat (plane_distance (points[i], points[other]), >=, reach);
        listed[other] = TRUE;
        reach = plane_distance (points[i], points[other]);
      }
      for (guint j = 0; j < LENGTH; j++)
        g_assert_true (listed[j] || plane_distance (points[i], points[j]) >= reach);
      g_assert_cmpfloat (plane_distance (points[i], points[own[i]]), ==, 0);
    }
  }
}

static void
test_overlapping_pairs (void)
{
  for (Shape shape = 0; shape < N_SHAPES; shape++) {
    SmapPoint points[LENGTH];
    SmapSize sizes[LENGTH] = { { 9, 9 } };
    make_points (shape, points);
    for (guint i = 1; i < LENGTH; i++)
      sizes[i] = (SmapSize){ i % 3, i % 2 };
    guint8 times_found[LENGTH][LENGTH] = { 0 };
    g_autoptr (GArray) pairs = plane_overlapping_pairs (points, sizes, LENGTH);
    for (guint i = 0; i < pairs->len; i++)
      times_found[g_array_index (pairs, PlanePair, i).a][g_array_index (pairs, PlanePair, i).b]++;
    for (guint a = 0; a < LENGTH; a++)
      for (guint b = 0; b < LENGTH; b++)
        g_assert_cmpint (
            times_found[a][b], ==,
            a < b && 2 * fabs (points[a].x - points[b].x) < sizes[a].width + sizes[b].width &&
                2 * fabs (points[a].y - points[b].y) < sizes[a].height + sizes[b].height);
    g_assert_cmpuint (plane_count_overlaps (points, sizes, LENGTH), ==, pairs->len);
  }
}

static void
test_delaunay_connects (void)
{
  for (Shape shape = 0; shape < N_SHAPES; shape++) {
    SmapPoint points[LENGTH];
    make_points (shape, points);
    g_autoptr (GError) error = NULL;
    g_autoptr (GArray) edges = plane_delaunay_edges (points, LENGTH, &error);
    g_assert_no_error (error);
    g_assert_cmpuint (edges->len, <=, 3 * LENGTH - 6);
    gboolean reached[LENGTH] = { TRUE };
    for (guint i = 0; i < LENGTH * edges->len; i++) {
      PlanePair edge = g_array_index (edges, PlanePair, i % edges->len);
      reached[edge.a] = reached[edge.b] = reached[edge.a] || reached[edge.b];
    }
    for (guint i = 0; i < LENGTH; i++)
      g_assert_true (reached[i]);
  }
}

static void
test_geos_errors (void)
{
  const SmapPoint corners[] = { { 0, 0 }, { 4, 0 }, { 0, 3 } };
  g_autoptr (GEOSGeometry) triangle = plane_geos_polygon (corners, 3);
  double area = 0;
  GEOSArea_r (plane_geos (), triangle, &area);
  g_assert_cmpfloat (area, ==, 6);

  g_assert_null (GEOSGeom_getCoordSeq_r (plane_geos (), triangle));
  g_autoptr (GError) error = NULL;
  plane_geos_fail (&error, "list them");
  g_assert_error (error, SMAP_ERROR, SMAP_ERROR_FAILED);
  g_assert_nonnull (strstr (error->message, "LineString"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/plane/nearest", test_nearest);
  g_test_add_func ("/plane/overlapping-pairs", test_overlapping_pairs);
  g_test_add_func ("/plane/delaunay-connects", test_delaunay_connects);
  g_test_add_func ("/plane/geos-errors", test_geos_errors);
  return g_test_run ();
}
