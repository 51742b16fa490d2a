/* What holds of a treemap for any table, page and setting. */
#include "support/ledger.h"

static const SmapSize pages[] = { { 1400, 1050 }, { 300, 900 }, { 1600, 220 }, { 160, 120 } };

static void
run_treemap (Ledger *ledger, const char *detail, const char *style, const char *tiling)
{
  g_autofree char *step = g_strdup_printf (
      "<step id='layout' plugin='treemap'><param name='hierarchy' value='agency,program,state'/>"
      "<param name='detail' value='%s'/><param name='style' value='%s'/>"
      "<param name='tiling' value='%s'/></step>",
      detail, style, tiling);
  ledger_run (ledger, step);
}

static gboolean
holds (SmapBox outer, SmapBox inner)
{
  return inner.left >= outer.left - 1e-6 && inner.right <= outer.right + 1e-6 &&
         inner.top >= outer.top - 1e-6 && inner.bottom <= outer.bottom + 1e-6;
}

static gboolean
overlap (SmapBox a, SmapBox b)
{
  return MIN (a.right, b.right) - MAX (a.left, b.left) > 1e-6 &&
         MIN (a.bottom, b.bottom) - MAX (a.top, b.top) > 1e-6;
}

/* Every grant with a positive amount lies in one leaf, whose value is that of its grants. */
static void
assert_complete (const Ledger *ledger, const GPtrArray *leaves)
{
  g_autofree guint *counts = g_new0 (guint, ledger->grants->len);
  for (guint i = 0; i < leaves->len; i++) {
    guint n_rows;
    const guint *rows = smap_mark_records (leaves->pdata[i], &n_rows);
    for (guint j = 0; j < n_rows; j++)
      counts[rows[j]]++;
    g_assert_cmpfloat (smap_mark_value (leaves->pdata[i]), ==,
                       ledger_size_of (ledger, leaves->pdata[i]));
  }
  for (guint row = 0; row < ledger->grants->len; row++)
    g_assert_true (counts[row] == 1 || !(ledger_grant (ledger, row).amount > 0));
}

static void
assert_true_areas (SmapScene *scene, const GPtrArray *leaves)
{
  double scale = mark_area (leaves->pdata[0]) / smap_mark_value (leaves->pdata[0]), covered = 0;
  for (guint i = 0; i < leaves->len; i++) {
    SmapBox box = smap_mark_bounds (leaves->pdata[i]);
    g_assert_cmpfloat (mark_area (leaves->pdata[i]), >, 0);
    assert_near (mark_area (leaves->pdata[i]), scale * smap_mark_value (leaves->pdata[i]));
    g_assert_true (holds (smap_scene_frame (scene), box));
    for (guint j = 0; j < i; j++)
      g_assert_false (overlap (box, smap_mark_bounds (leaves->pdata[j])));
    covered += mark_area (leaves->pdata[i]);
  }
  SmapBox frame = smap_scene_frame (scene);
  g_assert_cmpfloat (covered, >, 0.55 * (frame.right - frame.left) * (frame.bottom - frame.top));
}

/* A nested group holds its children, and a cascading one their centres. */
static void
assert_children_lie_in_parents (SmapScene *scene, gboolean cascades)
{
  g_autoptr (GHashTable) index = marks_by_id (scene);
  g_autoptr (GPtrArray) data = marks_of_role (scene, "datum");
  for (guint i = 1; i < data->len; i++) {
    SmapBox box = smap_mark_bounds (data->pdata[i]);
    if (cascades)
      box = (SmapBox){ box.left, box.top, (box.left + box.right) / 2, (box.top + box.bottom) / 2 };
    SmapMark *parent = g_hash_table_lookup (index, smap_mark_parent (data->pdata[i]));
    g_assert_true (holds (smap_mark_bounds (parent), box));
  }
}

static void
test_areas_are_true_and_nothing_is_missing (void)
{
  static const char *const details[] = { "all", "auto", "groups" };
  static const guint sizes[] = { 3, 12, 90, 700 };
  for (guint seed = 0; seed < 24; seed++) {
    g_auto (Ledger) ledger = ledger_new (sizes[seed % 4], seed);
    gboolean cascades = seed >= 12;
    run_treemap (&ledger, details[seed % 3], cascades ? "cascade" : "nested", "labelled");
    for (guint i = 0; i < G_N_ELEMENTS (pages); i++) {
      g_autoptr (SmapDataset) figure = ledger_draw (&ledger, NULL, pages[i]);
      g_autoptr (GPtrArray) leaves = leaf_marks (smap_dataset_scene (figure));
      assert_complete (&ledger, leaves);
      assert_true_areas (smap_dataset_scene (figure), leaves);
      assert_children_lie_in_parents (smap_dataset_scene (figure), cascades);
      for (guint j = 0; seed % 3 == 0 && j < leaves->len; j++)
        g_assert_true (smap_mark_behaviour (leaves->pdata[j]) & SMAP_MARK_OPENS);
    }
  }
}

static void
test_labels_stay_in_their_tiles (void)
{
  g_auto (Ledger) ledger = ledger_new (700, 1);
  ledger_run (
      &ledger,
      "<step id='words' plugin='derive'><param name='name' value='title'/>"
      "<param name='expression' value=\"substr('Wide Mammal, ill-lit Überwachungsanlage of "
      "WWW Work', 1 + jobs % 40)\"/></step>"
      "<step id='layout' plugin='treemap'><param name='hierarchy' value='keywords'/></step>");
  guint n_checked = 0;
  for (guint i = 0; i < G_N_ELEMENTS (pages); i++) {
    g_autoptr (SmapDataset) figure = ledger_draw (&ledger, NULL, pages[i]);
    g_autoptr (GHashTable) index = marks_by_id (smap_dataset_scene (figure));
    g_autoptr (GPtrArray) labels = marks_of_role (smap_dataset_scene (figure), "label");
    for (guint j = 0; j < labels->len; j++, n_checked++) {
      SmapBox box = smap_mark_bounds (labels->pdata[j]);
      SmapMark *tile = g_hash_table_lookup (index, smap_mark_parent (labels->pdata[j]));
      g_assert_true (holds (smap_mark_bounds (tile), box));
      for (guint k = 0; k < j; k++)
        g_assert_false (overlap (box, smap_mark_bounds (labels->pdata[k])));
    }
  }
  g_assert_cmpuint (n_checked, >, 200);
}

static double
figure_of (const Ledger *ledger, const char *name)
{
  for (guint i = 0; i < ledger->run->figures->len; i++)
    if (g_str_equal (g_array_index (ledger->run->figures, Remark, i).text, name))
      return g_array_index (ledger->run->figures, Remark, i).value;
  g_assert_not_reached ();
}

/* The paper's formulas, pair by pair, on the baseline: its leaves differ, and some are lost. */
static void
test_metric_follows_its_definition (void)
{
  g_auto (Ledger) ledger = ledger_new (900, 2);
  ledger_run (&ledger, "<step id='layout' plugin='treemap'><param name='detail' value='all'/>"
                       "<param name='hierarchy' value='agency,program,state'/>"
                       "<param name='tiling' value='squarified'/></step>"
                       "<step id='quality' plugin='tiling'/><view page='600x400'/>");
  g_autoptr (GPtrArray) leaves = leaf_marks (smap_dataset_scene (ledger.run->data));
  assert_complete (&ledger, leaves);
  double n = 0, diffs = 0, ratios = 0, densities = 0, squares = 0;
  for (guint i = 0; i < leaves->len; i++) {
    double area = mark_area (leaves->pdata[i]), weight = smap_mark_value (leaves->pdata[i]);
    SmapBox box = smap_mark_bounds (leaves->pdata[i]);
    if (area == 0)
      continue;
    n++;
    ratios += pow (MAX (box.right - box.left, box.bottom - box.top), 2) / area;
    densities += weight / area;
    squares += pow (weight / area, 2);
    for (guint j = 0; j < i; j++) {
      double a = area * smap_mark_value (leaves->pdata[j]),
             b = mark_area (leaves->pdata[j]) * weight;
      diffs += b > 0 ? fabs (a - b) / (a + b) : 0;
    }
  }
  g_assert_cmpfloat (n, <, leaves->len);
  g_assert_cmpfloat (figure_of (&ledger, "missing"), ==, leaves->len - n);
  g_assert_cmpfloat_with_epsilon (figure_of (&ledger, "mean-density-difference"),
                                  diffs / (n * (n - 1) / 2), 1e-5);
  assert_near (figure_of (&ledger, "mean-aspect"), ratios / n);
  assert_near (figure_of (&ledger, "mean-density"), densities / n);
  assert_near (figure_of (&ledger, "density-deviation"),
               sqrt (squares / n - pow (densities / n, 2)));
}

/* Zooms into @id and on into every folded leaf, and counts how often each grant is a tile. */
static void
unfold_by_zooming (const Ledger *ledger, const char *id, double value, guint *counts)
{
  g_autoptr (ViewState) state = view_state_new ();
  view_state_set_text (&view_state_pane (state, "layout")->focus, id);
  g_autoptr (SmapDataset) figure = ledger_draw (ledger, state, (SmapSize){ 420, 320 });
  g_autoptr (GPtrArray) leaves = leaf_marks (smap_dataset_scene (figure));
  double total = 0;
  for (guint i = 0; i < leaves->len; i++) {
    SmapMark *leaf = leaves->pdata[i];
    guint n_rows;
    total += smap_mark_value (leaf);
    g_assert_cmpstr (smap_mark_id (leaf), !=, id);
    if (smap_mark_behaviour (leaf) & SMAP_MARK_OPENS)
      counts[*smap_mark_records (leaf, &n_rows)]++;
    else
      unfold_by_zooming (ledger, smap_mark_target (leaf), smap_mark_value (leaf), counts);
  }
  g_assert_true (!id || total == value);
}

static void
test_zooming_reaches_every_record (void)
{
  static const char *const steps[] = {
    "<step id='layout' plugin='treemap'><param name='hierarchy' value='agency,program'/></step>",
    "<step id='layout' plugin='treemap'><param name='hierarchy' value='id'/></step>",
  };
  g_auto (Ledger) ledger = ledger_new (1200, 3);
  for (guint i = 0; i < G_N_ELEMENTS (steps); i++) {
    g_autofree guint *counts = g_new0 (guint, ledger.grants->len);
    ledger_run (&ledger, steps[i]);
    unfold_by_zooming (&ledger, NULL, NAN, counts);
    for (guint row = 0; row < ledger.grants->len; row++)
      g_assert_cmpuint (counts[row], ==, ledger_grant (&ledger, row).amount > 0);
  }
}

static void
test_camera_unfolds_in_place (void)
{
  g_auto (Ledger) ledger = ledger_new (3000, 4);
  run_treemap (&ledger, "auto", "nested", "labelled");
  g_autoptr (ViewState) state = view_state_new ();
  g_autoptr (SmapDataset) far = ledger_draw (&ledger, state, (SmapSize){ 700, 500 });
  view_state_pane (state, "layout")->camera.zoom = 6;
  g_autoptr (SmapDataset) near = ledger_draw (&ledger, state, (SmapSize){ 700, 500 });
  g_autoptr (GPtrArray) before = marks_of_role (smap_dataset_scene (far), "datum");
  g_autoptr (GPtrArray) after = marks_of_role (smap_dataset_scene (near), "datum");
  g_autoptr (GHashTable) index = marks_by_id (smap_dataset_scene (near));
  g_assert_cmpuint (after->len, >, before->len + 20);
  for (guint i = 0; i < before->len; i++) {
    SmapBox then = smap_mark_bounds (before->pdata[i]);
    SmapBox now = smap_mark_bounds (g_hash_table_lookup (index, smap_mark_id (before->pdata[i])));
    g_assert_true (holds (then, now) && holds (now, then));
  }
  g_autoptr (GPtrArray) leaves = leaf_marks (smap_dataset_scene (near));
  assert_complete (&ledger, leaves);
  assert_children_lie_in_parents (smap_dataset_scene (near), FALSE);
}

static void
test_depth_is_a_filter (void)
{
  g_auto (Ledger) ledger = ledger_new (400, 5);
  run_treemap (&ledger, "all", "nested", "labelled");
  for (guint depth = 1; depth <= 4; depth++) {
    g_autoptr (ViewState) state = view_state_new ();
    pane_control (view_state_pane (state, "layout"), "depth")->high = depth;
    g_autoptr (SmapDataset) figure = ledger_draw (&ledger, state, pages[0]);
    g_autoptr (GPtrArray) leaves = leaf_marks (smap_dataset_scene (figure));
    assert_complete (&ledger, leaves);
    for (guint i = 0; i < leaves->len; i++) {
      g_auto (GStrv) path = g_strsplit (smap_mark_id (leaves->pdata[i]), "/", -1);
      g_assert_cmpuint (g_strv_length (path), ==, depth);
    }
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/treemap/true-and-complete", test_areas_are_true_and_nothing_is_missing);
  g_test_add_func ("/treemap/labels-fit", test_labels_stay_in_their_tiles);
  g_test_add_func ("/treemap/metric", test_metric_follows_its_definition);
  g_test_add_func ("/treemap/zooming-reaches-all", test_zooming_reaches_every_record);
  g_test_add_func ("/treemap/camera-unfolds", test_camera_unfolds_in_place);
  g_test_add_func ("/treemap/depth", test_depth_is_a_filter);
  return g_test_run ();
}
