/* The painter's own way to pixels gives the picture that Cairo does. */
#include "support/samples.h"

enum {
  SIDE = 240,
  BLOCK = 3
};

typedef void (*AddMark) (SmapScene *scene, SmapRandom *random, SmapStyle style);

/* A page that is turned, however little, is left to Cairo. */
static cairo_surface_t *
paint (SmapScene *scene, double scale, gboolean by_cairo)
{
  g_autoptr (SmapDataset) empty = sample_records ("id");
  g_autoptr (SmapDataset) data = smap_dataset_with_scene (empty, scene);
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_RGB24, SIDE, SIDE);
  cairo_t *cairo = cairo_create (image);
  cairo_scale (cairo, scale, scale);
  cairo_rotate (cairo, by_cairo ? 1e-12 : 0);
  cairo_set_tolerance (cairo, 0.01);
  smap_picture_paint (data, cairo);
  cairo_destroy (cairo);
  cairo_surface_flush (image);
  return image;
}

/* The mean of one channel over a few pixels: the two may share out an edge differently. */
static double
block_mean (cairo_surface_t *image, int left, int top, int channel)
{
  const guchar *bytes = cairo_image_surface_get_data (image);
  double sum = 0;
  for (int y = top; y < top + BLOCK; y++)
    for (int x = left; x < left + BLOCK; x++)
      sum += ((const guint32 *) bytes)[y * SIDE + x] >> 8 * channel & 0xff;
  return sum / (BLOCK * BLOCK);
}

static SmapPoint
somewhere (SmapRandom *random)
{
  double x = smap_random_uniform (random), y = smap_random_uniform (random);
  return (SmapPoint){ SIDE * (1.3 * x - 0.15), SIDE * (1.3 * y - 0.15) };
}

/* From a third of a pixel up to a hundred. */
static double
some_length (SmapRandom *random)
{
  return 0.3 * pow (300, smap_random_uniform (random));
}

static void
add_box (SmapScene *scene, SmapRandom *random, SmapStyle style)
{
  SmapPoint at = somewhere (random);
  double width = some_length (random), height = some_length (random);
  smap_scene_add_box (scene, (SmapBox){ at.x, at.y, at.x + width, at.y + height }, &style);
}

static void
add_disc (SmapScene *scene, SmapRandom *random, SmapStyle style)
{
  SmapPoint at = somewhere (random);
  smap_scene_add_circle (scene, at, style.stroke_width + some_length (random), &style);
}

static void
add_wedge (SmapScene *scene, SmapRandom *random, SmapStyle style)
{
  SmapWedge wedge = { somewhere (random), 5 + some_length (random) };
  wedge.outer_radius = wedge.inner_radius + 3 + some_length (random);
  wedge.start_angle = some_length (random);
  wedge.end_angle = wedge.start_angle + fmin (6, 0.2 + some_length (random) / 5);
  smap_scene_add_wedge (scene, wedge, &style);
}

static void
add_holed_polygon (SmapScene *scene, SmapRandom *random, SmapStyle style)
{
  SmapMark *mark = smap_scene_add_polygon (scene, &style);
  SmapPoint at = somewhere (random), ring[7];
  for (int radius = 20; radius <= 80; radius += 60) {
    for (int i = 0; i < 7; i++) {
      double reach = radius * (0.5 + smap_random_uniform (random));
      ring[i] = (SmapPoint){ at.x + reach * cos (0.9 * i), at.y + reach * sin (0.9 * i) };
    }
    smap_mark_add_line (mark, ring, 7);
  }
}

static void
add_path (SmapScene *scene, SmapRandom *random, SmapStyle style)
{
  SmapPoint points[3];
  for (int i = 0; i < 3; i++)
    points[i] = somewhere (random);
  smap_mark_add_line (smap_scene_add_path (scene, &style), points, 3);
}

static void
add_text (SmapScene *scene, SmapRandom *random, SmapStyle style)
{
  style.stroke_width += 1; /* a halo is never a hairline */
  style.font_size = 6 + some_length (random) / 2;
  style.angle = some_length (random) > 10 ? some_length (random) : 0;
  style.align = (SmapAlign) (3 * smap_random_uniform (random));
  smap_scene_add_text (scene, somewhere (random), "Ångström field\nof ſix", &style);
}

static cairo_surface_t *
paint_many (AddMark add, int scale, gboolean by_cairo)
{
  SmapRandom random = smap_random_stream (5, scale);
  g_autoptr (SmapView) view = smap_view_new ("view", (SmapBox){ 0, 0, SIDE, SIDE });
  g_autoptr (SmapScene) scene = smap_scene_new (view);
  smap_scene_set_frame (scene, (SmapBox){ 10, 20, SIDE - 30, SIDE });
  for (int i = 0; i < 40; i++) {
    SmapStyle style = { smap_colour_new (0.6, 0.2, 37 * i), i % 3 ? 0x203040c0 : 0,
                        0.3 + 0.6 * (i % 5) };
    style.fill = smap_colour_with_opacity (style.fill, i % 2 ? 1 : 0.4);
    add (scene, &random, style);
  }
  return paint (scene, scale, by_cairo);
}

static void
test_like_cairo (gconstpointer data)
{
  AddMark add = *(const AddMark *) data;
  for (int scale = 1; scale <= 2; scale++) {
    cairo_surface_t *ours = paint_many (add, scale, FALSE), *theirs = paint_many (add, scale, TRUE);
    double n_far = 0, error = 0, ink = 0;
    for (int y = 0; y < SIDE; y += BLOCK)
      for (int x = 0; x < SIDE; x += BLOCK)
        for (int channel = 0; channel < 3; channel++) {
          double right = block_mean (theirs, x, y, channel),
                 difference = fabs (block_mean (ours, x, y, channel) - right);
          n_far += difference > 40;
          error += difference;
          ink += 255 - right;
        }
    g_test_message ("%.0f far off; error %.2f%% of the ink", n_far, 100 * error / ink);
    /* Halos differ in a few specks: where two all but meet, and on a glyph's stray points. */
    g_assert_cmpfloat (n_far, <=, add == add_text ? 0.002 * 3 * pow ((double) SIDE / BLOCK, 2) : 0);
    g_assert_cmpfloat (error, <, 0.04 * ink);
    cairo_surface_destroy (ours);
    cairo_surface_destroy (theirs);
  }
}

static double
ink_of (cairo_surface_t *image)
{
  double ink = 0;
  for (int y = 0; y < SIDE; y += BLOCK)
    for (int x = 0; x < SIDE; x += BLOCK)
      ink += BLOCK * BLOCK * (1 - block_mean (image, x, y, 0) / 255);
  cairo_surface_destroy (image);
  return ink;
}

static void
test_a_ring_has_its_area (void)
{
  g_autoptr (SmapView) view = smap_view_new ("view", (SmapBox){ 0, 0, SIDE, SIDE });
  g_autoptr (SmapScene) scene = smap_scene_new (view);
  smap_scene_add_wedge (scene, (SmapWedge){ { 120.3, 119.6 }, 40, 90, 0.4, 0.4 + 2 * G_PI },
                        &(SmapStyle){ .fill = 0x000000ff });
  g_assert_cmpfloat_with_epsilon (ink_of (paint (scene, 1, FALSE)), G_PI * (90 * 90 - 40 * 40), 20);
}

/* Small letters are stamped, at a size that is rounded by up to 1.5%. None may lose a row. */
static void
test_small_text_has_its_ink (void)
{
  for (int step = 0; step < 24; step++) {
    g_autoptr (SmapView) view = smap_view_new ("view", (SmapBox){ 0, 0, SIDE, SIDE });
    g_autoptr (SmapScene) scene = smap_scene_new (view);
    SmapStyle style = { 0x000000ff, step % 2 ? 0x00000080 : 0, 2, .font_size = 7 + 0.3 * step };
    smap_scene_add_text (scene, (SmapPoint){ 120 + 0.37 * step, 100 + 0.21 * step },
                         "To jazz, Few Eels — 75%", &style);
    double right = ink_of (paint (scene, 1, TRUE));
    g_assert_cmpfloat_with_epsilon (ink_of (paint (scene, 1, FALSE)), right, 0.05 * right);
  }
}

static void
test_wild_coordinates (void)
{
  const double wild[] = { NAN, INFINITY, -INFINITY, 1e300 };
  g_autoptr (SmapView) view = smap_view_new ("view", (SmapBox){ 0, 0, SIDE, SIDE });
  g_autoptr (SmapScene) scene = smap_scene_new (view);
  smap_scene_add_circle (scene, (SmapPoint){ 3e6, 0 }, 3e6 + 9, &(SmapStyle){ .fill = 0x00ff00ff });
  SmapStyle style = { 0xff0000ff, 0xff0000ff, 1, .font_size = 10 };
  for (guint i = 0; i < G_N_ELEMENTS (wild); i++) {
    SmapPoint points[] = { { 5, 5 }, { wild[i], 50 }, { 90, wild[i] } };
    smap_scene_add_circle (scene, points[1], 3, &style);
    smap_scene_add_text (scene, points[2], "lost", &style);
    smap_mark_add_line (smap_scene_add_path (scene, &style), points, 3);
    smap_mark_add_line (smap_scene_add_polygon (scene, &style), points, 3);
  }
  cairo_surface_t *image = paint (scene, 1, FALSE);
  const guint32 *pixels = (const guint32 *) cairo_image_surface_get_data (image);
  for (int i = 0; i < SIDE * SIDE; i++)
    g_assert_cmphex (pixels[i] & 0xffffff, ==, 0x00ff00);
  cairo_surface_destroy (image);
}

int
main (int argc, char **argv)
{
  static const AddMark adders[] = { add_box,           add_disc, add_wedge,
                                    add_holed_polygon, add_path, add_text };
  static const char *const names[] = { "/pixels/boxes",    "/pixels/discs", "/pixels/wedges",
                                       "/pixels/polygons", "/pixels/paths", "/pixels/text" };
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (adders); i++)
    g_test_add_data_func (names[i], adders + i, test_like_cairo);
  g_test_add_func ("/pixels/ring", test_a_ring_has_its_area);
  g_test_add_func ("/pixels/small-text", test_small_text_has_its_ink);
  g_test_add_func ("/pixels/wild-coordinates", test_wild_coordinates);
  return g_test_run ();
}
