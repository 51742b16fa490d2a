/* A map in a real window: selecting, the camera, and what the screen shows. */
#include "canvas/camera.h"
#include "support/exhibit.h"

static const char map[] =
    "<workflow version='1' title='Small map'>\n"
    "  <step id='load' plugin='synthetic'><param name='count' value='300'/></step>\n"
    "  <step id='terms' plugin='keywords'/>\n"
    "  <step id='rank' plugin='tf'><param name='count' value='60'/></step>\n"
    "  <step id='similarity' plugin='cosine'/>\n"
    "  <step id='cluster' plugin='leiden'/>\n"
    "  <step id='reduce' plugin='tsne'/>\n"
    "  <step id='labels' plugin='labels'/>\n"
    "  <step id='overlap' plugin='inflate'/>\n"
    "  <step id='layout' plugin='countries'/>\n"
    "</workflow>\n";

static guint
count_records (SmapMark *mark)
{
  guint n_rows;
  smap_mark_records (mark, &n_rows);
  return n_rows;
}

static void
test_clicks_select (void)
{
  g_auto (Exhibit) shown = exhibit_open (map, 900, 700);
  guint first = count_records (exhibit_mark (&shown, "layout", "country:1"));
  desk_click_at (exhibit_point (&shown, "layout", "country:1"));
  exhibit_wait (&shown);
  g_assert_cmpuint (exhibit_n_selected (&shown), ==, first);
  desk_screenshot ("canvas-country");

  desk_hold (GDK_SHIFT_MASK);
  desk_click_at (exhibit_point (&shown, "layout", "country:2"));
  desk_hold (0);
  exhibit_wait (&shown);
  g_assert_cmpuint (exhibit_n_selected (&shown), >, first);

  desk_key ("Escape");
  exhibit_wait (&shown);
  g_assert_null (session_narrowed (shown.session)->selection);
  desk_wheel (exhibit_point (&shown, "layout", "country:2"), -4);
  exhibit_wait (&shown);
  desk_screenshot ("canvas-zoomed");
}

int
main (int argc, char **argv)
{
  desk_init (&argc, &argv, NULL);
  g_test_add_func ("/canvas/clicks-select", test_clicks_select);
  return g_test_run ();
}
