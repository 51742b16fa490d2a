/* The funding navigator's views in a real window, on the sample. */
#include "support/exhibit.h"

static Exhibit
open_shipped (const char *name)
{
  g_autofree char *path = workflow_locate (name, NULL), *text = NULL;
  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  return exhibit_open (text, 1300, 950);
}

/* Of the records that have @value in @column. */
static double
amount_where (Exhibit *shown, const char *column, const char *value)
{
  SmapTable *records = session_records (shown->session);
  double sum = 0;
  for (guint row = 0; row < smap_table_n_rows (records); row++)
    if (g_strcmp0 (smap_column_text (smap_table_find (records, column), row), value) == 0)
      sum += smap_column_number (smap_table_find (records, "amount"), row);
  return sum;
}

static double
sum_marks (Exhibit *shown, const char *view, double (*read) (SmapMark *))
{
  SmapScene *scene = exhibit_scene (shown, view);
  double sum = 0;
  for (guint i = 0; i < smap_scene_n_marks (scene); i++)
    if (g_str_equal (smap_mark_role (smap_scene_mark (scene, i)), "datum"))
      sum += read (smap_scene_mark (scene, i));
  return sum;
}

static guint
count_points (SmapMark *mark)
{
  guint n_points;
  smap_mark_line (mark, 0, &n_points);
  return n_points;
}

static const char stripe[] = "Geosciences/Earth Science/Seismology";

static void
test_stacked_drills_down (void)
{
  static const char *const path[][2] = { { "directorate", "Geosciences" },
                                         { "division", "Earth Science" },
                                         { "program", "Seismology" } };
  g_auto (Exhibit) shown = open_shipped ("stacked");
  guint n_points = count_points (exhibit_mark (&shown, "layout", stripe));
  for (guint level = 0; level < G_N_ELEMENTS (path); level++) {
    desk_double_click_at (exhibit_point (&shown, "layout", stripe));
    exhibit_wait (&shown);
    g_assert_cmpfloat (sum_marks (&shown, "layout", smap_mark_value), ==,
                       amount_where (&shown, path[level][0], path[level][1]));
    g_assert_cmpuint (count_points (exhibit_mark (&shown, "layout", stripe)), ==, n_points);
    desk_screenshot (level == 0 ? "stacked-directorate" : "stacked-program");
  }
  desk_key ("BackSpace");
  exhibit_wait (&shown);
  g_assert_cmpfloat (sum_marks (&shown, "layout", smap_mark_value), ==,
                     amount_where (&shown, "division", "Earth Science"));
}

static void
test_views_follow_a_selection (void)
{
  g_auto (Exhibit) shown = open_shipped ("funding-navigator");
  desk_screenshot ("navigator");
  desk_click_at (exhibit_point (&shown, "trends", stripe));
  exhibit_wait (&shown);
  double program = amount_where (&shown, "program", "Seismology");
  g_assert_cmpfloat (smap_mark_selected (exhibit_mark (&shown, "layout", "Geosciences")), ==,
                     program);
  g_assert_cmpfloat (sum_marks (&shown, "popularity", smap_mark_value), ==, program);
  desk_screenshot ("navigator-program");

  desk_key ("Escape");
  exhibit_wait (&shown);
  const char *recipient = NULL;
  SmapScene *pie = exhibit_scene (&shown, "popularity");
  for (guint i = smap_scene_n_marks (pie); i-- > 0;)
    if (g_str_equal (smap_mark_role (smap_scene_mark (pie, i)), "datum"))
      recipient = smap_mark_id (smap_scene_mark (pie, i));
  g_autofree char *largest = g_strdup (recipient);
  double radius = smap_mark_wedge (exhibit_mark (&shown, "popularity", largest)).outer_radius;
  double whole = sum_marks (&shown, "popularity", smap_mark_value);
  desk_click_at (exhibit_point (&shown, "popularity", largest));
  exhibit_wait (&shown);
  g_assert_cmpfloat (sum_marks (&shown, "trends", smap_mark_selected), ==,
                     amount_where (&shown, "organization", largest));
  g_assert_cmpfloat (sum_marks (&shown, "popularity", smap_mark_value), ==, whole);
  g_assert_cmpfloat (smap_mark_wedge (exhibit_mark (&shown, "popularity", largest)).outer_radius, >,
                     radius);
  desk_screenshot ("navigator-recipient");
}

static void
test_group_is_picked_by_its_name (void)
{
  g_auto (Exhibit) shown = open_shipped ("funding-navigator");
  desk_click_at (exhibit_point (&shown, "trends", "/label/Physical Sciences"));
  exhibit_wait (&shown);
  g_assert_cmpfloat (sum_marks (&shown, "popularity", smap_mark_value), ==,
                     amount_where (&shown, "directorate", "Physical Sciences"));
}

static void
test_views_follow_a_focus (void)
{
  g_auto (Exhibit) shown = open_shipped ("funding-navigator");
  desk_double_click_at (exhibit_point (&shown, "layout", "Geosciences"));
  exhibit_wait (&shown);
  double unit = amount_where (&shown, "directorate", "Geosciences");
  g_assert_cmpfloat (sum_marks (&shown, "trends", smap_mark_value), ==, unit);
  g_assert_cmpfloat (sum_marks (&shown, "popularity", smap_mark_value), ==, unit);
  desk_screenshot ("navigator-focus");
  desk_double_click_at (exhibit_point (&shown, "trends", stripe));
  exhibit_wait (&shown);
  g_assert_cmpfloat (smap_mark_value (exhibit_mark (&shown, "layout", "Geosciences")), ==,
                     amount_where (&shown, "division", "Earth Science"));
}

int
main (int argc, char **argv)
{
  desk_init (&argc, &argv, NULL);
  g_test_add_func ("/funding/stacked-drills-down", test_stacked_drills_down);
  g_test_add_func ("/funding/views-follow-a-selection", test_views_follow_a_selection);
  g_test_add_func ("/funding/group-is-picked-by-its-name", test_group_is_picked_by_its_name);
  g_test_add_func ("/funding/views-follow-a-focus", test_views_follow_a_focus);
  return g_test_run ();
}
