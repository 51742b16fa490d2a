/* Each exported network reads back through Smap's own loaders. */
#include "support/samples.h"
#include "support/spelling.h"
#include "support/trial.h"

static SmapDataset *
coloured_map (void)
{
  static const SmapLink links[] = { { 0, 1, 0.1 }, { 1, 2, 0 }, { 2, 2, 5 }, { 0, 2, 3 } };
  g_autoptr (SmapDataset) records = sample_records ("id|label|weight|age\n"
                                                    "1|=a <b> &lt; \"c\"|4|1.5\n"
                                                    "2|'+d, e|5|\n"
                                                    "9|R&D\x01|6|3\n");
  g_autoptr (SmapDataset) items = run_steps ("nodes", records);
  g_autoptr (SmapNetwork) network = smap_network_new (3, FALSE);
  for (guint i = 0; i < G_N_ELEMENTS (links); i++)
    smap_network_add (network, links[i].source, links[i].target, links[i].weight);
  g_autoptr (SmapPositions) positions =
      smap_positions_new ((SmapPoint[]){ { 1, 0.125 }, { -2, 20 }, { 3, -30 } }, 3);
  g_autoptr (SmapClusters) clusters = smap_clusters_new ((guint[]){ 0, 0, 1 }, 3);
  g_autoptr (SmapDataset) linked = smap_dataset_with_network (items, network);
  g_autoptr (SmapDataset) placed = smap_dataset_with_positions (linked, positions);
  g_autoptr (SmapDataset) clustered = smap_dataset_with_clusters (placed, clusters);
  g_autoptr (SmapView) view = smap_view_new ("layout", (SmapBox){ 0, 0, 100, 100 });
  g_autoptr (SmapScene) scene = smap_scene_new (view);
  static const char *const ids[] = { "item:9", "item:2", "item:1" };
  for (guint i = 0; i < G_N_ELEMENTS (ids); i++) {
    SmapStyle style = { .fill = i == 0 ? 0x0000ffff : 0x112233ff };
    smap_mark_identify (smap_scene_add_circle (scene, (SmapPoint){ 0 }, 1, &style), "item", ids[i],
                        NULL);
  }
  return smap_dataset_with_scene (clustered, scene);
}

static void
test_round_trips (void)
{
  static const struct {
    const char *exporter, *file, *second_file, *links, *last_label;
  } cases[] = {
    { "exporter/graphml", "map.graphml", NULL, "1-2:0.1 2-9:0 9-9:5 1-9:3", "R&D\xef\xbf\xbd" },
    { "exporter/gexf", "map.gexf", NULL, "1-2:0.1 2-9:0 9-9:5 1-9:3", "R&D\xef\xbf\xbd" },
    { "exporter/vosviewer", "vosviewer.json", NULL, "1-2:0.1 1-9:3", "R&D\x01" },
    { "exporter/vosviewer", "vosviewer-network.txt", "vosviewer-map.txt", "1-2:0.1 1-9:3",
      "R&D\x01" },
  };
  g_autoptr (SmapDataset) map = coloured_map ();
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (Trial) saved = trial_run (cases[i].exporter, map, NULL);
    g_assert_no_error (saved->error);
    g_autofree char *first = g_build_filename (saved->folder, cases[i].file, NULL);
    g_autofree char *second =
        cases[i].second_file ? g_build_filename (saved->folder, cases[i].second_file, NULL) : NULL;
    const char *const inputs[] = { first, second, NULL };
    g_autoptr (Trial) loaded = trial_run ("auto", NULL, &(TrialOptions){ .inputs = inputs });
    g_assert_no_error (loaded->error);
    g_assert_cmpstr (loaded->warnings->str, ==, "");
    g_autofree char *labels = g_strconcat ("=a <b> &lt; \"c\"|'+d, e|", cases[i].last_label, NULL);
    assert_column (loaded->data, "label", labels);
    assert_column (loaded->data, "x", "1|-2|3");
    assert_column (loaded->data, "y", "0.125|20|-30");
    assert_column (loaded->data, "cluster", "1|1|2");
    assert_column (loaded->data, "weight", "4|5|6");
    assert_column (loaded->data, "age", "1.5||3");
    assert_column (loaded->data, "colour", "#112233|#112233|#0000ff");
    assert_links (loaded->data, cases[i].links);
  }
}

static void
test_colour_needs_a_scene (void)
{
  g_autoptr (SmapDataset) map = coloured_map ();
  g_autoptr (SmapDataset) undrawn = smap_dataset_with_clusters (map, smap_dataset_clusters (map));
  g_autoptr (Trial) with = trial_run ("dot", map, NULL);
  g_autoptr (Trial) without = trial_run ("dot", undrawn, NULL);
  g_autofree char *coloured = trial_read_file (with, "map.dot");
  g_autofree char *plain = trial_read_file (without, "map.dot");
  assert_contains (coloured, "pos=\"3,30\", fillcolor=\"#0000ff\"");
  g_assert_null (strstr (plain, "fillcolor"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/export/round-trips", test_round_trips);
  g_test_add_func ("/export/colour-needs-a-scene", test_colour_needs_a_scene);
  return g_test_run ();
}
