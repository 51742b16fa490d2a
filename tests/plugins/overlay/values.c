/* Overlays on a map small enough to work by hand. */
#include "common/thematic/scale.h"
#include "support/samples.h"
#include "support/trial.h"

/* Items 1 and 2 are country 1, and item 3 is country 2. Record b is a quarter in item 2 and three
 * quarters in item 3; record e is in none; item 4, alone in country 3, has only a missing amount.
 */
static SmapDataset *
make_map (const char *layout)
{
  g_autoptr (SmapDataset) records = sample_records (
      "id|state|amount|year\na|CA|100|2000\nb|CA|40|2010\nc|NY|70|2020\nd|NY||\ne|CA|9|2000");
  g_autoptr (SmapMatrix) occurrences = smap_matrix_new_dense (
      (float[]){ 2, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 3, 1, 0, 0, 0, 0, 0, 1, 0 }, 4, 5);
  g_autoptr (SmapDataset) placed =
      sample_placement (4, (SmapPoint[]){ { 0, 0 }, { 0, 30 }, { 100, 0 }, { 100, 60 } }, NULL,
                        (guint[]){ 0, 0, 1, 2 });
  g_autoptr (SmapItems) items = smap_items_new (
      SMAP_ITEMS_TERMS, smap_items_table (smap_dataset_items (placed)), occurrences);
  g_autoptr (SmapNetwork) network = smap_network_new (4, FALSE);
  g_autoptr (SmapDataset) a = smap_dataset_with_items (records, items);
  g_autoptr (SmapDataset) b = smap_dataset_with_positions (a, smap_dataset_positions (placed));
  g_autoptr (SmapDataset) c = smap_dataset_with_clusters (b, smap_dataset_clusters (placed));
  g_autoptr (SmapDataset) d = smap_dataset_with_network (c, network);
  return run_steps (layout, d);
}

static SmapMark *
find_datum (SmapDataset *data, const char *subject)
{
  SmapScene *scene = smap_dataset_scene (data);
  for (guint i = 0; i < smap_scene_n_marks (scene); i++)
    if (g_str_equal (smap_mark_role (smap_scene_mark (scene, i)), "datum") &&
        g_strcmp0 (smap_mark_parent (smap_scene_mark (scene, i)), subject) == 0)
      return smap_scene_mark (scene, i);
  g_error ("nothing shows the value of %s", subject);
}

static void
test_values (void)
{
  static const struct {
    const char *parameters;
    double countries[3];
  } expected[] = {
    { "", { 1.25, 1.75, 1 } },
    { "column=amount", { 110, 100, NAN } },
    { "column=amount subset=\"state='NY'\"", { 0, 70, NAN } },
    { "measure=mean column=year", { 2002, (0.75 * 2010 + 2020) / 1.75, NAN } },
    { "measure=share subset=\"state='CA'\"", { 1, 0.75 / 1.75, 0 } },
    { "measure=share column=amount subset=\"state='CA'\"", { 1, 0.3, NAN } },
  };
  static const char *const layouts[] = { "countries", "points", "node-link" }, *const overlays[] = {
    "choropleth", "symbols", "cartogram"
  };
  for (guint layout = 0; layout < G_N_ELEMENTS (layouts); layout++) {
    g_autoptr (SmapDataset) map = make_map (layouts[layout]);
    for (guint i = 0; i < G_N_ELEMENTS (expected) * G_N_ELEMENTS (overlays); i++) {
      g_autofree char *command =
          g_strdup_printf ("%s level=clusters %s", overlays[i % 3], expected[i / 3].parameters);
      g_autoptr (SmapDataset) shown = run_steps (command, map);
      for (guint cluster = 0; cluster < 3; cluster++) {
        g_autofree char *id = g_strdup_printf ("country:%u", cluster + 1);
        SmapMark *mark = find_datum (shown, id);
        gboolean missing = isnan (expected[i / 3].countries[cluster]) != 0;
        g_assert_cmpint (smap_mark_style (mark)->fill >> 8 == MISSING_COLOUR >> 8, ==, missing);
        if (!missing)
          g_assert_cmpfloat_with_epsilon (smap_mark_value (mark),
                                          expected[i / 3].countries[cluster], 1e-9);
      }
    }
  }
}

static void
test_unplaced_and_missing_records_are_reported (void)
{
  g_autoptr (SmapDataset) map = make_map ("points");
  g_autoptr (Trial) trial = trial_run ("choropleth column=amount", map, NULL);
  g_assert_cmpfloat (trial_figure (trial, "unplaced-records"), ==, 1);
  g_assert_nonnull (strstr (trial->warnings->str, "missing in 1 "));
  g_autoptr (Trial) selected =
      trial_run ("choropleth measure=share", map, &(TrialOptions){ .selection = "state = 'CA'" });
  g_assert_cmpfloat_with_epsilon (smap_mark_value (find_datum (selected->data, "item:3")),
                                  0.75 / 1.75, 1e-9);
  g_autoptr (Trial) text = trial_run ("choropleth column=state", map, NULL);
  g_assert_error (text->error, SMAP_ERROR, SMAP_ERROR_INPUT);
}

static double
area_of (SmapMark *mark)
{
  if (smap_mark_shape (mark) == SMAP_SHAPE_CIRCLE)
    return G_PI * pow (smap_mark_wedge (mark).outer_radius, 2);
  guint n;
  const SmapPoint *p = smap_mark_line (mark, 0, &n);
  double twice = 0;
  for (guint i = 0; i < n; i++)
    twice += p[i].x * p[(i + 1) % n].y - p[(i + 1) % n].x * p[i].y;
  return fabs (twice) / 2;
}

static void
test_areas_follow_values (void)
{
  static const char *const commands[] = { "symbols", "symbols shape=id colour=year", "cartogram" };
  g_autoptr (SmapDataset) map = make_map ("countries");
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++) {
    g_autofree char *command = g_strconcat (commands[i], " level=items column=amount", NULL);
    g_autoptr (SmapDataset) shown = run_steps (command, map);
    g_assert_cmpfloat_with_epsilon (
        area_of (find_datum (shown, "item:1")) / area_of (find_datum (shown, "item:2")), 10, 1e-6);
    g_assert_cmpfloat_with_epsilon (
        area_of (find_datum (shown, "item:1")) / area_of (find_datum (shown, "item:3")), 1, 1e-6);
  }
}

static void
test_cartogram_discs_are_apart (void)
{
  g_autoptr (SmapDataset) shown = run_steps ("synthetic count=150 | noun-phrases | tf count=120 | "
                                             "cosine | tsne | points | cartogram column=amount",
                                             NULL);
  SmapItems *items = smap_dataset_items (shown);
  g_autoptr (GArray) discs = g_array_new (FALSE, FALSE, sizeof (SmapWedge));
  for (guint item = 0; item < smap_items_length (items); item++) {
    g_autofree char *id = g_strconcat ("item:", smap_items_id (items, item), NULL);
    SmapWedge disc = smap_mark_wedge (find_datum (shown, id));
    for (guint i = 0; i < discs->len; i++) {
      SmapWedge other = g_array_index (discs, SmapWedge, i);
      g_assert_cmpfloat (hypot (disc.centre.x - other.centre.x, disc.centre.y - other.centre.y), >=,
                         disc.outer_radius + other.outer_radius);
    }
    g_array_append_val (discs, disc);
  }
  g_assert_cmpuint (discs->len, ==, 120);
}

/* One record at one item: the contour at level v is a circle of radius s sqrt (-2 ln v). */
static void
test_heat_is_gaussian (void)
{
  g_autoptr (SmapDataset) map = make_map ("countries");
  g_autoptr (SmapDataset) shown = run_steps ("heatmap radius=0.03 subset=\"id='a'\"", map);
  SmapScene *scene = smap_dataset_scene (shown);
  SmapBox frame = page_divide (smap_scene_page (scene)).frame;
  double deviation = 0.03 * (frame.right - frame.left) / smap_scene_projection (scene).scale;
  guint n_checked = 0;
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    SmapMark *band = smap_scene_mark (scene, i);
    if (!g_str_equal (smap_mark_role (band), "datum") || smap_mark_value (band) <= 0)
      continue;
    SmapBox box = smap_mark_bounds (band);
    g_assert_cmpfloat_with_epsilon (box.right / deviation, sqrt (-2 * log (smap_mark_value (band))),
                                    0.05);
    g_assert_cmpfloat_with_epsilon (box.top / box.right, -1, 0.03);
    n_checked++;
  }
  g_assert_cmpuint (n_checked, >=, 3);
}

static void
test_scales (void)
{
  SmapRandom random = smap_random_stream (1, 0);
  double values[60];
  for (int round = 0; round < 300; round++) {
    double spread = 4 * smap_random_uniform (&random), size = pow (10, round % 20 - 8);
    for (guint i = 0; i < G_N_ELEMENTS (values); i++)
      values[i] = size * (exp (spread * smap_random_normal (&random)) - (round % 7 == 0));
    ScaleKind kind = round % 3;
    Scale scale = scale_fit (kind, values, G_N_ELEMENTS (values), 0, FALSE);
    g_assert_cmpuint (scale.n_classes, <=, MOST_CLASSES);
    g_assert_false (scale.any_above || (scale.any_below && kind != SCALE_LOG));
    guint in_top = 0;
    for (guint i = 0; i < G_N_ELEMENTS (values); i++) {
      in_top +=
          scale_colour (&scale, values[i]) == scale_class_colour (&scale, scale.n_classes - 1);
      if (values[i] > values[0])
        g_assert_cmpfloat (smap_colour_lightness (scale_colour (&scale, values[i])), <=,
                           smap_colour_lightness (scale_colour (&scale, values[0])));
    }
    g_assert_true (kind == SCALE_QUANTILE ? in_top == 10 : in_top > 0);
  }
  static const struct {
    double value, precision;
    const char *text;
  } amounts[] = { { 2003.44, 0.2, "2003.4" },
                  { 952128368, 1e6, "952 M" },
                  { 12500, 100, "12,500" },
                  { -0.3, 0.01, "-0.3" } };
  for (guint i = 0; i < G_N_ELEMENTS (amounts); i++) {
    g_autofree char *text = format_amount (amounts[i].value, amounts[i].precision, FALSE);
    g_assert_cmpstr (text, ==, amounts[i].text);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/overlay/values", test_values);
  g_test_add_func ("/overlay/reports", test_unplaced_and_missing_records_are_reported);
  g_test_add_func ("/overlay/areas", test_areas_follow_values);
  g_test_add_func ("/overlay/cartogram-apart", test_cartogram_discs_are_apart);
  g_test_add_func ("/overlay/heat", test_heat_is_gaussian);
  g_test_add_func ("/overlay/scales", test_scales);
  return g_test_run ();
}
