#include "common/graph/bridge.h"
#include "support/samples.h"
#include "support/trial.h"

#define CLIQUE 5

/* Each clique has one link to the next. The @n_unlinked items come last. */
static SmapDataset *
ring_of_cliques (guint n_cliques, guint n_unlinked, double weight)
{
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (SmapLink));
  guint n = n_cliques * CLIQUE;
  for (guint a = 0; a < n; a++)
    for (guint b = a + 1; b <= a / CLIQUE * CLIQUE + CLIQUE; b++) {
      SmapLink link = { a, b % n, weight };
      if (b % CLIQUE != 0 || b == a + 1)
        g_array_append_val (links, link);
    }
  return sample_network (n + n_unlinked, (SmapLink *) links->data, links->len);
}

static SmapDataset *
random_network (guint n, guint n_links)
{
  SmapRandom random = smap_random_stream (1, 0);
  g_autofree SmapLink *links = g_new (SmapLink, n_links);
  for (guint i = 0; i < n_links; i++)
    links[i] = (SmapLink){ i % n, smap_random_below (&random, n), 1 };
  return sample_network (n, links, n_links);
}

static const guint *
membership (SmapDataset *data)
{
  return smap_clusters_membership (smap_dataset_clusters (data));
}

static void
test_cliques_at_any_scale (gconstpointer plugin)
{
  const double weights[] = { 1e-9, 1, 1e12 };
  for (guint w = 0; w < G_N_ELEMENTS (weights); w++) {
    g_autoptr (SmapDataset) ring = ring_of_cliques (6, 0, weights[w]);
    g_autoptr (SmapDataset) data = run_steps (plugin, ring);
    for (guint item = 0; item < 6 * CLIQUE; item++)
      g_assert_cmpuint (membership (data)[item], ==, item / CLIQUE);
  }
}

/* Joining two of r such cliques raises modularity once r exceeds 22 times the resolution. */
static void
test_resolution_limit (gconstpointer plugin)
{
  g_autoptr (SmapDataset) ring = ring_of_cliques (30, 0, 1);
  g_autofree char *finer = g_strconcat (plugin, " resolution=1.5", NULL);
  g_autoptr (SmapDataset) joined = run_steps (plugin, ring);
  g_autoptr (SmapDataset) apart = run_steps (finer, ring);
  g_assert_cmpuint (smap_clusters_count (smap_dataset_clusters (joined)), <, 21);
  g_assert_cmpuint (smap_clusters_count (smap_dataset_clusters (apart)), ==, 30);
}

static void
test_unlinked_share_a_cluster (gconstpointer plugin)
{
  g_autoptr (SmapDataset) ring = ring_of_cliques (4, 3, 1);
  g_autoptr (SmapDataset) data = run_steps (plugin, ring);
  SmapClusters *clusters = smap_dataset_clusters (data);
  g_assert_cmpuint (smap_clusters_count (clusters), ==, 5);
  for (guint item = 4 * CLIQUE; item < 4 * CLIQUE + 3; item++)
    g_assert_cmpuint (membership (data)[item], ==, 4);
  g_assert_cmpstr (smap_clusters_name (clusters, 4), ==, "unlinked");
}

static void
test_negative_links_and_loops (gconstpointer plugin)
{
  const SmapLink links[] = { { 0, 1, 1 }, { 2, 3, 1 }, { 1, 2, -5 }, { 4, 4, 1 } };
  g_autoptr (SmapDataset) network = sample_network (5, links, G_N_ELEMENTS (links));
  g_autoptr (Trial) trial = trial_run (plugin, network, NULL);
  const guint expected[] = { 0, 0, 1, 1, 2 };
  g_assert_cmpmem (membership (trial->data), sizeof expected, expected, sizeof expected);
  g_assert_nonnull (strstr (trial->warnings->str, "negative"));
}

/* Two triangles; a pair tied more to the second; a pair tied to nothing; an item with no link. */
static void
test_small_clusters_join (gconstpointer plugin)
{
  const SmapLink links[] = { { 0, 1, 9 }, { 1, 2, 9 }, { 2, 0, 9 }, { 3, 4, 9 }, { 4, 5, 9 },
                             { 5, 3, 9 }, { 6, 7, 9 }, { 6, 0, 1 }, { 7, 3, 2 }, { 8, 9, 9 } };
  g_autoptr (SmapDataset) network = sample_network (11, links, G_N_ELEMENTS (links));
  g_autoptr (SmapDataset) all = run_steps (plugin, network);
  g_assert_cmpuint (smap_clusters_count (smap_dataset_clusters (all)), ==, 5);
  g_autofree char *command = g_strconcat (plugin, " min-size=3", NULL);
  g_autoptr (SmapDataset) large = run_steps (command, network);
  const guint expected[] = { 1, 1, 1, 0, 0, 0, 0, 0, 2, 2, 2 };
  g_assert_cmpmem (membership (large), sizeof expected, expected, sizeof expected);
  g_autofree char *beyond_all = g_strconcat (plugin, " min-size=4", NULL);
  g_autoptr (SmapDataset) same = run_steps (beyond_all, network);
  g_assert_cmpuint (smap_clusters_count (smap_dataset_clusters (same)), ==, 5);
}

static void
test_seed_decides (gconstpointer plugin)
{
  g_autoptr (SmapDataset) network = random_network (300, 900);
  g_autoptr (Trial) first = trial_run (plugin, network, &(TrialOptions){ 1, 1 });
  g_autoptr (Trial) other = trial_run (plugin, network, &(TrialOptions){ 2, 1 });
  g_autoptr (Trial) again = trial_run (plugin, network, &(TrialOptions){ 1, 1 });
  gsize size = 300 * sizeof (guint);
  g_assert_cmpmem (membership (first->data), size, membership (again->data), size);
  g_assert_cmpint (memcmp (membership (first->data), membership (other->data), size), !=, 0);
}

static SmapJob *
new_job (GCancellable *cancellable)
{
  g_autoptr (SmapView) view = smap_view_new ("view", (SmapBox){ 0, 0, 100, 100 });
  return smap_job_new (1, 1, cancellable, view, NULL);
}

static void
test_error_does_not_abort (void)
{
  g_autoptr (SmapJob) job = new_job (NULL);
  g_autoptr (GraphTurn) turn = graph_turn_begin (job);
  g_auto (igraph_t) graph = { 0 };
  g_autoptr (GError) error = NULL;
  g_assert_false (graph_check (turn, igraph_empty (&graph, -1, false), &error));
  g_assert_error (error, SMAP_ERROR, SMAP_ERROR_FAILED);
  g_assert_nonnull (strstr (error->message, "negative"));
  g_assert_true (graph_check (turn, igraph_empty (&graph, 1, false), NULL));
}

static void
test_cancel_interrupts (void)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (SmapJob) job = new_job (cancellable);
  g_autoptr (SmapDataset) data = random_network (300, 900);
  g_autoptr (GraphTurn) turn = graph_turn_begin (job);
  g_auto (igraph_t) graph = { 0 };
  g_auto (igraph_vector_t) weights = { 0 };
  g_auto (igraph_vector_int_t) found = { 0 };
  g_assert_true (graph_from_network (turn, smap_dataset_network (data), &graph, &weights, NULL));
  igraph_vector_int_init (&found, 0);

  g_cancellable_cancel (cancellable);
  igraph_error_t status = igraph_community_multilevel (&graph, &weights, 1, &found, NULL, NULL);
  g_autoptr (GError) error = NULL;
  g_assert_cmpint (status, ==, IGRAPH_INTERRUPTED);
  g_assert_false (graph_check (turn, status, &error));
  g_assert_error (error, SMAP_ERROR, SMAP_ERROR_CANCELLED);
  g_assert_cmpint (IGRAPH_FINALLY_STACK_SIZE (), ==, 0);
}

static gpointer
sum_draws (gpointer sum)
{
  g_autoptr (SmapJob) job = new_job (NULL);
  G_GNUC_UNUSED g_autoptr (GraphTurn) turn = graph_turn_begin (job);
  for (guint i = 0; i < 1000; i++) {
    *(double *) sum += igraph_rng_get_unif01 (igraph_rng_default ());
    g_thread_yield ();
  }
  return NULL;
}

static void
test_threads_take_turns (void)
{
  double alone = 0, sums[4] = { 0 };
  GThread *threads[4];
  sum_draws (&alone);
  for (guint i = 0; i < 4; i++)
    threads[i] = g_thread_new (NULL, sum_draws, &sums[i]);
  for (guint i = 0; i < 4; i++) {
    g_thread_join (threads[i]);
    g_assert_cmpfloat (sums[i], ==, alone);
  }
}

static void
add_for_both (const char *name, GTestDataFunc test)
{
  g_autofree char *leiden = g_strconcat ("/leiden/", name, NULL);
  g_autofree char *louvain = g_strconcat ("/louvain/", name, NULL);
  g_test_add_data_func (leiden, "leiden", test);
  g_test_add_data_func (louvain, "louvain", test);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_for_both ("cliques-at-any-scale", test_cliques_at_any_scale);
  add_for_both ("resolution-limit", test_resolution_limit);
  add_for_both ("unlinked-share-a-cluster", test_unlinked_share_a_cluster);
  add_for_both ("negative-links-and-loops", test_negative_links_and_loops);
  add_for_both ("small-clusters-join", test_small_clusters_join);
  add_for_both ("seed-decides", test_seed_decides);
  g_test_add_func ("/bridge/error-does-not-abort", test_error_does_not_abort);
  g_test_add_func ("/bridge/cancel-interrupts", test_cancel_interrupts);
  g_test_add_func ("/bridge/threads-take-turns", test_threads_take_turns);
  return g_test_run ();
}
