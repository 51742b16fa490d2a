/* The map's guarantees on awkward input, and the metric's power to see them broken. */
#include "support/samples.h"
#include "support/trial.h"

typedef enum {
  SCATTERED,
  COINCIDENT,
  COLLINEAR,
  ON_A_GRID,
  ONE_HUGE_LABEL,
  ONE_FAR_AWAY,
} Arrangement;

typedef struct {
  const char *name;
  Arrangement arrangement;
  guint n_items, n_clusters;
} Case;

/* Clusters are drawn at random, so nearly every item starts as a stray. */
static const Case cases[] = {
  { "one-item", SCATTERED, 1, 1 },
  { "two-items", COINCIDENT, 2, 2 },
  { "scattered", SCATTERED, 80, 6 },
  { "coincident", COINCIDENT, 50, 5 },
  { "collinear", COLLINEAR, 40, 4 },
  { "grid", ON_A_GRID, 49, 3 },
  { "huge-label", ONE_HUGE_LABEL, 50, 5 },
  { "far-away", ONE_FAR_AWAY, 30, 3 },
  { "hundred-clusters", SCATTERED, 170, 100 },
};

static SmapDataset *
make_case (const Case *shape, guint64 seed)
{
  SmapRandom random = smap_random_stream (seed, shape->arrangement);
  guint n = shape->n_items;
  g_autofree SmapPoint *points = g_new0 (SmapPoint, n);
  g_autofree SmapSize *boxes = g_new0 (SmapSize, n);
  g_autofree guint *membership = g_new0 (guint, n);
  g_autoptr (SmapNetwork) network = smap_network_new (n, FALSE);
  for (guint i = 0; i < n; i++) {
    guint row = i / 7;
    SmapPoint anywhere = { 400 * smap_random_uniform (&random),
                           300 * smap_random_uniform (&random) };
    points[i] = shape->arrangement == COINCIDENT  ? (SmapPoint){ 5, 5 }
                : shape->arrangement == COLLINEAR ? (SmapPoint){ anywhere.x, 7 }
                : shape->arrangement == ON_A_GRID ? (SmapPoint){ 80.0 * (i % 7), 20.0 * row }
                                                  : anywhere;
    boxes[i] = (SmapSize){ 40 + 40 * smap_random_uniform (&random), 14 };
    membership[i] = i < shape->n_clusters ? i : smap_random_below (&random, shape->n_clusters);
    smap_network_add (network, i, smap_random_below (&random, n), smap_random_uniform (&random));
  }
  if (shape->arrangement == ONE_HUGE_LABEL)
    boxes[0] = (SmapSize){ 3000, 500 };
  if (shape->arrangement == ONE_FAR_AWAY)
    points[0] = (SmapPoint){ 1e6, -1e5 };
  g_autoptr (SmapDataset) placed = sample_placement (n, points, boxes, membership);
  return smap_dataset_with_network (placed, network);
}

static void
assert_guarantees (const Case *shape, const char *steps, guint64 seed)
{
  g_test_message ("seed %u: %s", (guint) seed, steps);
  g_autoptr (SmapDataset) start = make_case (shape, seed);
  g_autoptr (SmapDataset) map = run_steps (steps, start);
  g_autoptr (Trial) overlaps = trial_run ("overlaps", map, NULL);
  g_autoptr (Trial) found = trial_run ("guarantees", map, NULL);
  g_assert_cmpfloat (trial_figure (overlaps, "overlapping-pairs"), ==, 0);
  g_assert_cmpfloat (trial_figure (found, "unprinted-labels"), ==, 0);
  g_assert_cmpfloat (trial_figure (found, "items-abroad"), ==, 0);
  g_assert_cmpfloat (trial_figure (found, "exclaves"), ==, 0);
  g_assert_false (trial_figure (found, "colour-difference") < 4);
  g_assert_true (smap_dataset_clusters (map) == smap_dataset_clusters (start));
}

static void
test_guarantees_hold (gconstpointer shape)
{
  for (guint64 seed = 1; seed <= (g_test_thorough () ? 40 : 2); seed++) {
    assert_guarantees (
        shape,
        "spread separate=false | tighten iterations=100 separate=false | inflate | countries",
        seed);
    if (((const Case *) shape)->n_clusters < 100)
      assert_guarantees (shape, "inflate | countries", seed); /* by corridors alone */
  }
}

static void
test_hopelessly_mingled_clusters_are_reported (void)
{
  g_autoptr (SmapDataset) start = make_case (&(Case){ "mingled", SCATTERED, 600, 60 }, 1);
  g_autoptr (SmapDataset) placed = run_steps ("inflate", start);
  g_autoptr (Trial) trial = trial_run ("countries", placed, NULL);
  g_assert_nonnull (strstr (trial->warnings->str, "exclaves remain; add a `spread` step"));
}

static void
test_the_metric_sees_each_fault (void)
{
  g_autoptr (SmapDataset) start = make_case (&cases[2], 1);
  g_autoptr (SmapDataset) map = run_steps ("countries corridors=false", start);
  g_autoptr (Trial) crowded = trial_run ("guarantees", map, NULL);
  g_assert_cmpfloat (trial_figure (crowded, "unprinted-labels"), >, 0);
  g_assert_cmpfloat (trial_figure (crowded, "exclaves"), >, 10);

  g_autoptr (SmapDataset) other = make_case (&cases[2], 2);
  g_autoptr (SmapScene) scene = smap_scene_copy (smap_dataset_scene (map));
  for (guint i = 0; i < smap_scene_n_marks (scene); i++)
    smap_mark_set_style (smap_scene_mark (scene, i), &(SmapStyle){ .fill = 0xeeddccff });
  g_autoptr (SmapDataset) mismatched = smap_dataset_with_scene (other, scene);
  g_autoptr (Trial) wrong = trial_run ("guarantees", mismatched, NULL);
  g_assert_cmpfloat (trial_figure (wrong, "items-abroad"), >, 40);
  g_assert_cmpfloat (trial_figure (wrong, "colour-difference"), ==, 0);
}

static void
test_renderings_share_the_placement (void)
{
  static const char *const layouts[] = { "points", "node-link", "countries" };
  g_autoptr (SmapDataset) start = make_case (&cases[2], 1);
  g_autoptr (SmapDataset) placed = run_steps ("spread | inflate", start);
  const SmapPoint *points = smap_positions_points (smap_dataset_positions (placed));
  g_autoptr (SmapDataset) first = run_steps (layouts[0], placed);
  for (guint i = 0; i < G_N_ELEMENTS (layouts); i++) {
    g_autoptr (SmapDataset) map = run_steps (layouts[i], placed);
    SmapScene *scene = smap_dataset_scene (map);
    g_assert_cmpfloat (smap_scene_projection (scene).scale, ==,
                       smap_scene_projection (smap_dataset_scene (first)).scale);
    guint n_found = 0;
    for (guint j = 0; j < smap_scene_n_marks (scene); j++) {
      SmapMark *mark = smap_scene_mark (scene, j);
      if (!g_str_equal (smap_mark_role (mark), "item") &&
          !g_str_equal (smap_mark_role (mark), "label"))
        continue;
      SmapPoint drawn = smap_mark_wedge (mark).centre;
      g_assert_cmpmem (&drawn, sizeof drawn,
                       points + g_ascii_strtoull (strchr (smap_mark_id (mark), ':') + 1, NULL, 10) -
                           1,
                       sizeof drawn);
      n_found++;
    }
    g_assert_cmpuint (n_found, ==, 2 * cases[2].n_items);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *path = g_strconcat ("/guarantees/hold/", cases[i].name, NULL);
    g_test_add_data_func (path, cases + i, test_guarantees_hold);
  }
  g_test_add_func ("/guarantees/mingled", test_hopelessly_mingled_clusters_are_reported);
  g_test_add_func ("/guarantees/can-fail", test_the_metric_sees_each_fault);
  g_test_add_func ("/guarantees/one-placement", test_renderings_share_the_placement);
  return g_test_run ();
}
