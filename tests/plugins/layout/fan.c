/* What FanLens promises of its geometry, colours and cues. */
#include "support/sketch.h"

/* Regions r0 to r3, with towns t0 to t4, with streets s0 to s2, with two houses each. */
static Sketch
open_houses (const char *parameters)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (9);
  g_autoptr (GString) table = g_string_new ("id,region,town,street,amount,height,kind\n");
  for (int i = 0; i < 120; i++)
    g_string_append_printf (table, "h%d,r%d,t%d,s%d,%d,%d,%s\n", i, i / 30, i / 6 % 5, i / 2 % 3,
                            g_rand_int_range (random, 1, 1000), 100 + i,
                            i < 60 ? "brick" : "timber");
  g_autofree char *command = g_strconcat ("fan hierarchy=region,town,street ", parameters, NULL);
  return sketch_open (table->str, command);
}

static SmapWedge
wedge_of (const Sketch *fan, const char *id)
{
  return smap_mark_wedge (sketch_mark (fan, id));
}

static double
sweep_of (const Sketch *fan, const char *id)
{
  return wedge_of (fan, id).end_angle - wedge_of (fan, id).start_angle;
}

static double
thickness_of (const Sketch *fan, const char *id)
{
  return wedge_of (fan, id).outer_radius - wedge_of (fan, id).inner_radius;
}

static guint
count_slices (const Sketch *fan)
{
  g_autoptr (GPtrArray) slices = sketch_marks (fan, "datum");
  return slices->len;
}

static void
expand (Sketch *fan, const char *id)
{
  pane_toggle_expanded (fan->pane, id);
  sketch_draw (fan);
}

/* Each slice stands on its parent's rim, with its share of that one's angle, and in the frame. */
static void
assert_true_shares (const Sketch *fan, const char *zoomed)
{
  g_autoptr (GPtrArray) slices = sketch_marks (fan, "datum");
  SmapBox frame = smap_scene_frame (fan->scene);
  for (guint i = 1; i < slices->len; i++) {
    const char *id = smap_mark_id (slices->pdata[i]), *above = smap_mark_parent (slices->pdata[i]);
    SmapWedge own = wedge_of (fan, id), parent = wedge_of (fan, above);
    g_assert_cmpfloat (own.outer_radius, <=, (frame.bottom - frame.top) / 2);
    if (g_strcmp0 (id, zoomed) == 0)
      continue;
    gboolean is_top = g_str_equal (above, "/");
    double share = smap_mark_value (slices->pdata[i]) / smap_mark_value (sketch_mark (fan, above));
    g_assert_cmpfloat_with_epsilon (sweep_of (fan, id),
                                    share * (is_top ? 2 * G_PI : sweep_of (fan, above)), 1e-9);
    g_assert_cmpfloat_with_epsilon (own.inner_radius, parent.outer_radius, 1e-9);
    g_assert_true (is_top || (own.start_angle > parent.start_angle - 1e-9 &&
                              own.end_angle < parent.end_angle + 1e-9));
  }
}

static void
test_base_levels (void)
{
  static const struct {
    const char *parameters;
    guint n_slices;
  } cases[] = { { "", 1 + 4 + 20 },
                { "base-levels=1", 1 },
                { "base-levels=2", 1 + 4 },
                { "base-levels=0", 1 + 4 + 20 + 60 + 120 } };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_auto (Sketch) fan = open_houses (cases[i].parameters);
    g_assert_cmpuint (count_slices (&fan), ==, cases[i].n_slices);
    assert_true_shares (&fan, NULL);
  }
}

static gboolean
is_on_path (const Sketch *fan, const char *id)
{
  return smap_mark_style (sketch_mark (fan, id))->stroke_width > 1;
}

static void
test_expanding_changes_radii_alone (void)
{
  g_auto (Sketch) closed = open_houses (""), fan = open_houses ("");
  g_assert_nonnull (sketch_look_for (&fan, "/cue/r1/t2"));
  expand (&fan, "r1/t2");
  g_assert_cmpuint (count_slices (&fan), ==, 25 + 3);
  g_assert_null (sketch_look_for (&fan, "/cue/r1/t2"));
  g_assert_cmpfloat (thickness_of (&fan, "r1/t2"), >, 1.2 * thickness_of (&fan, "r1/t3"));
  g_assert_cmpfloat (thickness_of (&fan, "r1/t2"), >, thickness_of (&closed, "r1/t2"));
  g_assert_cmpfloat (thickness_of (&fan, "r1"), <, 0.8 * thickness_of (&fan, "r0"));

  expand (&fan, "r1/t2/s0");
  expand (&fan, "r3/t0");
  g_assert_cmpuint (count_slices (&fan), ==, 25 + 3 + 2 + 3);
  g_assert_null (sketch_look_for (&fan, "/cue/r1/t2/s0/h42"));
  assert_true_shares (&fan, NULL);
  g_autoptr (GPtrArray) slices = sketch_marks (&closed, "datum");
  for (guint i = 0; i < slices->len; i++) {
    const char *id = smap_mark_id (slices->pdata[i]);
    g_assert_cmpfloat (wedge_of (&fan, id).start_angle, ==, wedge_of (&closed, id).start_angle);
    g_assert_cmpfloat (sweep_of (&fan, id), ==, sweep_of (&closed, id));
    g_assert_cmpint (
        is_on_path (&fan, id), ==,
        g_strv_contains ((const char *[]){ "/", "r1", "r1/t2", "r3", "r3/t0", NULL }, id));
  }
  expand (&fan, "r1/t2");
  g_assert_cmpuint (count_slices (&fan), ==, 25 + 3);
}

static void
test_zooming_keeps_proportions (void)
{
  g_auto (Sketch) fan = open_houses ("");
  double sibling = sweep_of (&fan, "r1/t3");
  view_state_set_text (&fan.pane->focus, "r1/t2");
  expand (&fan, "r1/t2/s1");
  g_assert_cmpfloat (sweep_of (&fan, "r1/t2"), >, G_PI);
  g_assert_cmpfloat (sweep_of (&fan, "r1/t3"), ==, sibling);
  g_assert_cmpuint (count_slices (&fan), ==, 25 + 3 + 2);
  g_assert_true (is_on_path (&fan, "r1"));
  assert_true_shares (&fan, "r1/t2");
}

static SmapColour
fill_of (const Sketch *fan, const char *id)
{
  return smap_mark_style (sketch_mark (fan, id))->fill;
}

static void
test_parents_average_their_children (void)
{
  g_auto (Sketch) fan = open_houses ("colour=height base-levels=0");
  g_assert_cmpfloat (smap_colour_lightness (fill_of (&fan, "r0/t0/s0/h0")), >,
                     smap_colour_lightness (fill_of (&fan, "r3/t4/s2/h119")) + 0.5);
  g_autoptr (GPtrArray) slices = sketch_marks (&fan, "datum");
  for (guint i = 0; i < slices->len; i++) {
    double sum = 0, count = 0;
    for (guint j = 0; j < slices->len; j++)
      if (g_strcmp0 (smap_mark_parent (slices->pdata[j]), smap_mark_id (slices->pdata[i])) == 0) {
        sum += smap_colour_lightness (smap_mark_style (slices->pdata[j])->fill);
        count++;
      }
    double own = smap_colour_lightness (smap_mark_style (slices->pdata[i])->fill);
    g_assert_true (count == 0 || fabs (own - sum / count) < 0.01);
  }
  g_autofree char *legend = sketch_words (&fan, "legend");
  g_assert_true (g_str_has_prefix (legend, "height 1"));

  /* The selection that opened a branch leaves its colours to be seen. */
  g_auto (Sketch) opened = open_houses ("colour=height");
  view_state_set_text (&opened.state->select, "region = 'r1' AND town = 't2'");
  expand (&opened, "r1/t2");
  sketch_mark (&opened, "highlight:r1/t2");
  g_assert_null (sketch_look_for (&opened, "highlight:r1/t2/s0"));
  view_state_set_text (&opened.state->select, "id = 'h42'");
  sketch_draw (&opened);
  sketch_mark (&opened, "highlight:r1/t2/s0");
}

static void
test_categories_and_neighbours (void)
{
  g_auto (Sketch) kinds = open_houses ("colour=kind"), plain = open_houses ("base-levels=0");
  g_assert_cmphex (fill_of (&kinds, "r0/t1"), ==, fill_of (&kinds, "r1"));
  g_assert_cmphex (fill_of (&kinds, "r0/t1"), !=, fill_of (&kinds, "r2/t1"));
  g_autofree char *legend = sketch_words (&kinds, "legend");
  g_assert_true (strstr (legend, "brick") && strstr (legend, "timber"));

  g_autoptr (GPtrArray) slices = sketch_marks (&plain, "datum");
  for (guint i = 1; i < slices->len; i++) {
    SmapColour own = smap_mark_style (slices->pdata[i])->fill;
    g_assert_cmphex (own, !=, smap_mark_style (slices->pdata[i - 1])->fill);
    g_assert_cmphex (own, !=, fill_of (&plain, smap_mark_parent (slices->pdata[i])));
  }
}

static gboolean
wedge_holds (SmapWedge wedge, SmapPoint point, double slack)
{
  double radius = hypot (point.x - wedge.centre.x, point.y - wedge.centre.y);
  double half = (wedge.end_angle - wedge.start_angle) / 2;
  double angle = atan2 (point.y - wedge.centre.y, point.x - wedge.centre.x);
  return radius >= wedge.inner_radius - slack && radius <= wedge.outer_radius + slack &&
         fabs (remainder (angle - wedge.start_angle - half, 2 * G_PI)) <= half + slack / radius;
}

static void
test_labels_are_upright_and_inside (void)
{
  g_auto (Sketch) fan = open_houses ("base-levels=0");
  g_autoptr (GPtrArray) labels = sketch_marks (&fan, "label");
  guint n_along[2] = { 0, 0 };
  for (guint i = 1; i < labels->len; i++) {
    const SmapStyle *style = smap_mark_style (labels->pdata[i]);
    SmapWedge slice = wedge_of (&fan, smap_mark_parent (labels->pdata[i]));
    SmapPoint at = smap_mark_wedge (labels->pdata[i]).centre;
    g_assert_cmpfloat (fabs (style->angle), <=, G_PI_2);
    double turn = style->angle - (slice.start_angle + slice.end_angle) / 2;
    g_assert_cmpfloat (fabs (sin (2 * turn)), <, 1e-9);
    n_along[fabs (sin (turn)) > 0.5]++;
    SmapSize size = smap_text_measure (smap_mark_label (labels->pdata[i]), NULL, style->font_size);
    for (int corner = 0; corner < 4; corner++) {
      double x = (corner % 2 - 0.5) * size.width, y = (corner < 2 ? -0.5 : 0.5) * size.height;
      SmapPoint point = { at.x + x * cos (style->angle) - y * sin (style->angle),
                          at.y + x * sin (style->angle) + y * cos (style->angle) };
      g_assert_true (wedge_holds (slice, point, 1));
    }
  }
  g_assert_cmpuint (MIN (n_along[0], n_along[1]), >, 3);
}

/* Moves the pointer to a whole pixel, and returns the child of "a" that is then under it. */
static const char *
point_at (Sketch *fan, SmapPoint point, SmapWedge parent)
{
  fan->pane->pointer = (SmapPoint){ point.x / 1000, point.y / 800 };
  sketch_draw (fan);
  g_autoptr (GPtrArray) slices = sketch_marks (fan, "datum");
  const char *found = NULL;
  double edge = parent.start_angle;
  for (guint i = 0; i < slices->len; i++) {
    SmapWedge wedge = smap_mark_wedge (slices->pdata[i]);
    if (g_strcmp0 (smap_mark_parent (slices->pdata[i]), "a") != 0)
      continue;
    /* The siblings still fill their parent's span, in their order. */
    g_assert_cmpfloat_with_epsilon (wedge.start_angle, edge, 1e-9);
    g_assert_cmpfloat (wedge.end_angle, >=, wedge.start_angle);
    edge = wedge.end_angle;
    found = wedge_holds (wedge, point, 0) ? smap_mark_id (slices->pdata[i]) : found;
  }
  g_assert_cmpfloat_with_epsilon (edge, parent.end_angle, 1e-9);
  g_assert_cmpfloat (wedge_of (fan, "a").end_angle, ==, parent.end_angle);
  return found;
}

/* The data is the number of siblings: fewer than the 40 pixels of their parent's rim, or more. */
static void
test_fisheye_reaches_every_sibling (gconstpointer data)
{
  guint count = GPOINTER_TO_UINT (data);
  g_autoptr (GString) table = g_string_new ("id,group,amount\nrest,b,2200000\nmost,a,90000\n");
  for (guint i = 1; i < count; i++)
    g_string_append_printf (table, "n%u,a,%u\n", i, 1 + i % 7);
  g_auto (Sketch) fan = sketch_open (table->str, "fan hierarchy=group");
  SmapWedge parent = wedge_of (&fan, "a"), ring = wedge_of (&fan, "a/most");
  g_assert_cmpfloat (sweep_of (&fan, "a/n1") * ring.outer_radius, <, 0.01);
  g_autoptr (GHashTable) reached = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  SmapBox box = smap_mark_bounds (sketch_mark (&fan, "a/most"));
  for (int y = (int) box.top; y < box.bottom && g_hash_table_size (reached) < count; y += 16)
    for (int x = (int) box.left; x <= box.right; x++) {
      SmapPoint point = { x, y };
      const char *id = wedge_holds (ring, point, -0.01) ? point_at (&fan, point, parent) : NULL;
      if (id)
        g_hash_table_add (reached, g_strdup (id));
    }
  g_assert_cmpuint (g_hash_table_size (reached), ==, count);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/fan/base-levels", test_base_levels);
  g_test_add_func ("/fan/expanding-changes-radii-alone", test_expanding_changes_radii_alone);
  g_test_add_func ("/fan/zooming-keeps-proportions", test_zooming_keeps_proportions);
  g_test_add_func ("/fan/parents-average-their-children", test_parents_average_their_children);
  g_test_add_func ("/fan/categories-and-neighbours", test_categories_and_neighbours);
  g_test_add_func ("/fan/labels-are-upright-and-inside", test_labels_are_upright_and_inside);
  g_test_add_data_func ("/fan/fisheye/few-siblings", GUINT_TO_POINTER (12),
                        test_fisheye_reaches_every_sibling);
  g_test_add_data_func ("/fan/fisheye/more-siblings-than-pixels", GUINT_TO_POINTER (100),
                        test_fisheye_reaches_every_sibling);
  return g_test_run ();
}
