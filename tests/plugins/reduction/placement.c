/* What every reduction must do, and the cases whose answer is known. */
#include "support/samples.h"
#include "support/trial.h"

static const SmapPoint *
points_of (SmapDataset *data)
{
  return smap_positions_points (smap_dataset_positions (data));
}

static double
apart (const SmapPoint *points, guint a, guint b)
{
  return hypot (points[a].x - points[b].x, points[a].y - points[b].y);
}

/* Item i is of group i % 3, in its features and in most of its links. */
static SmapDataset *
planted_groups (guint n)
{
  SmapRandom random = smap_random_stream (5, 0);
  g_autofree float *features = g_new0 (float, 6 * n);
  g_autoptr (SmapNetwork) network = smap_network_new (n, FALSE);
  for (guint i = 0; i < n; i++) {
    for (guint k = 0; k < 6; k++)
      features[6 * i + k] = (k == i % 3 ? 8 : 0) + smap_random_normal (&random);
    for (guint k = 0; k < 6; k++)
      smap_network_add (network, i, 3 * smap_random_below (&random, n / 3) + i % 3, 1);
    if (i % 20 == 0)
      smap_network_add (network, i, (i + 1) % n, 0.5);
  }
  g_autoptr (SmapDataset) data = sample_items (n, features, 6);
  return smap_dataset_with_network (data, network);
}

static void
assert_groups_apart (const SmapPoint *points, guint n)
{
  guint n_tried = 0, n_hits = 0;
  for (guint i = 0; i < MIN (n, 200); i++, n_tried++) {
    guint nearest = i == 0;
    for (guint j = 0; j < n; j++)
      if (j != i && apart (points, i, j) < apart (points, i, nearest))
        nearest = j;
    n_hits += nearest % 3 == i % 3;
  }
  g_assert_cmpuint (n_hits, >=, 0.95 * n_tried);
}

static void
test_groups (gconstpointer command)
{
  g_autoptr (SmapDataset) data = planted_groups (120);
  g_autoptr (SmapDataset) placed = run_steps (command, data);
  assert_groups_apart (points_of (placed), 120);
}

/* So many that t-SNE numbers them anew as it goes. */
static void
test_renumbered_items_keep_their_places (void)
{
  g_autoptr (SmapDataset) data = planted_groups (30003);
  g_autoptr (SmapDataset) placed = run_steps ("tsne iterations=30", data);
  assert_groups_apart (points_of (placed), 30003);
}

static void
test_features_alone (gconstpointer command)
{
  g_autoptr (SmapDataset) linked = planted_groups (120);
  g_autoptr (SmapDataset) data = smap_dataset_with_items (linked, smap_dataset_items (linked));
  g_assert_null (smap_dataset_network (data));
  g_autoptr (SmapDataset) placed = run_steps (command, data);
  assert_groups_apart (points_of (placed), 120);
}

/* Large enough for pivots, trees and several blocks of work. */
static void
test_large (gconstpointer command)
{
  enum {
    N = 2400
  };
  g_autoptr (SmapDataset) data = planted_groups (N);
  g_autoptr (Trial) one = trial_run (command, data, &(TrialOptions){ .seed = 7, .n_threads = 1 });
  g_autoptr (Trial) many = trial_run (command, data, &(TrialOptions){ .seed = 7, .n_threads = 3 });
  g_assert_no_error (one->error);
  g_assert_cmpmem (points_of (one->data), N * sizeof (SmapPoint), points_of (many->data),
                   N * sizeof (SmapPoint));
  assert_groups_apart (points_of (one->data), N);
}

/* A ring, a clique, a pair whose weight is extreme, and items with no usable link. */
static void
test_fragments (gconstpointer command)
{
  enum {
    N = 50
  };
  g_autoptr (SmapNetwork) network = smap_network_new (N, FALSE);
  for (guint i = 0; i < 30; i++)
    smap_network_add (network, i, (i + 1) % 30, 1);
  for (guint i = 0; i < 25; i++)
    smap_network_add (network, 30 + i / 5, 30 + i % 5, 0.5);
  smap_network_add (network, 35, 36, 1e-40);
  smap_network_add (network, 37, 38, -1);
  g_autoptr (SmapDataset) items = sample_items (N, NULL, 0);
  g_autoptr (SmapDataset) data = smap_dataset_with_network (items, network);
  g_autoptr (Trial) trial = trial_run (command, data, NULL);
  g_assert_no_error (trial->error);
  g_assert_nonnull (strstr (trial->warnings->str, "weight is not positive"));

  const SmapPoint *points = points_of (trial->data);
  SmapBox ring = smap_box_around (points, NULL, 30);
  double size = MAX (ring.right - ring.left, ring.bottom - ring.top);
  for (guint i = 30; i < N; i++) {
    g_assert_cmpfloat (apart (points, i, 0), <, 3 * size);
    for (guint j = 0; j < (i < 37 ? 30 : i); j++)
      g_assert_cmpfloat (apart (points, i, j), >, size / 50);
  }
}

static double
largest_triangle (const SmapPoint *points, guint n)
{
  double largest = 0;
  for (guint i = 1; i < n; i++)
    for (guint j = 1; j < i; j++)
      largest = MAX (largest, fabs ((points[i].x - points[0].x) * (points[j].y - points[0].y) -
                                    (points[j].x - points[0].x) * (points[i].y - points[0].y)));
  return largest / 2;
}

/* Networks with no tight groups, which nothing but repulsion keeps off a line or a point. */
static void
test_loose_network_has_width (gconstpointer command)
{
  for (guint n = 5; n <= 160; n *= 2) {
    SmapRandom random = smap_random_stream (3, n);
    g_autoptr (SmapNetwork) network = smap_network_new (n, FALSE);
    for (guint i = 0; i < n; i++)
      for (guint j = 0; j < i; j++)
        if (smap_random_below (&random, n) < (i % 2 == j % 2 ? 30 : 6))
          smap_network_add (network, i, j, 0.2 + smap_random_uniform (&random));
    g_autoptr (SmapDataset) items = sample_items (n, NULL, 0);
    g_autoptr (SmapDataset) data = smap_dataset_with_network (items, network);
    g_autoptr (SmapDataset) placed = run_steps (command, data);
    SmapBox box = smap_box_around (points_of (placed), NULL, n);
    double size = MAX (box.right - box.left, box.bottom - box.top);
    g_assert_cmpfloat (largest_triangle (points_of (placed), n), >, size * size / 50);
  }
}

static void
test_identical (gconstpointer command)
{
  enum {
    N = 40
  };
  float features[2 * N];
  for (guint value = 0; value < 2; value++) {
    for (guint i = 0; i < 2 * N; i++)
      features[i] = value;
    g_autoptr (SmapDataset) data = sample_items (N, features, 2);
    g_autoptr (SmapDataset) placed = run_steps (command, data);
    for (guint i = 0; i < N; i++)
      g_assert_cmpfloat (apart (points_of (placed), i, 0), <, 1000);
  }
}

/* Points of the plane, linked all to all at their true distances, must be found again. */
static void
test_plane_is_recovered (gconstpointer command)
{
  enum {
    N = 25
  };
  SmapPoint truth[N];
  g_autoptr (SmapNetwork) network = smap_network_new (N, FALSE);
  for (guint i = 0; i < N; i++) {
    truth[i] = (SmapPoint){ i % 5, 2 * floor (i / 5.0) };
    for (guint j = 0; j < i; j++)
      smap_network_add (network, i, j, 1 / apart (truth, i, j));
  }
  g_autoptr (SmapDataset) items = sample_items (N, NULL, 0);
  g_autoptr (SmapDataset) data = smap_dataset_with_network (items, network);
  g_autoptr (SmapDataset) placed = run_steps (command, data);
  for (guint i = 0; i < N; i++)
    for (guint j = 0; j < i; j++)
      g_assert_cmpfloat_with_epsilon (apart (points_of (placed), i, j), apart (truth, i, j), 0.01);
}

static void
test_all_pairs_are_refused (gconstpointer command)
{
  g_autoptr (SmapDataset) data = planted_groups (6300);
  g_autoptr (Trial) trial = trial_run (command, data, NULL);
  g_assert_error (trial->error, SMAP_ERROR, SMAP_ERROR_INPUT);
  g_assert_nonnull (strstr (trial->error->message, "'tsne'"));
}

static void
test_given (void)
{
  g_autoptr (SmapDataset) data = sample_records ("id|title|x|north|gap|word\n"
                                                 "a|Red dwarfs.|1|10|1|1\n"
                                                 "b|Red dwarfs.|4|30||far");
  g_autoptr (SmapDataset) nodes = run_steps ("nodes | reduction/given y=north flip=true", data);
  g_assert_cmpfloat (points_of (nodes)[1].x, ==, 4);
  g_assert_cmpfloat (points_of (nodes)[1].y, ==, -30);
  g_autoptr (SmapDataset) terms = run_steps ("noun-phrases | tf | reduction/given y=north", data);
  g_assert_cmpfloat (points_of (terms)[0].x, ==, 2.5);

  const char *const faults[][2] = { { "reduction/given", "'y'" },
                                    { "reduction/given y=gap", "record 'b' has no value" },
                                    { "reduction/given y=word", "record 'b' has 'far'" } };
  for (guint i = 0; i < G_N_ELEMENTS (faults); i++) {
    g_autoptr (Trial) trial = trial_run (faults[i][0], nodes, NULL);
    g_assert_nonnull (trial->error);
    g_assert_nonnull (strstr (trial->error->message, faults[i][1]));
  }
}

static void
add_for_each (const char *name, GTestDataFunc test, const char *const *commands)
{
  for (; *commands; commands++) {
    g_autofree char *path = g_strdelimit (g_strdup_printf ("/%s/%s", name, *commands), " ", ',');
    g_test_add_data_func (path, *commands, test);
  }
}
#define ADD_FOR_EACH(name, test, ...)                                                              \
  add_for_each (name, test, (const char *[]){ __VA_ARGS__, NULL })

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  ADD_FOR_EACH ("groups", test_groups, "tsne", "umap", "pca", "mds", "reduction/stress",
                "reduction/stress distances=similarity", "som", "som grid=square training=online",
                "force-directed", "drl");
  ADD_FOR_EACH ("large", test_large, "tsne iterations=100", "umap iterations=20", "mds",
                "reduction/stress pivots=30", "som epochs=4", "force-directed iterations=50");
  ADD_FOR_EACH ("fragments", test_fragments, "tsne", "umap", "mds", "reduction/stress",
                "force-directed", "drl");
  ADD_FOR_EACH ("loose", test_loose_network_has_width, "tsne", "umap", "mds", "reduction/stress",
                "force-directed", "drl");
  ADD_FOR_EACH ("identical", test_identical, "tsne", "umap", "pca", "som", "som training=online",
                "mds", "reduction/stress", "force-directed");
  ADD_FOR_EACH ("features-alone", test_features_alone, "tsne", "umap", "mds", "reduction/stress",
                "force-directed");
  ADD_FOR_EACH ("plane", test_plane_is_recovered, "mds", "mds pivots=8", "reduction/stress");
  ADD_FOR_EACH ("refused", test_all_pairs_are_refused, "mds distances=similarity",
                "reduction/stress pivots=6300");
  g_test_add_func ("/renumbered", test_renumbered_items_keep_their_places);
  g_test_add_func ("/given", test_given);
  return g_test_run ();
}
