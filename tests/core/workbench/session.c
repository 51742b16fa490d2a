/* The workbench's session, with no window. */
#include "session/session.h"
#include "support/trial.h"

#include <glib/gstdio.h>

static const char map[] =
    "<workflow version='1' title='Small'>\n"
    "  <!-- A note. -->\n"
    "  <step id='load' plugin='synthetic'><param name='count' value='150'/></step>\n"
    "  <step id='terms' plugin='keywords'/>\n"
    "  <step id='rank' plugin='tf'><param name='count' value='40'/></step>\n"
    "  <step id='similarity' plugin='cosine'/>\n"
    "  <step id='reduce' plugin='pca'/>\n"
    "  <step id='layout' plugin='points'/>\n"
    "  <view page='800x600'/>\n"
    "</workflow>\n";

static void
settle (Session *session)
{
  while (session_is_busy (session))
    g_main_context_iteration (NULL, TRUE);
}

static Session *
open_text (const char *text)
{
  Session *session = session_new (trial_registry ());
  g_assert_true (session_open (session, text, "small.xml", NULL));
  settle (session);
  g_assert_no_error (session_failure (session, NULL));
  return session;
}

static void
replace (Session *session, const char *old, const char *new)
{
  g_autoptr (GString) text = g_string_new (session_text (session));
  g_assert_cmpuint (g_string_replace (text, old, new, 1), ==, 1);
  g_assert_true (session_edit (session, text->str, NULL, NULL));
}

static void
test_only_downstream_runs_again (void)
{
  g_autoptr (Session) session = open_text (map);
  const StepResult *similarity = session_step_result (session, "similarity"),
                   *reduction = session_step_result (session, "reduce");
  replace (session, "'pca'", "'mds'");
  replace (session, "'Small'", "'Other'");
  settle (session);
  g_assert_true (session_step_result (session, "similarity") == similarity);
  g_assert_true (session_step_result (session, "reduce") != reduction);
  g_assert_cmpstr (smap_dataset_note (session_figure (session), "title"), ==, "Other");

  session_undo (session);
  session_undo (session);
  settle (session);
  g_assert_cmpstr (session_text (session), ==, map);
  g_assert_false (session_is_modified (session));
  g_assert_true (session_step_result (session, "reduce") == reduction);

  replace (session, "version='1'", "version='1' seed='2'"); /* which the sample draws on */
  settle (session);
  g_assert_true (session_step_result (session, "similarity") != similarity);
  g_assert_false (session_can_redo (session));
}

static void
test_a_changed_file_is_read_again (void)
{
  g_autofree char *folder = g_dir_make_tmp (NULL, NULL);
  g_autofree char *path = g_build_filename (folder, "t.csv", NULL);
  g_autofree char *text = g_markup_printf_escaped (
      "<workflow version='1' seed='1'><input path='%s'/><step id='load' plugin='csv'/></workflow>",
      path);
  g_file_set_contents (path, "a,b\n1,2\n", -1, NULL);
  g_autoptr (Session) session = open_text (text);
  const StepResult *loaded = session_step_result (session, "load");
  replace (session, "seed=\'1\'", "seed='2'"); /* which reading a table does not draw on */
  settle (session);
  g_assert_true (session_step_result (session, "load") == loaded);
  g_file_set_contents (path, "a,b\n1,2\n3,4\n", -1, NULL);
  session_rerun (session);
  settle (session);
  g_assert_cmpuint (smap_table_n_rows (session_records (session)), ==, 2);
  g_unlink (path);
  g_rmdir (folder);
}

static void
test_a_failure_keeps_the_figure (void)
{
  g_autoptr (Session) session = open_text (map);
  SmapDataset *figure = session_figure (session);
  const char *step;
  replace (session, "'cosine'", "'cosin'");
  settle (session);
  g_assert_nonnull (strstr (session_failure (session, &step)->message, "did you mean 'cosine'"));
  g_assert_cmpstr (step, ==, "similarity");
  g_assert_true (session_figure (session) == figure);

  replace (session, "'cosin'", "'jaccard'");
  session_cancel (session);
  g_assert_error (session_failure (session, NULL), SMAP_ERROR, SMAP_ERROR_CANCELLED);
  g_assert_true (session_figure (session) == figure);
  session_rerun (session);
  settle (session);
  g_assert_no_error (session_failure (session, NULL));
  g_assert_nonnull (strstr (smap_dataset_note (session_figure (session), "methods"), "jaccard"));
}

static void
select_rows (Session *session, guint first, guint end, SelectMode mode, guint expected)
{
  g_autoptr (SmapRecordSet) rows = smap_record_set_new (150);
  for (guint row = first; row < end; row++)
    smap_record_set_add (rows, row);
  session_select (session, rows, mode);
  settle (session);
  SmapRecordSet *selection = session_narrowed (session)->selection;
  g_assert_cmpuint (selection ? smap_record_set_size (selection) : 0, ==, expected);
}

static void
test_the_view_is_saved (void)
{
  g_autoptr (Session) session = open_text (map);
  g_autofree char *untouched = session_text_with_view (session);
  g_assert_cmpstr (untouched, ==, map);
  select_rows (session, 0, 10, SELECT_REPLACE, 10);
  select_rows (session, 5, 20, SELECT_ADD, 20);
  select_rows (session, 0, 3, SELECT_REMOVE, 17);
  g_assert_true (session_is_modified (session));

  g_autofree char *saved = session_text_with_view (session);
  g_assert_nonnull (strstr (saved, "<!-- A note. -->"));
  g_autoptr (Session) other = open_text (saved);
  g_assert_cmpuint (smap_record_set_size (session_narrowed (other)->selection), ==, 17);
  g_assert_false (smap_record_set_contains (session_narrowed (other)->selection, 2));
  g_assert_cmpfloat (session_workflow (other)->page.width, ==, 800);

  session_undo (session);
  settle (session);
  g_assert_cmpuint (smap_record_set_size (session_narrowed (session)->selection), ==, 20);
}

static void
test_the_last_change_is_drawn (void)
{
  g_autoptr (Session) session = open_text (map);
  for (int zoom = 2; zoom <= 20; zoom++) {
    g_autoptr (ViewState) state = view_state_copy (session_view (session));
    view_state_pane (state, "layout")->camera.zoom = zoom;
    session_set_view (session, state, NULL);
    session_set_page (session, (SmapSize){ 500 + zoom, 400 });
  }
  settle (session);
  SmapScene *scene = smap_dataset_scene (session_figure (session));
  g_assert_cmpfloat (smap_scene_camera (scene).zoom, ==, 20);
  g_assert_cmpfloat (smap_scene_page (scene).right, ==, 520);
  g_assert_false (session_can_undo (session));
  g_assert_cmpfloat (smap_picture_size (session_run (session)->data).width, ==, 800);
}

static void
test_closing_while_busy (void)
{
  g_autoptr (Session) session = open_text (map);
  g_autoptr (Session) fork = session_fork (session);
  replace (session, "'pca'", "'tsne'");
  session_close (session);
  g_assert_false (session_is_busy (session));
  settle (fork);
  g_assert_true (session_step_result (fork, "rank") == session_step_result (session, "rank"));
  g_assert_nonnull (strstr (session_text (fork), "'pca'"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/session/only-downstream-runs-again", test_only_downstream_runs_again);
  g_test_add_func ("/session/a-changed-file-is-read-again", test_a_changed_file_is_read_again);
  g_test_add_func ("/session/a-failure-keeps-the-figure", test_a_failure_keeps_the_figure);
  g_test_add_func ("/session/the-view-is-saved", test_the_view_is_saved);
  g_test_add_func ("/session/the-last-change-is-drawn", test_the_last_change_is_drawn);
  g_test_add_func ("/session/closing-while-busy", test_closing_while_busy);
  return g_test_run ();
}
