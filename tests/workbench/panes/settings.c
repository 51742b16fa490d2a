/* Metrics and settings, and what holds for every pane, in a real window. */
#include "support/side.h"
#include "widgets/record-link.h"

static void
test_metrics (void)
{
  g_auto (Side) side = side_open_awards ("<step id='quality' plugin='tiling'/>"
                                         "<require metric='missing' max='0'/>"
                                         "<require metric='missing' min='5' step='quality'/>");
  desk_key ("<Alt>5");
  desk_find ("Holds: missing is at most 0");
  desk_find ("Fails: missing is at least 5 in quality");
  desk_find ("missing is 0, but must be at least 5");
  g_assert_null (desk_look (NULL, "Measure Again"));
  side_click_mark (&side, "left", "Biology");
  desk_screenshot ("metrics");
  desk_click (desk_find ("Measure Again"));
  side_wait (&side);
  g_assert_null (desk_look (NULL, "Measure Again"));
}

static char opened[200];

static void
note_link (const char *url)
{
  g_strlcpy (opened, url, sizeof opened);
}

static SmapMark *
find_highlight (Side *side)
{
  side_wait (side);
  SmapScene *scene = smap_dataset_nth_scene (session_figure (side->session), 0);
  for (guint i = 0; i < smap_scene_n_marks (scene); i++)
    if (g_strcmp0 (smap_mark_id (smap_scene_mark (scene, i)), "highlight:Physics") == 0)
      return smap_scene_mark (scene, i);
  g_error ("nothing is highlighted");
}

static double
highlighted_area (Side *side)
{
  SmapBox box = smap_mark_bounds (find_highlight (side));
  return (box.right - box.left) * (box.bottom - box.top);
}

static void
test_settings (void)
{
  g_auto (Side) side = side_open_awards ("<view select=\"id = 'a1'\"/>");
  double area = highlighted_area (&side);
  desk_key ("<Alt>9");
  desk_type ("2.5\t");
  g_assert_cmpfloat_with_epsilon (highlighted_area (&side) / area, 2.5, 1e-6);
  desk_key ("End");
  desk_click (desk_find ("Highlight colour"));
  DESK_WAIT (desk_look_for_type (NULL, GTK_TYPE_COLOR_CHOOSER_DIALOG));
  gtk_color_chooser_set_rgba (
      GTK_COLOR_CHOOSER (desk_look_for_type (NULL, GTK_TYPE_COLOR_CHOOSER_DIALOG)),
      &(GdkRGBA){ 0, 0.4, 1, 1 });
  desk_click (desk_find ("Select"));
  g_assert_cmphex (smap_mark_style (find_highlight (&side))->fill, ==, 0x0066ffff);

  desk_fill (desk_find ("Link…"), "file:///{id}\n");
  desk_find ("this is no web address*");
  desk_screenshot ("settings");
  g_assert_null (session_view (side.session)->link);
  desk_fill (desk_find ("Link…"), "https://example.org/{organization}\n");
  desk_click (desk_find ("Reset"));
  g_assert_cmpfloat_with_epsilon (highlighted_area (&side) / area, 1, 1e-6);
  desk_key ("<Alt>1");
  desk_click (desk_find ("Open Page"));
  g_assert_cmpstr (opened, ==, "https://example.org/Coast%20College");
}

/* Tab goes through a pane and out of it, and whatever it stops at has a name and is on the screen.
 */
static void
walk (GtkWindow *window)
{
  GtkWidget *stack = gtk_widget_get_ancestor (gtk_window_get_focus (window), GTK_TYPE_STACK);
  for (guint n_stops = 0;; n_stops++) {
    GtkWidget *focus = gtk_window_get_focus (window);
    if (!focus || !gtk_widget_is_ancestor (focus, stack) || desk_look (focus, "Show all records"))
      return;
    const char *name = atk_object_get_name (gtk_widget_get_accessible (focus));
    if (!name || !*name)
      g_error ("a %s has no name", G_OBJECT_TYPE_NAME (focus));
    int x, y;
    gtk_widget_translate_coordinates (focus, GTK_WIDGET (window), 0, 0, &x, &y);
    g_assert_true (y >= 0 && y < 720 && x + gtk_widget_get_allocated_width (focus) <= 1280);
    g_assert_cmpuint (n_stops, <, 60);
    desk_key ("Tab");
  }
}

static void
test_keyboard_in_the_dark (void)
{
  desk_set_dark (TRUE);
  g_auto (Side) side = side_open_awards (
      "<step id='quality' plugin='tiling'/><require metric='missing' max='0'/>"
      "<view select='year = 2020' search='dark'><limit column='amount' min='150000'/>"
      "<limit column='title'/><limit column='start'/></view>");
  int width = 0;
  for (guint pane = 1; pane <= 9; pane++) {
    g_autofree char *key = g_strdup_printf ("<Alt>%u", pane),
                    *name = g_strdup_printf ("dark-%u", pane);
    desk_key (key);
    side_wait (&side);
    desk_screenshot (name);
    int now = gtk_widget_get_allocated_width (desk_find ("Share of the records that is shown"));
    g_assert_cmpint (now, ==, width ? width : now);
    width = now;
    desk_key (key);
    walk (GTK_WINDOW (side.window));
  }
  desk_set_dark (FALSE);
}

int
main (int argc, char **argv)
{
  side_init (&argc, &argv);
  link_set_opener (note_link);
  g_test_add_func ("/panes/metrics", test_metrics);
  g_test_add_func ("/panes/settings", test_settings);
  g_test_add_func ("/panes/keyboard-in-the-dark", test_keyboard_in_the_dark);
  return g_test_run ();
}
