/* The pieces that the reductions are made of, against slow or known answers. */
#include "common/distances/ideal.h"
#include "common/embedding/packing.h"
#include "common/embedding/repulsion.h"
#include "common/embedding/spectral.h"
#include "reduction/tsne/affinities.h"
#include "reduction/umap/curve.h"
#include "reduction/umap/memberships.h"
#include "support/samples.h"

static SmapMatrix *
ties_of (guint n, const SmapLink *links, guint n_links)
{
  g_autoptr (SmapDataset) data = sample_network (n, links, n_links);
  return network_ties (smap_dataset_network (data), NULL);
}

static void
test_ideal_distances (void)
{
  const SmapLink links[] = { { 0, 1, 4 }, { 1, 2, 2 }, { 0, 2, 1 }, { 2, 3, 4 }, { 0, 4, -1 } };
  const double expected[][5] = {
    [IDEAL_PATHS] = { 0, 1, 3, 4, INFINITY },
    [IDEAL_HOPS] = { 0, 1, 1, 2, INFINITY },
    [IDEAL_SIMILARITY] = { 0, 0.1, -log (0.99 / 4 + 0.01), -log (0.01), -log (0.01) },
  };
  g_autoptr (SmapMatrix) ties = ties_of (5, links, G_N_ELEMENTS (links));
  for (guint kind = 0; kind < G_N_ELEMENTS (expected); kind++) {
    g_autoptr (IdealDistances) ideal = ideal_distances_new (ties, kind);
    float found[5];
    ideal_distances_from (ideal, 0, found);
    for (guint i = 0; i < 5; i++)
      g_assert_cmpfloat (found[i], ==, (float) expected[kind][i]);
  }
}

static void
test_repulsion (gconstpointer which)
{
  enum {
    N = 2500
  };
  RepulsionLaw law = *(const RepulsionLaw *) which;
  static Vector points[N], forces[N];
  SmapRandom random = smap_random_stream (1, 0);
  for (guint i = 0; i < N; i++)
    points[i] = (Vector){ i % 5 * 12 + 3 * smap_random_normal (&random),
                          i % 3 * 15 + 3 * smap_random_normal (&random) };
  g_autoptr (SmapJob) job = smap_job_new (1, 2, NULL, NULL, NULL);
  g_autoptr (Repulsion) repulsion = repulsion_new (N, law);
  double kernel_sum = 0, exact_sum = 0, errors = 0, sizes = 0;
  g_assert_true (repulsion_compute (repulsion, points, forces, &kernel_sum, job, NULL));

  for (guint i = 0; i < N; i++) {
    SmapPoint exact = { 0, 0 };
    for (guint j = (i + 1) % N; j != i; j = (j + 1) % N) {
      double x = points[i].x - points[j].x, y = points[i].y - points[j].y;
      double kernel = 1 / (1 + x * x + y * y);
      double force = law == REPULSION_STUDENT ? kernel * kernel : 1 / (x * x + y * y);
      exact = (SmapPoint){ exact.x + force * x, exact.y + force * y };
      exact_sum += kernel;
    }
    errors += hypot (forces[i].x - exact.x, forces[i].y - exact.y);
    sizes += hypot (exact.x, exact.y);
  }
  g_assert_cmpfloat (errors / sizes, <, 0.03);
  if (law == REPULSION_STUDENT)
    g_assert_cmpfloat_with_epsilon (kernel_sum / exact_sum, 1, 0.02);
}

/* A ring's leading eigenvectors are a sine and a cosine, so it goes round the origin once. */
static void
test_spectral_ring (void)
{
  enum {
    N = 60
  };
  SmapLink links[N];
  for (guint i = 0; i < N; i++)
    links[i] = (SmapLink){ i, (i + 1) % N, 1 };
  g_autoptr (SmapMatrix) ties = ties_of (N, links, N);
  g_autoptr (SmapJob) job = smap_job_new (1, 2, NULL, NULL, NULL);
  SmapPoint points[N];
  Component ring = { .ties = ties, .n_items = N, .points = points, .job = job };
  g_assert_true (spectral_start (&ring, 1, NULL));
  double turned = 0;
  for (guint i = 0; i < N; i++) {
    SmapPoint a = points[i], b = points[(i + 1) % N];
    turned += fabs (atan2 (a.x * b.y - a.y * b.x, a.x * b.x + a.y * b.y));
  }
  g_assert_cmpfloat_with_epsilon (turned, 2 * G_PI, 1e-6);
}

/* Rings of falling size, then single points: all must stay apart, and yet fill the ground. */
static void
test_packing (void)
{
  enum {
    N_RINGS = 12,
    RING = 40,
    N_GROUPS = 400
  };
  static SmapPoint points[N_RINGS * RING + N_GROUPS], centres[N_GROUPS];
  guint starts[N_GROUPS + 1] = { 0 };
  double radii[N_GROUPS], area = 0;
  for (guint group = 0; group < N_GROUPS; group++) {
    radii[group] = group < N_RINGS ? 8.0 / (group + 1) : 0;
    area += pow (radii[group] + 0.5, 2);
    starts[group + 1] = starts[group] + (group < N_RINGS ? RING : 1);
    for (guint i = starts[group]; i < starts[group + 1]; i++)
      points[i] = (SmapPoint){ radii[group] * cos (2 * G_PI * i / RING),
                               radii[group] * sin (2 * G_PI * i / RING) };
  }
  pack_groups (points, starts, N_GROUPS, 1);
  for (guint a = 0; a < N_GROUPS; a++) {
    centres[a] = (SmapPoint){ points[starts[a]].x - radii[a], points[starts[a]].y };
    g_assert_cmpfloat (hypot (centres[a].x, centres[a].y), <, 1.8 * sqrt (area));
    for (guint b = 0; b < a; b++)
      g_assert_cmpfloat (hypot (centres[a].x - centres[b].x, centres[a].y - centres[b].y), >,
                         radii[a] + radii[b] + 0.9);
  }
}

/* Each leaf of a star gives all of its share to the hub; the rest is the hub's own distribution. */
static void
test_perplexity (void)
{
  enum {
    N = 50
  };
  SmapLink links[N];
  for (guint i = 0; i < N; i++)
    links[i] = (SmapLink){ 0, i + 1, i + 1 };
  g_autoptr (SmapDataset) data = sample_network (N + 1, links, N);
  g_autoptr (SmapJob) job = smap_job_new (1, 1, NULL, NULL, NULL);
  g_autoptr (SmapMatrix) sharp = affinities_of (data, 10, NORMALISE_NEVER, job, NULL);
  g_autoptr (SmapMatrix) plain = affinities_of (data, 100, NORMALISE_NEVER, job, NULL);
  double entropy = 0;
  for (guint i = 0; i < N; i++) {
    double share = smap_matrix_row (sharp, 0).values[i] - 1;
    entropy -= share > 0 ? share * log (share) : 0;
    g_assert_cmpfloat_with_epsilon (smap_matrix_row (plain, 0).values[i], 1 + (i + 1) / 1275.0,
                                    1e-6);
  }
  g_assert_cmpfloat_with_epsilon (exp (entropy), 10, 0.02);
}

/* With 4 neighbours the degrees add up to 2, so at 1, 2, 2 they are 1, 1/2, 1/2. */
static void
test_memberships (void)
{
  const float distances[] = { 0, 1, 2, 2, 1, 0, 2, 2, 2, 2, 0, 1, 2, 2, 1, 0 };
  g_autoptr (SmapMatrix) matrix = smap_matrix_new_dense (distances, 4, 4);
  g_autoptr (SmapMatrix) memberships = memberships_of (matrix, 4);
  SmapRow row = smap_matrix_row (memberships, 0);
  g_assert_cmpfloat_with_epsilon (row.values[0], 1, 1e-3);
  g_assert_cmpfloat_with_epsilon (row.values[1], 0.75, 1e-3);
  g_assert_cmpfloat_with_epsilon (row.values[2], 0.75, 1e-3);
}

/* The answers are those of SciPy's curve_fit. */
static void
test_curve (void)
{
  const double known[][3] = { { 0, 1.9328, 0.7905 },
                              { 0.1, 1.5769, 0.8951 },
                              { 1, 0.1150, 1.9292 } };
  for (guint i = 0; i < G_N_ELEMENTS (known); i++) {
    g_assert_cmpfloat_with_epsilon (curve_fit (known[i][0]).a, known[i][1], 1e-3);
    g_assert_cmpfloat_with_epsilon (curve_fit (known[i][0]).b, known[i][2], 1e-3);
  }
}

int
main (int argc, char **argv)
{
  static const RepulsionLaw student = REPULSION_STUDENT, inverse = REPULSION_INVERSE_DISTANCE;
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/ideal-distances", test_ideal_distances);
  g_test_add_data_func ("/repulsion/student", &student, test_repulsion);
  g_test_add_data_func ("/repulsion/inverse-distance", &inverse, test_repulsion);
  g_test_add_func ("/spectral-ring", test_spectral_ring);
  g_test_add_func ("/packing", test_packing);
  g_test_add_func ("/tsne/perplexity", test_perplexity);
  g_test_add_func ("/umap/memberships", test_memberships);
  g_test_add_func ("/umap/curve", test_curve);
  return g_test_run ();
}
