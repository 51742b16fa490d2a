/* The hierarchy editor beside a fan of the sample. */
#include "compose/format-editors.h"
#include "editing/session-edit.h"
#include "support/exhibit.h"
#include "widgets/histogram.h"

static GtkWidget *editor;

static Exhibit
open_editor (const char *steps, const char *hierarchy)
{
  g_autofree char *parameter =
      g_markup_printf_escaped ("<param name='hierarchy' value='%s'/>", hierarchy);
  g_autofree char *text = g_strdup_printf (
      "<workflow version='1'><step id='load' plugin='synthetic'><param name='count' value='200'/>"
      "</step>%s<step id='layout' plugin='fan'>%s</step></workflow>",
      steps, parameter);
  Exhibit shown = exhibit_open (text, 1380, 1000);
  format_editor_find ("hierarchy") (GTK_WINDOW (shown.window), shown.session, "layout",
                                    "hierarchy");
  editor = desk_find ("hierarchy-editor");
  return shown;
}

static const char *
written (Exhibit *shown)
{
  exhibit_wait (shown);
  g_assert_no_error (session_failure (shown->session, NULL));
  return session_parameter (shown->session, "layout", "hierarchy");
}

static void
test_levels_are_reordered (void)
{
  g_auto (Exhibit) shown = open_editor ("", "directorate,division,state");
  desk_drag (desk_centre (desk_find_in (editor, "state")),
             desk_centre (desk_find_in (editor, "directorate")));
  g_assert_cmpstr (written (&shown), ==, "state,directorate,division");
  exhibit_mark (&shown, "layout", "CA");
  g_assert_nonnull (strstr (session_text (shown.session), "state,directorate,division"));
  desk_key ("<Alt>Down");
  g_assert_cmpstr (written (&shown), ==, "directorate,state,division");
  desk_key ("Delete");
  g_assert_cmpstr (written (&shown), ==, "directorate,division");
  desk_click (desk_find_in (editor, "Remove directorate"));
  g_assert_cmpstr (written (&shown), ==, "division");

  while (session_can_undo (shown.session))
    session_undo (shown.session);
  g_assert_cmpstr (written (&shown), ==, "directorate,division,state");
  g_assert_nonnull (desk_look (editor, "Remove state"));
}

static void
test_ranges_are_set (void)
{
  g_auto (Exhibit) shown = open_editor ("", "year[2010, 2015],directorate");
  GtkWidget *plot = desk_find_in (editor, "Edges");
  desk_drag (desk_point (plot, histogram_x (WORKBENCH_HISTOGRAM (plot), 2015), 40),
             desk_point (plot, histogram_x (WORKBENCH_HISTOGRAM (plot), 2020), 40));
  g_assert_cmpstr (written (&shown), ==, "year[2010, 2020],directorate");
  desk_fill (desk_find_in (editor, "Name of range 1"), "early on");
  desk_fill (desk_find_in (editor, "Name of range 3"), "late");
  desk_fill (desk_find_in (editor, "End of range 1"), "2008\n");
  g_assert_cmpstr (written (&shown), ==, "year[early on < 2008 <=  < 2020 <= late],directorate");
  exhibit_mark (&shown, "layout", "early on");

  desk_double_click_at (desk_point (plot, histogram_x (WORKBENCH_HISTOGRAM (plot), 2014), 40));
  desk_click (desk_find_in (editor, "A value on an edge*"));
  g_assert_cmpstr (written (&shown), ==,
                   "year[early on <= 2008 <  <= 2014 <  <= 2020 < late],directorate");
  desk_screenshot ("hierarchy-editor");

  desk_fill (desk_find_in (editor, "End of range 1"), "2019\n");
  desk_find_in (editor, "*2019* cannot be this edge*");
  g_assert_nonnull (strstr (written (&shown), "2008"));
  desk_choose (desk_find_in (editor, "Grouping"), "Ranges of equal width");
  g_assert_cmpstr (written (&shown), ==, "year[5 equal-width],directorate");
}

static void
test_levels_are_suggested_and_added (void)
{
  g_auto (Exhibit) shown = open_editor ("", "");
  g_assert_nonnull (desk_look (editor, "Remove program"));
  ViewState *state = view_state_copy (session_view (shown.session));
  view_state_set_text (&view_state_pane (state, "layout")->focus, "Geosciences");
  session_set_view (shown.session, state, NULL);
  view_state_free (state);

  desk_click (desk_find_in (editor, "Suggest"));
  g_assert_true (g_str_has_prefix (written (&shown), "directorate,"));
  g_assert_null (view_state_find_pane (session_view (shown.session), "layout")->focus);
  desk_click (desk_find_in (editor, "Add Level"));
  desk_click (desk_find ("amount"));
  g_assert_true (g_str_has_suffix (written (&shown), ",amount[5 quantiles]"));
  desk_screenshot ("hierarchy-editor-quantiles");
  desk_find_in (editor, "below");

  desk_key ("<Alt>Up");
  g_autofree char *moved = g_strdup (written (&shown));
  g_assert_nonnull (strstr (moved, "amount[5 quantiles],"));
  desk_key ("<Control>z");
  g_assert_cmpstr (written (&shown), !=, moved);
  desk_key ("<Control><Shift>z");
  g_assert_cmpstr (written (&shown), ==, moved);
}

static void
test_clusters_are_a_level (void)
{
  g_auto (Exhibit) shown = open_editor ("<step id='terms' plugin='keywords'/>"
                                        "<step id='rank' plugin='tf'/>"
                                        "<step id='similarity' plugin='cosine'/>"
                                        "<step id='cluster' plugin='leiden'/>",
                                        "directorate");
  desk_click (desk_find_in (editor, "Add Level"));
  desk_click (desk_find ("Clusters"));
  g_assert_cmpstr (written (&shown), ==, "directorate,@clusters");
  desk_click (desk_find_in (editor, "Close"));
  g_assert_null (desk_look (NULL, "hierarchy-editor"));
}

int
main (int argc, char **argv)
{
  desk_init (&argc, &argv, NULL);
  g_test_add_func ("/hierarchy-editor/levels-are-reordered", test_levels_are_reordered);
  g_test_add_func ("/hierarchy-editor/ranges-are-set", test_ranges_are_set);
  g_test_add_func ("/hierarchy-editor/suggested-and-added", test_levels_are_suggested_and_added);
  g_test_add_func ("/hierarchy-editor/clusters-are-a-level", test_clusters_are_a_level);
  return g_test_run ();
}
