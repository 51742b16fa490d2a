#include "support/samples.h"

enum {
  SIDE = 400
};

/* The bounds of all that the painter puts on the white page. */
static SmapBox
inked_box (SmapScene *scene)
{
  g_autoptr (SmapDataset) empty = sample_records ("id");
  g_autoptr (SmapDataset) data = smap_dataset_with_scene (empty, scene);
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, SIDE, SIDE);
  cairo_t *cairo = cairo_create (surface);
  smap_picture_paint (data, cairo);
  g_assert_cmpint (cairo_status (cairo), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (cairo);
  cairo_surface_flush (surface);
  const guint32 *pixels = (const guint32 *) cairo_image_surface_get_data (surface);
  SmapBox ink = { SIDE, SIDE, 0, 0 };
  for (int y = 0; y < SIDE; y++)
    for (int x = 0; x < SIDE; x++)
      if (pixels[y * SIDE + x] != 0xffffffff)
        ink = (SmapBox){ MIN (ink.left, x), MIN (ink.top, y), MAX (ink.right, x + 1),
                         MAX (ink.bottom, y + 1) };
  cairo_surface_destroy (surface);
  return ink;
}

static SmapScene *
new_scene (void)
{
  g_autoptr (SmapView) view = smap_view_new ("view", (SmapBox){ 0, 0, SIDE, SIDE });
  return smap_scene_new (view);
}

static void
test_text_fills_its_measured_box (void)
{
  const char *texts[] = { "Hydrology", "ÅNGSTRÖM gypsy", "two\nlines here", "<b>not markup</b>" };
  for (guint i = 0; i < G_N_ELEMENTS (texts); i++) {
    g_autoptr (SmapScene) scene = new_scene ();
    SmapStyle style = { .fill = 0x000000ff, .font_size = 0.04 };
    smap_scene_fit (scene, (SmapBox){ 0, 0, 0.4, 0.4 }, smap_scene_page (scene));
    SmapBox box =
        smap_mark_bounds (smap_scene_add_text (scene, (SmapPoint){ 0.2, 0.2 }, texts[i], &style));
    SmapBox ink = inked_box (scene);
    g_assert_cmpfloat (ink.top, >=, 1000 * box.top - 1);
    g_assert_cmpfloat (ink.bottom, <=, 1000 * box.bottom + 1);
    g_assert_cmpfloat_with_epsilon (ink.left, 1000 * box.left + 2, 3.5);
    g_assert_cmpfloat_with_epsilon (ink.right, 1000 * box.right - 2, 3.5);
  }
}

static void
test_wedges_are_painted_in_their_bounds (void)
{
  SmapRandom random = smap_random_stream (3, 0);
  for (int i = 0; i < 20; i++) {
    g_autoptr (SmapScene) scene = new_scene ();
    double start = 7 * smap_random_uniform (&random) - 3;
    SmapWedge wedge = {
      { 200, 200 }, 60, 150, start, start + 0.3 + 5.9 * smap_random_uniform (&random)
    };
    SmapBox box =
        smap_mark_bounds (smap_scene_add_wedge (scene, wedge, &(SmapStyle){ .fill = 0x000000ff }));
    SmapBox ink = inked_box (scene);
    g_assert_cmpfloat (fabs (ink.left - box.left) + fabs (ink.top - box.top) +
                           fabs (ink.right - box.right) + fabs (ink.bottom - box.bottom),
                       <, 4);
  }
}

static void
test_a_copy_is_independent (void)
{
  g_autoptr (SmapScene) scene = new_scene ();
  smap_mark_identify (smap_scene_add_box (scene, (SmapBox){ 1, 2, 3, 4 }, &(SmapStyle){ 0 }),
                      "legend", "a", NULL);
  smap_mark_identify (smap_scene_add_circle (scene, (SmapPoint){ 0 }, 1, &(SmapStyle){ 0 }), "item",
                      "b", "a");
  g_autoptr (SmapScene) copy = smap_scene_copy (scene);
  smap_scene_remove (copy, "legend");
  smap_mark_describe (smap_scene_mark (copy, 0), "changed", 1);
  g_assert_cmpuint (smap_scene_n_marks (scene), ==, 2);
  g_assert_cmpstr (smap_mark_parent (smap_scene_mark (copy, 0)), ==, "a");
  g_assert_null (smap_mark_label (smap_scene_mark (scene, 1)));
}

static void
test_colours (void)
{
  /* Oklab's published values for sRGB red are L 0.628, chroma 0.2577 and hue 29.23. */
  g_assert_cmpfloat_with_epsilon (smap_colour_lightness (0xff0000ff), 0.628, 0.001);
  g_assert_cmpfloat (smap_colour_difference (smap_colour_new (0.628, 0.2576, 29.23), 0xff0000ff), <,
                     1);
  g_assert_cmpfloat_with_epsilon (smap_colour_difference (0x000000ff, 0xffffffff), 100, 0.1);
  /* A red and a green of one lightness, 20 apart in normal vision, are alike to a deuteranope. */
  g_assert_cmpfloat (
      smap_colour_difference (smap_colour_new (0.7, 0.1, 20), smap_colour_new (0.7, 0.1, 150)), <,
      4);
  for (int step = 0; step < 10; step++) {
    double fall = smap_colour_lightness (smap_colour_sequential (step / 10.0)) -
                  smap_colour_lightness (smap_colour_sequential ((step + 1) / 10.0));
    g_assert_cmpfloat_with_epsilon (fall, 0.047, 0.005);
  }
  SmapColour colour;
  g_assert_true (smap_colour_parse ("steelblue", &colour, NULL));
  g_assert_cmphex (colour, ==, 0x4682b4ff);
  g_assert_false (smap_colour_parse ("#12", &colour, NULL));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/scene/text", test_text_fills_its_measured_box);
  g_test_add_func ("/scene/wedges", test_wedges_are_painted_in_their_bounds);
  g_test_add_func ("/scene/copy", test_a_copy_is_independent);
  g_test_add_func ("/scene/colours", test_colours);
  return g_test_run ();
}
