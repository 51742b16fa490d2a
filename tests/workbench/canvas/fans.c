/* A fan in a real window: expanding, zooming, and picking through the fisheye. */
#include "canvas/tween.h"
#include "editing/session-edit.h"
#include "support/exhibit.h"

enum {
  N_SLIVERS = 40
};

/* East has one large office and forty slivers; the other two regions have a few towns each. */
static Exhibit
open_fan (void)
{
  g_autoptr (GString) table = g_string_new ("region,town,office,amount\nEast,City,main,30000\n");
  for (int i = 0; i < N_SLIVERS; i++)
    g_string_append_printf (table, "East,Hamlet %d,post,%d\n", i, 10 + i);
  for (int i = 0; i < 18; i++)
    g_string_append_printf (table, "%s,Town %d,office %d,%d\n", i < 9 ? "North" : "South", i / 3, i,
                            2000 + 150 * i);
  g_autofree char *path = g_build_filename (desk_folder (), "offices.csv", NULL);
  g_assert_true (g_file_set_contents (path, table->str, -1, NULL));
  g_autofree char *text = g_markup_printf_escaped (
      "<workflow version='1' title='Offices'><input path='%s'/><step id='load' plugin='auto'/>"
      "<step id='layout' plugin='fan'><param name='hierarchy' value='region,town,office'/></step>"
      "</workflow>",
      path);
  return exhibit_open (text, 900, 700);
}

static void
click_mark (Exhibit *shown, const char *id)
{
  desk_click_at (exhibit_point (shown, "layout", id));
  exhibit_wait (shown);
}

static gboolean
has_mark (Exhibit *shown, const char *id)
{
  return scene_look_for_mark (exhibit_scene (shown, "layout"), id) != NULL;
}

static double
sweep_of (Exhibit *shown, const char *id)
{
  SmapWedge wedge = smap_mark_wedge (exhibit_mark (shown, "layout", id));
  return wedge.end_angle - wedge.start_angle;
}

static void
test_click_expands_and_collapses (void)
{
  g_auto (Exhibit) shown = open_fan ();
  g_assert_false (has_mark (&shown, "North/Town 0/office 0"));
  DeskPoint first = exhibit_point (&shown, "layout", "North/Town 0");
  click_mark (&shown, "North/Town 0");
  g_assert_true (has_mark (&shown, "North/Town 0/office 0"));
  g_assert_cmpuint (exhibit_n_selected (&shown), ==, 3);
  click_mark (&shown, "South/Town 4");
  g_assert_true (has_mark (&shown, "North/Town 0/office 0"));
  g_assert_true (has_mark (&shown, "South/Town 4/office 12"));
  desk_screenshot ("fan-expanded");

  desk_click_at (first);
  exhibit_wait (&shown);
  g_assert_false (has_mark (&shown, "North/Town 0/office 0"));
  g_assert_true (has_mark (&shown, "South/Town 4/office 12"));
}

/* The thickness, part of the way through an animation, of the slice that @wedge has the angles of.
 */
static double
thickness_during (const Tween *tween, double share, SmapWedge wedge)
{
  g_autoptr (SmapScene) scene = tween_scene (tween, share);
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    SmapWedge own = smap_mark_wedge (mark);
    if (smap_mark_shape (mark) == SMAP_SHAPE_WEDGE &&
        fabs (own.start_angle - wedge.start_angle) + fabs (own.end_angle - wedge.end_angle) < 1e-9)
      return own.outer_radius - own.inner_radius;
  }
  return 0;
}

static void
test_branch_grows_and_shrinks (void)
{
  g_auto (Exhibit) shown = open_fan ();
  g_autoptr (SmapScene) closed = smap_scene_ref (exhibit_scene (&shown, "layout"));
  click_mark (&shown, "North/Town 0");
  SmapWedge child = smap_mark_wedge (exhibit_mark (&shown, "layout", "North/Town 0/office 1"));
  double full = child.outer_radius - child.inner_radius;
  g_autoptr (Tween) opening = tween_new (closed, exhibit_scene (&shown, "layout"));
  g_autoptr (Tween) closing = tween_new (exhibit_scene (&shown, "layout"), closed);
  g_assert_cmpfloat_with_epsilon (thickness_during (opening, 0.25, child), 0.25 * full, 1e-6);
  g_assert_cmpfloat_with_epsilon (thickness_during (closing, 0.25, child), 0.75 * full, 1e-6);
}

static void
test_mapping_changes_live (void)
{
  g_auto (Exhibit) shown = open_fan ();
  click_mark (&shown, "North/Town 0");
  SmapColour before = smap_mark_style (exhibit_mark (&shown, "layout", "South"))->fill;
  g_assert_true (session_set_parameter (shown.session, "layout", "size", "count", NULL));
  g_assert_true (session_set_parameter (shown.session, "layout", "colour", "amount", NULL));
  exhibit_wait (&shown);
  g_assert_cmpfloat_with_epsilon (sweep_of (&shown, "South"), 2 * G_PI * 9 / 59, 1e-9);
  g_assert_cmphex (smap_mark_style (exhibit_mark (&shown, "layout", "South"))->fill, !=, before);
  g_assert_true (has_mark (&shown, "North/Town 0/office 0"));
}

static void
test_double_click_widens (void)
{
  g_auto (Exhibit) shown = open_fan ();
  double before = sweep_of (&shown, "South/Town 3");
  desk_double_click_at (exhibit_point (&shown, "layout", "South/Town 3"));
  exhibit_wait (&shown);
  g_assert_cmpfloat (sweep_of (&shown, "South/Town 3"), >, 4 * before);
  g_assert_true (has_mark (&shown, "South/Town 3/office 9"));
  desk_screenshot ("fan-zoomed");
  for (int level = 0; level < 2; level++) {
    desk_right_click_at (exhibit_point (&shown, "layout", "/"));
    exhibit_wait (&shown);
  }
  g_assert_cmpfloat_with_epsilon (sweep_of (&shown, "South/Town 3"), before, 1e-9);
}

/* The pointer travels along the ring, a pixel at a time, as a reader's would. */
static void
test_fisheye_picks_a_sliver (void)
{
  g_auto (Exhibit) shown = open_fan ();
  const char *wanted = "East/Hamlet 7";
  SmapWedge sliver = smap_mark_wedge (exhibit_mark (&shown, "layout", wanted));
  g_assert_cmpfloat (sweep_of (&shown, wanted) * sliver.outer_radius, <, 0.5);
  double radius = sliver.inner_radius + 3;
  double angle = smap_mark_wedge (exhibit_mark (&shown, "layout", "East")).end_angle;
  gboolean is_reached = FALSE;
  SmapPoint at;
  for (int step = 0; step < 100 && !is_reached; step++) {
    angle -= 1 / radius;
    at = (SmapPoint){ round (sliver.centre.x + radius * cos (angle)),
                      round (sliver.centre.y + radius * sin (angle)) };
    desk_move (desk_point (GTK_WIDGET (shown.canvas), at.x, at.y));
    exhibit_wait (&shown);
    SmapMark *mark = canvas_mark_at (shown.canvas, at, NULL);
    is_reached = mark && g_strcmp0 (smap_mark_id (mark), wanted) == 0;
  }
  g_assert_true (is_reached);
  g_assert_cmpfloat (sweep_of (&shown, wanted) * radius, >, 12);
  SmapMark *label = exhibit_mark (&shown, "layout", "/label/East/Hamlet 7");
  g_assert_true (g_str_has_prefix (smap_mark_label (label), "Hamlet 7"));
  desk_screenshot ("fan-fisheye");

  desk_click_at (desk_point (GTK_WIDGET (shown.canvas), at.x, at.y));
  exhibit_wait (&shown);
  g_assert_cmpuint (exhibit_n_selected (&shown), ==, 1);
  g_assert_true (smap_record_set_contains (session_narrowed (shown.session)->selection, 1 + 7));

  /* The click has expanded it, and its branch is straight outwards from the pointer. */
  g_assert_cmpstr (smap_mark_id (canvas_mark_at (shown.canvas, at, NULL)), ==, wanted);
  radius = smap_mark_wedge (exhibit_mark (&shown, "layout", wanted)).outer_radius + 20;
  at = (SmapPoint){ round (sliver.centre.x + radius * cos (angle)),
                    round (sliver.centre.y + radius * sin (angle)) };
  desk_move (desk_point (GTK_WIDGET (shown.canvas), at.x, at.y));
  exhibit_wait (&shown);
  g_assert_cmpstr (smap_mark_parent (canvas_mark_at (shown.canvas, at, NULL)), ==, wanted);
  desk_screenshot ("fan-thin-branch");
}

int
main (int argc, char **argv)
{
  desk_init (&argc, &argv, NULL);
  g_test_add_func ("/fan/click-expands-and-collapses", test_click_expands_and_collapses);
  g_test_add_func ("/fan/branch-grows-and-shrinks", test_branch_grows_and_shrinks);
  g_test_add_func ("/fan/mapping-changes-live", test_mapping_changes_live);
  g_test_add_func ("/fan/double-click-widens", test_double_click_widens);
  g_test_add_func ("/fan/fisheye-picks-a-sliver", test_fisheye_picks_a_sliver);
  return g_test_run ();
}
