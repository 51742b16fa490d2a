/* The quality metrics on cases worked by hand. peers.py compares them with other programs. */
#include "common/som/som.h"
#include "support/samples.h"
#include "support/trial.h"

static double
figure (const char *command, SmapDataset *data, const char *name)
{
  g_autoptr (Trial) trial = trial_run (command, data, NULL);
  g_assert_no_error (trial->error);
  return trial_figure (trial, name);
}

#define assert_figure(command, data, name, expected)                                               \
  g_assert_cmpfloat_with_epsilon (figure (command, data, name), expected, 1e-6)

static SmapDataset *
place (SmapDataset *data, const SmapPoint *points)
{
  g_autoptr (SmapPositions) positions =
      smap_positions_new (points, smap_items_length (smap_dataset_items (data)));
  return smap_dataset_with_positions (data, positions);
}

static SmapDataset *
group (SmapDataset *data, const guint *membership)
{
  g_autoptr (SmapClusters) clusters =
      smap_clusters_new (membership, smap_items_length (smap_dataset_items (data)));
  return smap_dataset_with_clusters (data, clusters);
}

/* A path of three, and an item that no path reaches. */
static void
test_distortion (void)
{
  g_autoptr (SmapDataset) path = sample_network (4, (SmapLink[]){ { 0, 1, 2 }, { 1, 2, 1 } }, 2);
  g_autoptr (SmapDataset) straight = place (path, (SmapPoint[]){ { 0 }, { 7 }, { 14 }, { 3, 3 } });
  assert_figure ("distortion", straight, "distortion", 0);
  g_autoptr (SmapDataset) weighted = place (path, (SmapPoint[]){ { 0 }, { 1 }, { 3 }, { 3, 3 } });
  assert_figure ("metric/stress distances=paths", weighted, "stress", 0);

  /* Folded in two, the ratios are 1, 1 and 0, and the best scale is 1. */
  g_autoptr (SmapDataset) folded = place (path, (SmapPoint[]){ { 0 }, { 1 }, { 0 }, { 3, 3 } });
  assert_figure ("distortion", folded, "distortion", 1);
  assert_figure ("distortion", folded, "distortion-per-pair", 1.0 / 3);
  g_autoptr (SmapDataset) heap = place (path, (SmapPoint[4]){ 0 });
  assert_figure ("distortion", heap, "distortion-per-pair", 1);
}

static void
test_precision_and_recall (void)
{
  const SmapLink star[] = { { 0, 1, 1 }, { 0, 2, 2 }, { 0, 3, 3 } };
  g_autoptr (SmapDataset) network = sample_network (5, star, 3);
  g_autoptr (SmapDataset) line =
      place (network, (SmapPoint[]){ { 0 }, { 1 }, { 3 }, { 7 }, { 20 } });
  /* The two nearest: 0 has 1 and 2; 1 has 0 and 2; 2 has 1 and 0; 3 has 2 and 1. */
  assert_figure ("precision-recall neighbours=2", line, "precision", (1 + 0.5 + 0.5 + 0) / 4);
  assert_figure ("precision-recall neighbours=2", line, "recall", (2.0 / 3 + 1 + 1 + 0) / 4);
  assert_figure ("links-near neighbours=2", line, "links-near", (0.5 + 1 + 1 + 0) / 4);
}

static void
test_uniformity (void)
{
  g_autoptr (SmapDataset) items = sample_items (4, NULL, 0);
  g_autoptr (SmapDataset) even = place (items, (SmapPoint[]){ { 0 }, { 9 }, { 0, 1 }, { 9, 1 } });
  g_autoptr (SmapDataset) uneven = place (items, (SmapPoint[]){ { 0 }, { 1 }, { 9 }, { 9, 1 } });
  g_autoptr (SmapDataset) heap = place (items, (SmapPoint[4]){ 0 });
  assert_figure ("uniformity", even, "uniformity", 1);
  assert_figure ("uniformity", uneven, "entropy", 1.5);
  assert_figure ("uniformity", uneven, "uniformity", 0.75);
  assert_figure ("uniformity", heap, "uniformity", 0);
}

/* Two triangles and a bridge: Q = 2 (3/7 - (7/14)^2). */
static void
test_modularity (void)
{
  const SmapLink links[] = { { 0, 1, 1 }, { 1, 2, 1 }, { 2, 0, 1 }, { 2, 3, 1 },
                             { 3, 4, 1 }, { 4, 5, 1 }, { 5, 3, 1 } };
  g_autoptr (SmapDataset) network = sample_network (6, links, 7);
  g_autoptr (SmapDataset) halves = group (network, (guint[]){ 0, 0, 0, 1, 1, 1 });
  assert_figure ("modularity", halves, "modularity", 5.0 / 14);
  g_autoptr (SmapDataset) unlinked = sample_network (2, NULL, 0);
  g_autoptr (SmapDataset) apart = group (unlinked, (guint[]){ 0, 1 });
  g_assert_true (isnan (figure ("modularity", apart, "modularity")));
}

static void
test_items_of_no_class_are_left_out (void)
{
  g_autoptr (SmapDataset) records = sample_records ("id|class\n1|a\n2|\n3|a\n4|b\n5|b\n6|b");
  g_autoptr (SmapDataset) items = run_steps ("nodes", records);
  g_autoptr (SmapDataset) right = group (items, (guint[]){ 0, 1, 0, 1, 1, 1 });
  assert_figure ("nmi", right, "nmi", 1);
  assert_figure ("adjusted-rand", right, "adjusted-rand", 1);
  g_autoptr (SmapDataset) wrong = group (items, (guint[]){ 0, 1, 0, 0, 1, 1 });
  assert_figure ("coherence", wrong, "coherence", 0.8);
  g_autoptr (SmapDataset) lumped = group (items, (guint[6]){ 0 });
  assert_figure ("nmi", lumped, "nmi", 0);
  assert_figure ("adjusted-rand", lumped, "adjusted-rand", 0);
  g_autoptr (SmapDataset) line =
      place (items, (SmapPoint[]){ { 0 }, { 1 }, { 4 }, { 6 }, { 10 }, { 11 } });
  assert_figure ("neighbourhood-hit neighbours=1", line, "neighbourhood-hit", 0.6);
}

static void
test_no_classes (void)
{
  g_autoptr (SmapDataset) items = sample_items (3, NULL, 0);
  g_autoptr (SmapDataset) clustered = group (items, (guint[]){ 0, 0, 1 });
  g_autoptr (Trial) trial = trial_run ("nmi", clustered, NULL);
  g_assert_true (isnan (trial_figure (trial, "nmi")));
  g_assert_nonnull (strstr (trial->warnings->str, "'column'"));
  g_autoptr (Trial) misspelt = trial_run ("nmi column=lable", clustered, NULL);
  g_assert_nonnull (strstr (misspelt->error->message, "'label'"));
}

static void
test_terms (void)
{
  g_autoptr (SmapDataset) records =
      sample_records ("id|title|class\n1|comet orbit|a\n2|comet orbit|a\n3|comet gene|b\n"
                      "4|gene|b\n5|the|b");
  g_autoptr (SmapDataset) terms = run_steps ("words | tf count=3", records);
  g_assert_cmpstr (smap_items_label (smap_dataset_items (terms), 1), ==, "gene");
  assert_figure ("coverage min-terms=2", terms, "coverage", 0.6);

  /* Comet and orbit are one cluster; gene, alone in its own, has no pair. */
  g_autoptr (SmapDataset) clustered = group (terms, (guint[]){ 0, 1, 0 });
  assert_figure ("npmi", clustered, "npmi", log (0.4 / (0.6 * 0.4)) / -log (0.4));
  g_autoptr (SmapDataset) strangers = group (terms, (guint[]){ 0, 1, 1 });
  assert_figure ("npmi", strangers, "npmi", -1);

  /* Record 3 is torn, and goes to the larger cluster. Record 5 is in neither. */
  assert_figure ("coherence", clustered, "coherence", 1);
  assert_figure ("coherence", clustered, "record-coherence", 0.8);
}

/* Units of 0, 10 and 1 in a row. An item at 0.25 is torn between the ends; one at 8 is not. */
static void
test_som_errors (void)
{
  g_autoptr (Som) som = som_new ((SomGrid){ 3, 1, FALSE }, 1, NULL, FALSE);
  *som_weight (som, 1, 0) = 10;
  *som_weight (som, 2, 0) = 1;
  g_autoptr (SmapDataset) items = sample_items (2, (float[]){ 0.25F, 8 }, 1);
  g_autoptr (SmapDataset) placed = place (items, (SmapPoint[2]){ 0 });
  g_assert_true (isnan (figure ("som-error", placed, "topographic-error")));
  g_autoptr (SmapModel) model = som_to_model (som);
  smap_positions_set_model (smap_dataset_positions (placed), model);
  assert_figure ("som-error", placed, "quantisation-error", (0.25 + 2) / 2);
  assert_figure ("som-error", placed, "topographic-error", 0.5);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/quality/distortion", test_distortion);
  g_test_add_func ("/quality/precision-and-recall", test_precision_and_recall);
  g_test_add_func ("/quality/uniformity", test_uniformity);
  g_test_add_func ("/quality/modularity", test_modularity);
  g_test_add_func ("/quality/items-of-no-class-are-left-out", test_items_of_no_class_are_left_out);
  g_test_add_func ("/quality/no-classes", test_no_classes);
  g_test_add_func ("/quality/terms", test_terms);
  g_test_add_func ("/quality/som-errors", test_som_errors);
  return g_test_run ();
}
