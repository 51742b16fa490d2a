/* The clusterings that work on vectors, on cases whose answer can be seen. peers.py compares them
 * with SciPy and scikit-learn. */
#include "common/som/som.h"
#include "support/samples.h"
#include "support/trial.h"

static const char *const geometric[] = { "k-means", "hierarchical", "hierarchical linkage=average",
                                         "hierarchical linkage=complete" };

/* @expected has a digit for each item. */
static void
assert_partition (SmapClusters *clusters, const char *expected)
{
  g_autoptr (GString) found = g_string_new (NULL);
  for (guint item = 0; item < smap_clusters_n_items (clusters); item++)
    g_string_append_printf (found, "%u", smap_clusters_membership (clusters)[item]);
  g_assert_cmpstr (found->str, ==, expected);
}

static void
assert_clusters (const char *plugin, const char *params, SmapDataset *data, const char *expected)
{
  g_autofree char *command = g_strjoin (" ", plugin, params, NULL);
  g_autoptr (SmapDataset) clustered = run_steps (command, data);
  assert_partition (smap_dataset_clusters (clustered), expected);
}

static void
test_space_is_chosen (void)
{
  const float features[] = { 1, 0, 0, 1, 50, 1, 0.1F, 1 };
  const SmapPoint far_off[] = { { 1e9, 0 }, { 1e9 + 1, 0 }, { 1e9 + 8, 0 }, { 1e9 + 9, 0 } };
  g_autoptr (SmapDataset) items = sample_items (4, features, 2);
  g_autoptr (SmapPositions) positions = smap_positions_new (far_off, 4);
  g_autoptr (SmapDataset) placed = smap_dataset_with_positions (items, positions);
  for (guint i = 0; i < G_N_ELEMENTS (geometric); i++) {
    assert_clusters (geometric[i], "clusters=2", placed, "0101");
    assert_clusters (geometric[i], "clusters=2 normalise=never", placed, "0010");
    assert_clusters (geometric[i], "clusters=2 space=positions", placed, "0011");
  }
  g_autoptr (Trial) early = trial_run ("k-means space=positions", items, NULL);
  g_assert_nonnull (strstr (early->error->message, "after the reduction"));
}

static void
test_identical_items_stay_together (void)
{
  const float features[] = { 1, 3, 1, 3, 7, 1, 1, 3, 7, 1 };
  g_autoptr (SmapDataset) items = sample_items (5, features, 2);
  for (guint i = 0; i < G_N_ELEMENTS (geometric); i++)
    assert_clusters (geometric[i], "clusters=4", items, "00101");
}

static void
test_quadratic_is_refused (void)
{
  g_autofree float *features = g_new0 (float, 15001);
  g_autoptr (SmapDataset) items = sample_items (15001, features, 1);
  g_autoptr (Trial) trial = trial_run ("hierarchical", items, NULL);
  g_assert_error (trial->error, SMAP_ERROR, SMAP_ERROR_INPUT);
  g_assert_nonnull (strstr (trial->error->message, "k-means"));
}

/* A map of one row of units, with the features "a", "b" and "c". Each item is equal to its unit. */
static SmapDataset *
strip_of_cells (const float (*units)[3], guint n_units, const guint *homes, guint n_items)
{
  g_autoptr (SmapDataset) named = sample_records ("name\na\nb\nc");
  SmapColumn *names = smap_table_column (smap_dataset_records (named), 0);
  g_autoptr (Som) som = som_new ((SomGrid){ n_units, 1, FALSE }, 3, names, FALSE);
  for (guint unit = 0; unit < n_units; unit++)
    for (guint feature = 0; feature < 3; feature++)
      *som_weight (som, unit, feature) = units[unit][feature];
  g_autofree float *features = g_new0 (float, 3 * n_items);
  g_autofree SmapPoint *points = g_new0 (SmapPoint, n_items);
  for (gsize item = 0; item < n_items; item++)
    memcpy (features + 3 * item, units[homes[item]], sizeof units[0]);
  g_autoptr (SmapDataset) items = sample_items (n_items, features, 3);
  g_autoptr (SmapPositions) positions = smap_positions_new (points, n_items);
  g_autoptr (SmapModel) model = som_to_model (som);
  smap_positions_set_model (positions, model);
  return smap_dataset_with_positions (items, positions);
}

/* The two ends are the most alike, but do not touch. */
static const float folded[][3] = { { 1 }, { 3 }, { 20 }, { 24 }, { 1.1F } };

static void
test_only_touching_cells_merge (void)
{
  g_autoptr (SmapDataset) map = strip_of_cells (folded, 5, (guint[]){ 0, 1, 2, 3, 4 }, 5);
  for (guint i = 1; i < G_N_ELEMENTS (geometric); i++) {
    assert_clusters (geometric[i], "clusters=3", map, "00112");
    assert_clusters (geometric[i], "clusters=2 space=features normalise=never", map, "00110");
  }
  assert_clusters ("k-means", "clusters=2", map, "00110");

  g_autoptr (SmapDataset) both = run_steps ("hierarchical clusters=3 subclusters=4", map);
  assert_partition (smap_dataset_clusters (both), "00112");
  assert_partition (smap_clusters_finer (smap_dataset_clusters (both)), "00123");
}

/* The fourth cell is 4.9 from the mean of the first three, which Ward's method scales by the root
 * of 3/2 to 6.0, and 5.5 from the last. */
static void
test_ward_weighs_cells_by_size (void)
{
  const float units[][3] = { { 1 }, { 1.1F }, { 1.2F }, { 6 }, { 11.5F } };
  g_autoptr (SmapDataset) map = strip_of_cells (units, 5, (guint[]){ 0, 1, 2, 3, 4 }, 5);
  assert_clusters ("hierarchical", "clusters=2", map, "00011");
  assert_clusters ("hierarchical", "clusters=2 linkage=average", map, "00001");
}

static void
test_empty_cells_make_no_cluster (void)
{
  g_autoptr (SmapDataset) map = strip_of_cells (folded, 5, (guint[]){ 0, 1, 2, 3 }, 4);
  assert_clusters ("hierarchical", "clusters=3", map, "0012");
}

static void
test_neuron_labels (void)
{
  const float units[][3] = { { 5, 1, 0 }, { 4, 3, 0 }, { 1, 6, 2 }, { 0, 2, 3 } };
  g_autoptr (SmapDataset) map = strip_of_cells (units, 4, (guint[]){ 0, 0, 1, 1, 2, 2, 3 }, 7);
  g_autoptr (SmapDataset) labelled = run_steps ("neuron-label clusters=0", map);
  SmapClusters *clusters = smap_dataset_clusters (labelled);
  assert_partition (clusters, "0000112");
  g_assert_cmpstr (smap_clusters_name (clusters, 0), ==, "a");
  g_assert_cmpstr (smap_clusters_name (clusters, 2), ==, "c");
  assert_clusters ("neuron-label", "clusters=2", map, "0000111");
}

static void
test_neuron_labels_without_a_map (void)
{
  float features[60][2] = { 0 };
  char expected[61] = { 0 };
  for (guint item = 0; item < 60; item++) {
    features[item][item % 2] = 1;
    expected[item] = (char) ('0' + item % 2);
  }
  g_autoptr (SmapDataset) items = sample_items (60, features[0], 2);
  assert_clusters ("neuron-label", NULL, items, expected);
}

static void
test_given (void)
{
  g_autoptr (SmapDataset) records =
      sample_records ("id|title|field|year\n1|comet comet comet|biology|2001\n"
                      "2|comet|space|2001\n3|comet|space|\n4|gene|biology|2002\n5|tax||2002");
  g_autoptr (SmapDataset) by_year = run_steps ("nodes | clustering/given column=year", records);
  assert_partition (smap_dataset_clusters (by_year), "00211");
  g_assert_cmpstr (smap_clusters_name (smap_dataset_clusters (by_year), 1), ==, "2002");
  g_assert_cmpstr (smap_clusters_name (smap_dataset_clusters (by_year), 2), ==, "not given");

  /* One record that repeats a term does not outvote two that use it once. */
  g_autoptr (SmapDataset) terms =
      run_steps ("words | tf min-records=1 | clustering/given column=field", records);
  SmapClusters *clusters = smap_dataset_clusters (terms);
  g_assert_cmpstr (smap_items_label (smap_dataset_items (terms), 0), ==, "comet");
  g_assert_cmpstr (smap_clusters_name (clusters, smap_clusters_membership (clusters)[0]), ==,
                   "space");
  assert_clusters ("clustering/given", "column=weight", terms, "100");

  g_autoptr (Trial) misspelt = trial_run ("clustering/given column=feild", terms, NULL);
  g_assert_nonnull (strstr (misspelt->error->message, "'field'"));
  g_autoptr (Trial) unnamed = trial_run ("clustering/given", terms, NULL);
  g_assert_nonnull (strstr (unnamed->error->message, "'column'"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/vectors/space-is-chosen", test_space_is_chosen);
  g_test_add_func ("/vectors/identical-items-stay-together", test_identical_items_stay_together);
  g_test_add_func ("/hierarchical/quadratic-is-refused", test_quadratic_is_refused);
  g_test_add_func ("/hierarchical/only-touching-cells-merge", test_only_touching_cells_merge);
  g_test_add_func ("/hierarchical/ward-weighs-cells-by-size", test_ward_weighs_cells_by_size);
  g_test_add_func ("/hierarchical/empty-cells-make-no-cluster", test_empty_cells_make_no_cluster);
  g_test_add_func ("/neuron-label/labels", test_neuron_labels);
  g_test_add_func ("/neuron-label/without-a-map", test_neuron_labels_without_a_map);
  g_test_add_func ("/given/columns", test_given);
  return g_test_run ();
}
