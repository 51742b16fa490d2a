/* The scenes between two. */
#include "canvas/tween.h"

static const SmapStyle red = { .fill = 0xff0000ff };

static SmapScene *
empty_scene (void)
{
  g_autoptr (SmapView) view = smap_view_new ("view", (SmapBox){ 0, 0, 100, 100 });
  return smap_scene_new (view);
}

static void
add_box (SmapScene *scene, const char *id, const char *parent, SmapBox box)
{
  SmapMark *mark = smap_scene_add_box (scene, box, &red);
  smap_mark_identify (mark, "datum", id, parent);
  smap_mark_set_behaviour (mark, SMAP_MARK_ZOOMS, NULL);
}

static void
test_pace (void)
{
  g_assert_cmpfloat (slow_in_slow_out (0), ==, 0);
  g_assert_cmpfloat (slow_in_slow_out (1), ==, 1);
  g_assert_cmpfloat (slow_in_slow_out (0.1), <, 0.05);
  g_assert_cmpfloat (slow_in_slow_out (0.9), >, 0.95);
}

/* The order of the marks differs, so only their ids can pair them. */
static void
test_zoom (void)
{
  g_autoptr (SmapScene) whole = empty_scene (), part = empty_scene ();
  add_box (whole, "all", NULL, (SmapBox){ 0, 0, 100, 100 });
  add_box (whole, "right", "all", (SmapBox){ 50, 0, 100, 100 });
  add_box (whole, "left", "all", (SmapBox){ 0, 0, 50, 100 });
  add_box (part, "left", "all", (SmapBox){ 0, 0, 100, 100 });
  g_autoptr (Tween) tween = tween_new (whole, part);
  g_autoptr (SmapScene) halfway = tween_scene (tween, 0.5), end = tween_scene (tween, 1);
  SmapMark *leaving = smap_scene_mark (halfway, 1), *growing = smap_scene_mark (halfway, 2);
  g_assert_cmpfloat (smap_mark_bounds (growing).right, ==, 75);
  g_assert_cmphex (smap_mark_style (growing)->fill, ==, red.fill);
  g_assert_cmpfloat (smap_mark_bounds (leaving).left, ==, 75);
  g_assert_cmphex (smap_mark_style (leaving)->fill, ==, 0xff000080);
  g_assert_cmpuint (smap_scene_n_marks (end), ==, 1);
}

static void
test_branch (void)
{
  g_autoptr (SmapScene) closed = empty_scene ();
  smap_mark_identify (smap_scene_add_wedge (closed, (SmapWedge){ { 50, 50 }, 10, 20, 0, 2 }, &red),
                      "datum", "parent", NULL);
  g_autoptr (SmapScene) open = smap_scene_copy (closed);
  smap_mark_identify (smap_scene_add_wedge (open, (SmapWedge){ { 50, 50 }, 20, 40, 1, 2 }, &red),
                      "datum", "child", "parent");
  g_autoptr (Tween) growing = tween_new (closed, open), shrinking = tween_new (open, closed);
  g_autoptr (SmapScene) early = tween_scene (growing, 0.25), late = tween_scene (shrinking, 0.75);
  SmapMark *children[] = { smap_scene_mark (early, 1), smap_scene_mark (late, 0) };
  for (guint i = 0; i < G_N_ELEMENTS (children); i++) {
    SmapWedge wedge = smap_mark_wedge (children[i]);
    g_assert_cmpfloat (wedge.inner_radius, ==, 20);
    g_assert_cmpfloat (wedge.outer_radius, ==, 25);
    g_assert_cmpfloat (wedge.start_angle, ==, 1);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tween/pace", test_pace);
  g_test_add_func ("/tween/zoom", test_zoom);
  g_test_add_func ("/tween/branch", test_branch);
  return g_test_run ();
}
