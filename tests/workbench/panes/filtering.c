/* Filters, user-defined columns and the scenes' controls, in a real window. */
#include "support/side.h"
#include "widgets/range-slider.h"

static void
add_filter (const char *column)
{
  desk_click (desk_find ("Add Filter"));
  desk_click_at (desk_cell (desk_find ("Columns"), column, 0));
}

static DeskPoint
on_slider (const char *name, double value)
{
  GtkWidget *track = desk_find (name);
  RangeSlider *slider = WORKBENCH_RANGE_SLIDER (gtk_widget_get_parent (track));
  return desk_point (track, range_slider_x (slider, value), 10);
}

static void
test_limits (void)
{
  g_auto (Side) side = side_open_awards ("");
  desk_key ("<Alt>3");
  add_filter ("year");
  desk_drag (on_slider ("year range", 2022), on_slider ("year range", 2020));
  assert_records (&side, shown, "a1 a2 a3 a5 a7 a10");
  desk_find ("This also hides 1 record with no value.");
  desk_drag (on_slider ("year range", 2019.5), on_slider ("year range", 2020.5));
  assert_records (&side, shown, "a2 a3 a4 a6 a7 a11");

  add_filter ("state");
  assert_listed ("state values", 1, "CA|NY|TX|(no value)");
  desk_click_at (desk_cell (desk_find ("state values"), "NY", 0));
  assert_records (&side, shown, "a3 a6 a11");
  desk_key ("Down");
  desk_key ("space");
  assert_records (&side, shown, "a3 a4 a6 a7 a11");
  desk_find ("5 of 12 records (42%)");
  desk_find ("amount 3,100,000 (40%)");
  desk_screenshot ("filters");

  desk_click (desk_find ("Remove the filter on state"));
  desk_click (desk_find ("List the values of year"));
  desk_click_at (desk_cell (desk_find ("year values"), "(no value)", 1));
  assert_records (&side, shown, "a12");
  desk_key ("<Control>z");
  desk_key ("<Control>z");
  assert_records (&side, shown, "a2 a3 a4 a6 a7 a11");
  desk_find ("year range");
  desk_click (desk_find ("Allow any year"));
  add_filter ("start");
  desk_fill (desk_find ("start from"), "2022\n");
  assert_records (&side, shown, "a8 a9");
  g_autofree char *saved = session_text_with_view (side.session);
  g_assert_nonnull (strstr (saved, "<limit column=\"start\" min=\"2022-01-01\"/>"));
}

static void
test_long_list (void)
{
  g_auto (Side) side = side_open_awards ("<view><limit column='title'/></view>");
  desk_key ("<Alt>3");
  desk_fill (desk_find ("Find in title"), "CORAL");
  GtkTreeView *list = GTK_TREE_VIEW (desk_find ("title values"));
  DESK_WAIT (gtk_tree_model_iter_n_children (gtk_tree_view_get_model (list), NULL) == 2);
  desk_click_at (desk_cell (GTK_WIDGET (list), "Coral reefs", 1));
  assert_records (&side, shown, "a5");
  desk_click (desk_find ("Invert"));
  assert_records (&side, shown, "a1 a2 a3 a4 a6 a7 a8 a9 a10 a11 a12");
}

static void
test_expression (void)
{
  g_auto (Side) side = side_open_awards ("");
  desk_key ("<Alt>3");
  desk_type ("amont > 1e6");
  desk_find ("*did you mean 'amount'*");
  desk_screenshot ("expression");
  desk_key ("Return");
  assert_records (&side, shown, NULL);
  desk_fill (desk_find ("Show where…"), "amount > 1e6\n");
  assert_records (&side, shown, "a11 a12");
  g_assert_null (desk_look (NULL, "*did you mean*"));
  desk_type ("\tstate = 'NY'\t");
  assert_records (&side, selection, "a3 a6 a8 a11");
  desk_key ("<Alt>1");
  desk_find ("1 record (50% of those shown), and 3 hidden by a filter or zoom");
}

static void
test_new_column (void)
{
  g_auto (Side) side = side_open_awards ("");
  desk_key ("<Alt>3");
  desk_click (desk_find ("New Column"));
  desk_type ("Amount\tamount / jobs\n");
  desk_find ("there is a column of that name*");
  desk_find ("First values: 50,000; 50,000; 100,000; none");
  desk_screenshot ("new-column");
  desk_fill (desk_find ("Name of the new column"), "per job\n");
  desk_fill (desk_find ("per job from"), "200K\n");
  assert_records (&side, shown, "a8 a10 a12");
  g_assert_no_error (session_failure (side.session, NULL));
}

static void
test_missing_column (void)
{
  g_auto (Side) side = side_open_awards ("<view><limit column='gone' min='1'/></view>");
  g_assert_nonnull (session_failure (side.session, NULL));
  desk_key ("<Alt>3");
  desk_find ("The records have no such column*");
  desk_click (desk_find ("Remove the filter on gone"));
  side_wait (&side);
  g_assert_nonnull (session_figure (side.session));
}

static const SmapControl *
depth_of_right (Side *side)
{
  side_wait (side);
  return smap_scene_control (smap_dataset_nth_scene (session_figure (side->session), 1), 0);
}

static void
test_depth (void)
{
  g_auto (Side) side = side_open_awards ("<view><pane step='left' hidden='true'/></view>");
  g_autoptr (ViewState) both = view_state_new ();
  desk_key ("<Alt>3");
  GtkWidget *track = desk_find ("Levels range");
  desk_drag (on_slider ("Levels range", 3), on_slider ("Levels range", 1));
  side_wait (&side);
  g_assert_cmpfloat (
      smap_scene_control (smap_dataset_scene (session_figure (side.session)), 0)->high, ==, 1);
  /* The slider has outlasted the redrawing, and still has the keyboard. */
  g_assert_true (gtk_widget_is_focus (track));
  desk_click (desk_find ("Reset Levels"));
  g_assert_cmpuint (view_state_find_pane (session_view (side.session), "right")->controls->len, ==,
                    0);
  session_set_view (side.session, both, NULL);
  g_assert_cmpfloat (depth_of_right (&side)->high, ==, 3);
  desk_find ("left");
}

static void
test_switch (void)
{
  g_auto (Side) side = side_open ("substrate", NULL);
  desk_key ("<Alt>3");
  SmapScene *scene = smap_dataset_scene (session_figure (side.session));
  const SmapControl *pair = smap_scene_control (scene, 1);
  gboolean was_on = pair->on;
  GtkWidget *check = desk_find (pair->label);
  GtkWidget *swatch = desk_look_for_type (check, GTK_TYPE_DRAWING_AREA);
  g_assert_cmphex (desk_pixel (desk_centre (swatch)), ==, pair->colour >> 8);
  desk_click (check);
  side_wait (&side);
  g_assert_true (smap_scene_control (smap_dataset_scene (session_figure (side.session)), 1)->on !=
                 was_on);
  desk_key ("<Control>z");
  side_wait (&side);
  g_assert_cmpint (gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (check)), ==, was_on);
}

int
main (int argc, char **argv)
{
  side_init (&argc, &argv);
  g_test_add_func ("/panes/limits", test_limits);
  g_test_add_func ("/panes/long-list", test_long_list);
  g_test_add_func ("/panes/expression", test_expression);
  g_test_add_func ("/panes/new-column", test_new_column);
  g_test_add_func ("/panes/missing-column", test_missing_column);
  g_test_add_func ("/panes/depth", test_depth);
  g_test_add_func ("/panes/switch", test_switch);
  return g_test_run ();
}
