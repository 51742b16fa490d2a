/* Launching a study from a real window, and opening its runs. */
#include "support/desk.h"
#include "window/application.h"

static GtkApplication *application;

static const char workflow[] =
    "<workflow version='1'>"
    "<step id='load' plugin='synthetic'><param name='count' value='120'/></step>"
    "<step id='terms' plugin='words'/>"
    "<step id='rank' plugin='tf-idf'><param name='count' value='30'/></step>"
    "<step id='similarity' plugin='cosine'/>"
    "<step id='reduce' plugin='som'><param name='epochs' value='3'/></step>"
    "<step id='layout' plugin='points'/><view page='400x300'/></workflow>";

static char *
scratch (const char *name)
{
  return g_build_filename (desk_folder (), name, NULL);
}

static GtkWindow *
open_study_window (const char *folder)
{
  g_autofree char *path = scratch ("small.xml"), *output = scratch (folder);
  g_assert_true (g_file_set_contents (path, workflow, -1, NULL));
  GtkWindow *window = workbench_open (application, path, NULL, NULL);
  DESK_WAIT_IDLE (window_session (window));
  desk_key ("F10");
  desk_click (desk_find ("Compare Methods…"));
  desk_fill (desk_find ("Folder of the study"), output);
  return window;
}

static void
tick_only (const char *const *wanted)
{
  GtkWidget *methods = gtk_widget_get_ancestor (desk_find ("force-directed"), GTK_TYPE_FLOW_BOX);
  g_autoptr (GList) children = gtk_container_get_children (GTK_CONTAINER (methods));
  for (GList *child = children; child; child = child->next) {
    GtkWidget *tick = gtk_bin_get_child (child->data);
    if (gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (tick)) !=
        g_strv_contains (wanted, gtk_button_get_label (GTK_BUTTON (tick))))
      desk_click (tick);
  }
}

static gboolean
has_status (const char *row, const char *pattern)
{
  GtkWidget *list = desk_find ("Runs of the study");
  if (gtk_tree_model_iter_n_children (gtk_tree_view_get_model (GTK_TREE_VIEW (list)), NULL) == 0)
    return FALSE;
  g_autofree char *status = desk_cell_text (list, row, 2);
  return g_pattern_match_simple (pattern, status);
}

static GtkWindow *
open_run (const char *variant)
{
  g_autoptr (GList) before = g_list_copy (gtk_application_get_windows (application));
  desk_click_at (desk_cell (desk_find ("Runs of the study"), variant, 0));
  desk_click (desk_find ("Open Run"));
  for (GList *window = gtk_application_get_windows (application); window; window = window->next)
    if (!g_list_find (before, window->data)) {
      DESK_WAIT_IDLE (window_session (window->data));
      return window->data;
    }
  g_assert_not_reached ();
}

static void
test_own_workflow (void)
{
  GtkWindow *window = open_study_window ("own");
  g_assert_true (gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (desk_find ("drl"))));
  g_assert_false (gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (desk_find ("given"))));
  tick_only ((const char *[]){ "som", NULL });
  desk_click (desk_find ("Start"));
  desk_find ("Tick two methods or more.");
  tick_only ((const char *[]){ "som", "mds", NULL });
  desk_fill (desk_find ("Seeds of the study"), "<b>");
  desk_click (desk_find ("Start"));
  desk_find ("'<b>' is not a list of seeds*");

  desk_fill (desk_find ("Seeds of the study"), "4-5");
  desk_click (desk_find ("Start"));
  g_autofree char *table = NULL;
  g_object_get (gtk_text_view_get_buffer (GTK_TEXT_VIEW (desk_find ("Figures of the study"))),
                "text", &table, NULL);
  g_assert_true (g_pattern_match_simple ("variant *links-near*\nsom *\nmds *over 2 seeds*", table));
  g_assert_true (gtk_widget_get_sensitive (desk_find ("Open Report")));
  desk_screenshot ("study-figures");
  desk_click (desk_find ("Runs"));
  g_assert_true (has_status ("3", "done"));
  desk_screenshot ("study-runs");

  GtkWindow *run = open_run ("som");
  Session *session = window_session (run);
  g_assert_cmpuint (session_workflow (session)->seed, ==, 4);
  g_assert_nonnull (strstr (session_text (session), "name=\"epochs\" value=\"3\""));
  g_assert_cmpuint (smap_items_length (smap_dataset_items (session_figure (session))), ==, 30);
  gtk_widget_destroy (GTK_WIDGET (run));
  gtk_widget_destroy (GTK_WIDGET (window));
}

static void
test_stop (void)
{
  GtkWindow *window = open_study_window ("stopped");
  desk_choose (desk_find ("Study to run"), "Which reduction places terms best?");
  desk_find ("The same terms, links and clusters*");
  desk_click (desk_find ("Start"));
  DESK_WAIT (has_status ("39", "to do"));
  desk_find ("Stop");
  desk_settle ();
  desk_screenshot ("study-running");

  desk_key ("Escape");
  DESK_WAIT (!desk_look (NULL, "Runs of the study"));
  g_action_group_activate_action (G_ACTION_GROUP (window), "compare-methods", NULL);
  desk_click (desk_find ("Stop"));
  desk_find ("Stopped.*");
  g_assert_true (has_status ("39", "to do"));
  g_assert_true (gtk_widget_is_sensitive (desk_find ("Start")));
  gtk_widget_destroy (GTK_WIDGET (window));
}

int
main (int argc, char **argv)
{
  g_autofree char *programs =
      g_strconcat (g_getenv ("SMAP_BUILD"), "/core:", g_getenv ("PATH"), NULL);
  g_setenv ("PATH", programs, TRUE);
  desk_init (&argc, &argv, &(DeskOptions){ 1280, 720 });
  g_autoptr (GtkApplication) workbench = application = workbench_new ();
  g_assert_true (workbench_start (workbench, NULL));
  g_test_add_func ("/studies/own-workflow", test_own_workflow);
  g_test_add_func ("/studies/stop", test_stop);
  return g_test_run ();
}
