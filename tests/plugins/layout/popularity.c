/* The pie of the largest recipients. */
#include "support/sketch.h"

static const char awards[] = "program,organization,amount\n"
                             "a,North,500\nb,North,100\na,East,300\nb,South,200\n"
                             "b,West,150\na,West,10\nb,Tiny,1\na,Speck,1\na,Debtor,-5\n";

static double
radius_of (const Sketch *pie, const char *id)
{
  return smap_mark_wedge (sketch_mark (pie, id)).outer_radius;
}

static void
assert_true_angles (const Sketch *pie, double total)
{
  g_autoptr (GPtrArray) slices = sketch_marks (pie, "datum");
  double sum = 0;
  for (guint i = 0; i < slices->len; i++) {
    SmapWedge wedge = smap_mark_wedge (slices->pdata[i]);
    g_assert_cmpfloat_with_epsilon (wedge.start_angle + G_PI_2, 2 * G_PI * sum / total, 1e-9);
    sum += smap_mark_value (slices->pdata[i]);
    g_assert_cmpfloat_with_epsilon (wedge.end_angle + G_PI_2, 2 * G_PI * sum / total, 1e-9);
  }
  g_assert_cmpfloat (sum, ==, total);
}

static void
test_focus_gains_radius (void)
{
  g_auto (Sketch) pie = sketch_open (awards, "popularity count=2");
  assert_true_angles (&pie, 1262);
  g_assert_cmpfloat (radius_of (&pie, "North"), ==, radius_of (&pie, "East"));
  g_assert_cmpfloat (radius_of (&pie, "South"), <, 0.7 * radius_of (&pie, "East"));
  g_autofree char *list = sketch_words (&pie, "legend"), *note = sketch_words (&pie, "footnote");
  g_assert_true (g_pattern_match_simple ("1 *600 North 2 *300 East *362 4 others", list));
  g_assert_nonnull (strstr (note, "1 negative"));

  pane_toggle_expanded (pie.pane, "Tiny");
  sketch_draw (&pie);
  g_assert_cmpfloat (radius_of (&pie, "Tiny"), >, radius_of (&pie, "North"));
  assert_true_angles (&pie, 1262);
}

static void
test_selection_is_the_unit (void)
{
  g_auto (Sketch) pie = sketch_open (awards, "popularity count=2");
  view_state_set_text (&pie.state->select, "program = 'b'");
  sketch_draw (&pie);
  assert_true_angles (&pie, 451);
  g_assert_cmpfloat (radius_of (&pie, "North"), <, radius_of (&pie, "West"));
  g_autofree char *heading = sketch_words (&pie, "breadcrumb");
  g_assert_cmpstr (heading, ==, "b");

  /* One organisation is no unit, but is brought out among the others. */
  view_state_set_text (&pie.state->select, "organization = 'West'");
  sketch_draw (&pie);
  assert_true_angles (&pie, 1262);
  g_assert_cmpfloat (radius_of (&pie, "West"), >, radius_of (&pie, "North"));
  view_state_set_text (&pie.state->select, "amount = 10");
  sketch_draw (&pie);
  assert_true_angles (&pie, 1262);
}

#define LONG_NAME                                                                                  \
  "College of the Arts and of the Sciences and of All That Is Worth Knowing in "                   \
  "the Northern and Southern and Eastern and Western Parts of the Country"

static void
test_search_key_spares_the_title (void)
{
  g_auto (Sketch) pie = sketch_open (awards, "popularity");
  view_state_set_text (&pie.pane->title, "Largest recipients");
  view_state_set_text (&pie.state->search, "north east south west tiny speck debtor");
  for (int width = 240; width < 1500; width += 90) {
    pie.workflow->page = (SmapSize){ width, 400 };
    sketch_draw (&pie);
    g_autoptr (GPtrArray) heading = sketch_marks (&pie, "page"),
                          key = sketch_marks (&pie, "legend");
    g_assert_cmpstr (smap_mark_label (heading->pdata[0]), ==, "Largest recipients");
    SmapBox title = smap_mark_bounds (heading->pdata[0]),
            after = smap_mark_bounds (heading->pdata[1]);
    double end = after.top < title.bottom ? after.right : title.right;
    guint n_beside = 0;
    for (guint i = 0; i < key->len; i++) {
      SmapBox part = smap_mark_bounds (key->pdata[i]);
      n_beside += part.top < title.bottom;
      g_assert_true (part.top >= title.bottom || part.left > end);
    }
    g_assert_cmpuint (n_beside, >, 0);
  }
}

static void
test_cut_names_differ (void)
{
  g_auto (Sketch) pie = sketch_open ("organization,amount\n" LONG_NAME " at Sea,3\n" LONG_NAME
                                     " on Land,2\nOld " LONG_NAME " Abroad,1\n",
                                     "popularity");
  g_autofree char *list = sketch_words (&pie, "legend");
  g_assert_true (
      g_pattern_match_simple ("*College*…* at Sea *College*…* on Land *Old College*…", list));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/popularity/focus-gains-radius", test_focus_gains_radius);
  g_test_add_func ("/popularity/selection-is-the-unit", test_selection_is_the_unit);
  g_test_add_func ("/popularity/search-key-spares-the-title", test_search_key_spares_the_title);
  g_test_add_func ("/popularity/cut-names-differ", test_cut_names_differ);
  return g_test_run ();
}
