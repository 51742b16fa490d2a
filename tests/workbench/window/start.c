/* The welcome page, dropped files, results, and the habits of the window. */
#include "document/preferences.h"
#include "editing/placement.h"
#include "engine/installation.h"
#include "support/sitting.h"

#include <glib/gstdio.h>

static void
test_drop_then_one_click (void)
{
  g_autofree char *path = write_grants ("a <b>bold & odd.csv", 80),
                  *other = write_grants ("other.csv", 60);
  g_auto (Sitting) sitting = { 0 };
  sitting_open (&sitting, NULL, NULL);
  sitting_drop (&sitting, path);
  desk_find ("a <b>bold & odd.csv");
  desk_cell (desk_find ("Loaded records"), "CA", 0);
  g_assert_true (gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (desk_find ("Read abstract"))));
  desk_click (desk_find ("Read abstract"));
  desk_click (desk_find ("Read program"));
  desk_click (desk_find ("Document map"));
  sitting_wait_for_figure (&sitting);
  g_assert_cmpstr (session_parameter (sitting.session, "terms", "columns"), ==, "title, program");
  g_assert_cmpuint (smap_table_n_rows (session_records (sitting.session)), ==, 80);

  sitting_drop (&sitting, other);
  sitting_wait_for_figure (&sitting);
  g_assert_cmpuint (smap_table_n_rows (session_records (sitting.session)), ==, 60);
  desk_click (desk_find ("Data"));
  desk_screenshot ("data");
  desk_click (desk_find ("Undo"));
  desk_find ("Remove a <b>bold & odd.csv");
}

static void
test_picks_in_other_data (void)
{
  for (int has_ids = FALSE; has_ids <= TRUE; has_ids++) {
    write_text_file ("one.csv", has_ids ? "id,sales\na,3\nb,5\n" : "shop,sales\na,3\nb,5\n");
    write_text_file ("two.csv", has_ids ? "id,sales\nb,4\nc,6\n" : "shop,sales\nb,4\nc,6\n");
    g_auto (Sitting) sitting = { 0 };
    sitting_open (&sitting, "treemap", "one.csv");
    g_autoptr (ViewState) state = view_state_copy (session_view (sitting.session));
    state->picked = picks_new_from_ids ((const char *[]){ has_ids ? "b" : "2", NULL });
    session_set_view (sitting.session, state, NULL);
    sitting_drop (&sitting, "two.csv");
    sitting_wait_for_figure (&sitting);
    SmapRecordSet *selection = session_narrowed (sitting.session)->selection;
    g_assert_true (has_ids ? selection && smap_record_set_contains (selection, 0) : !selection);
    session_undo (sitting.session);
    sitting_wait_for_figure (&sitting);
    g_assert_true (smap_record_set_contains (session_narrowed (sitting.session)->selection, 1));
  }
}

static void
test_suggestions (void)
{
  static const char *const files[][3] = {
    { "sales.csv", "region,sales\nNorth,3\nSouth,5\n", "Make a treemap" },
    { "ties.net", "*Vertices 3\n1 \"a\"\n2 \"b\"\n3 \"c\"\n*Edges\n1 2\n2 3\n",
      "Make a network map" },
    { "notes.csv",
      "n,note\n1,The barn owls hunt mice by night\n2,Field mice hide in the long grass\n",
      "Make a topic map" },
    { "noise.png", "\x89PNG\r\n\x1a\n\x01\x02\x03", "Could not be read" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (files); i++) {
    g_auto (Sitting) sitting = { 0 };
    write_text_file (files[i][0], files[i][1]);
    sitting_open (&sitting, NULL, files[i][0]);
    GtkWidget *found = desk_find (files[i][2]);
    desk_screenshot (files[i][0]);
    if (i < 2) {
      desk_click (found);
      sitting_wait_for_figure (&sitting);
    }
  }
}

static void
test_gallery (void)
{
  g_auto (Sitting) sitting = { 0 };
  sitting_open (&sitting, NULL, NULL);
  g_auto (GStrv) names = shipped_workflows ();
  for (guint i = 0; names[i]; i++) {
    g_autoptr (Workflow) workflow = workflow_open (names[i], NULL);
    if (!placement_ends_in_figure (workflow, session_registry (sitting.session)))
      continue;
    GtkWidget *tile = desk_find_in (desk_find ("Workflows"), workflow->title);
    if (gtk_image_get_storage_type (GTK_IMAGE (desk_look_for_type (tile, GTK_TYPE_IMAGE))) !=
        GTK_IMAGE_SURFACE)
      g_error ("%s has no thumbnail; run workflows/gallery/renew %s", names[i], names[i]);
  }
  desk_click (desk_find ("Try the Sample"));
  desk_find ("2,000 records");
  g_assert_cmpuint (session_workflow (sitting.session)->inputs->len, ==, 0);
}

static void
test_result_and_recent (void)
{
  g_free (write_grants ("few.csv", 50));
  run_command ("smap run treemap few.csv --select \"state = 'CA'\" -o earlier");
  g_autofree char *record = read_text_file ("earlier/run.xml");
  g_auto (Sitting) sitting = { 0 };
  sitting_open (&sitting, "earlier", NULL);
  sitting_close (&sitting);
  sitting_open (&sitting, NULL, NULL);
  desk_click (desk_find_in (desk_find ("Recent work"), "earlier"));
  sitting_wait_for_figure (&sitting);
  g_assert_cmpuint (smap_table_n_rows (session_records (sitting.session)), ==, 50);
  g_assert_cmpstr (session_view (sitting.session)->select, ==, "state = 'CA'");
  /* A record is never saved over. */
  desk_key ("<Control>s");
  answer_file_dialog ("from-result.xml");
  g_autofree char *after = read_text_file ("earlier/run.xml"),
                  *saved = read_text_file ("from-result.xml");
  g_assert_cmpstr (after, ==, record);
  g_assert_null (strstr (saved, "<timing"));
  g_assert_nonnull (strstr (saved, "path=\"few.csv\""));
}

static void
test_broken_workflow (void)
{
  g_auto (Sitting) sitting = { 0 };
  write_text_file ("broken.xml", "<workflow version='1'>\n<stpe/></workflow>");
  sitting_open (&sitting, NULL, NULL);
  sitting_drop (&sitting, "broken.xml");
  desk_find ("*broken.xml:2:*");
  desk_key ("Escape");
  desk_find ("Try the Sample");
}

static void
test_remembered (void)
{
  g_auto (Sitting) sitting = { 0 };
  sitting_open (&sitting, "fan", NULL);
  GtkWidget *steps = desk_find ("Steps");
  int width = gtk_widget_get_allocated_width (steps), size[2];
  gtk_window_resize (sitting.window, 1150, 640);
  DESK_WAIT ((gtk_window_get_size (sitting.window, &size[0], &size[1]), size[0] == 1150));
  desk_settle ();
  desk_drag (desk_point (steps, width, 300), desk_point (steps, width + 40, 300));
  desk_key ("<Control>F9");
  gboolean was_dark, is_dark;
  g_object_get (gtk_settings_get_default (), "gtk-application-prefer-dark-theme", &was_dark, NULL);
  desk_key ("F10");
  desk_screenshot ("menu");
  desk_click (desk_find ("Dark Style"));
  desk_key ("Escape");
  g_object_get (gtk_settings_get_default (), "gtk-application-prefer-dark-theme", &is_dark, NULL);
  g_assert_cmpint (is_dark, !=, was_dark);
  sitting_close (&sitting);

  sitting_open (&sitting, "fan", NULL);
  gtk_window_get_size (sitting.window, &size[0], &size[1]);
  g_assert_cmpint (size[0], ==, 1150);
  g_assert_cmpint (size[1], ==, 640);
  g_assert_cmpint (gtk_widget_get_allocated_width (desk_find ("Steps")), ==, width + 40);
  g_assert_null (desk_look (NULL, "Details"));
  g_autoptr (GKeyFile) keys = preferences_read ();
  g_assert_cmpint (preferences_flag (keys, "dark", was_dark), ==, is_dark);
  sitting_close (&sitting);
  g_autofree char *path = state_file_path ("workbench.ini");
  g_unlink (path);
  desk_set_dark (was_dark);
}

static void
test_stored_state (void)
{
  g_autofree char *sample =
      g_build_filename (g_getenv ("SMAP_SOURCE"), "tests/formats/workbench-state-1.ini", NULL);
  g_autofree char *text = read_text_file (sample), *path = state_file_path ("workbench.ini");
  g_auto (Sitting) sitting = { 0 };
  write_text_file (path, text);
  sitting_open (&sitting, "fan", NULL);
  g_assert_cmpint (gtk_widget_get_allocated_width (desk_find ("Steps")), ==, 301);
  sitting_close (&sitting);
  static const char newer[] = "[Smap]\nversion=2\nsteps-width=301\n";
  write_text_file (path, newer);
  sitting_open (&sitting, "fan", NULL);
  g_assert_cmpint (gtk_widget_get_allocated_width (desk_find ("Steps")), !=, 301);
  sitting_close (&sitting);
  g_autofree char *after = read_text_file (path);
  g_assert_cmpstr (after, ==, newer);
  /* A damaged version is no newer one, and must not stop the saving for ever. */
  write_text_file (path, "[Smap]\nversion=soon\nsteps-width=301\n");
  sitting_open (&sitting, "fan", NULL);
  g_assert_cmpint (gtk_widget_get_allocated_width (desk_find ("Steps")), !=, 301);
  sitting_close (&sitting);
  g_autofree char *mended = read_text_file (path);
  g_assert_nonnull (strstr (mended, "version=1\n"));
  g_unlink (path);
}

static void
check_name (GtkWidget *widget, gpointer unused)
{
  if (!gtk_widget_get_mapped (widget))
    return;
  gboolean is_control = GTK_IS_BUTTON (widget) || GTK_IS_ENTRY (widget) || GTK_IS_SWITCH (widget) ||
                        GTK_IS_COMBO_BOX (widget);
  const char *name = atk_object_get_name (gtk_widget_get_accessible (widget));
  if (is_control && (!name || !*name))
    g_error ("a %s has no accessible name", G_OBJECT_TYPE_NAME (widget));
  if (!is_control && GTK_IS_CONTAINER (widget))
    gtk_container_forall (GTK_CONTAINER (widget), check_name, NULL);
}

static void
test_keyboard (void)
{
  g_auto (Sitting) sitting = { 0 };
  sitting_open (&sitting, NULL, NULL);
  check_name (GTK_WIDGET (sitting.window), NULL);
  GtkWidget *tile = desk_find ("Topic map");
  for (int i = 0; i < 30 && !gtk_widget_has_focus (tile); i++)
    desk_key ("Tab");
  desk_key ("Right");
  g_assert_true (gtk_widget_has_focus (desk_find ("Document map")));
  desk_key ("Return");
  DESK_WAIT (session_workflow (sitting.session));
  desk_key ("<Control>period");
  sitting_wait (&sitting);
  desk_key ("<Control>1");
  desk_type ("\t\t\n");
  desk_find_in (gtk_widget_get_parent (desk_find ("Step terms")), "Choose the plugin");
  g_assert_true (gtk_widget_has_focus (desk_find ("Step terms")));
  check_name (GTK_WIDGET (sitting.window), NULL);

  desk_key ("<Control>2");
  g_assert_true (gtk_widget_has_focus (GTK_WIDGET (sitting_canvas (&sitting))));
  desk_key ("<Control>question");
  desk_find ("Copy as command");
  desk_screenshot ("shortcuts");
  desk_key ("Escape");
  DESK_WAIT (!desk_look (NULL, "Copy as command"));
}

int
main (int argc, char **argv)
{
  sitting_init (&argc, &argv);
  g_test_add_func ("/start/drop-then-one-click", test_drop_then_one_click);
  g_test_add_func ("/start/suggestions", test_suggestions);
  g_test_add_func ("/start/picks-in-other-data", test_picks_in_other_data);
  g_test_add_func ("/start/result-and-recent", test_result_and_recent);
  g_test_add_func ("/start/broken-workflow", test_broken_workflow);
  g_test_add_func ("/start/gallery", test_gallery);
  g_test_add_func ("/window/keyboard", test_keyboard);
  g_test_add_func ("/window/remembered", test_remembered);
  g_test_add_func ("/window/stored-state", test_stored_state);
  return sitting_run ();
}
