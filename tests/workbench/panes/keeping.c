/* Bookmarks, the shoebox and the most visited records, in real windows. */
#include "editing/session-edit.h"
#include "keeping/bookmarks.h"
#include "keeping/snapshot.h"
#include "keeping/stored-file.h"
#include "support/side.h"
#include "window/window.h"

#include <glib/gstdio.h>

#define TREE "Bookmarks and folders"

static void
forget_bookmarks (void)
{
  g_autofree char *path = stored_path ("bookmarks.xml");
  g_unlink (path);
}

static void
use_menu (const char *item)
{
  desk_click (desk_find ("More for bookmarks"));
  desk_click (desk_find (item));
}

static void
test_bookmarks (void)
{
  forget_bookmarks ();
  {
    g_auto (Side) side = side_open_awards ("");
    side_click_mark (&side, "left", "Biology");
    desk_key ("<Control>d");
    desk_key ("Return");
    side_click_mark (&side, "left", "Physics");
    desk_click (desk_find ("Add Bookmark"));
    desk_type ("<i>Stars</i> & atoms\n");
    desk_click (desk_find ("New folder"));
    desk_type ("Life_sciences\n");
    desk_click_at (desk_cell (desk_find (TREE), "Biology", 0));
    /* GTK leaks a little where a click opens a submenu before the pointer's resting there has. */
    desk_click (desk_find ("More for bookmarks"));
    desk_move (desk_centre (desk_find ("Move To")));
    desk_click (desk_find ("Life_sciences"));
    desk_key ("Return");
    assert_records (&side, selection, "a5 a6 a7 a8");
  }
  g_auto (Side) side = side_open_awards ("");
  desk_key ("<Alt>7");
  assert_listed (TREE, 0, "Life_sciences|<i>Stars</i> & atoms");
  assert_listed (TREE, 1, "0.50|0.20");
  for (guint use = 0; use < 2; use++)
    desk_double_click_at (desk_cell (desk_find (TREE), "<i>Stars*", 0));
  assert_records (&side, selection, "a1 a2 a3 a4");
  assert_listed (TREE, 0, "<i>Stars</i> & atoms|Life_sciences");
  assert_listed (TREE, 1, "0.40|0.30");
  desk_double_click_at (desk_cell (desk_find (TREE), "Life_sciences", 0));
  desk_screenshot ("bookmarks");

  desk_key ("F2");
  desk_type ("Life\n");
  desk_key ("Delete");
  desk_find ("Delete “Life” and all that is in it?");
  desk_click (desk_find ("Delete"));
  assert_listed (TREE, 0, "<i>Stars</i> & atoms");
}

static void
test_bookmark_of_another_view (void)
{
  forget_bookmarks ();
  g_auto (Side) fan = side_open ("fan", NULL);
  desk_key ("<Control>d");
  desk_type ("A fan\n");
  Side awards = side_open_awards ("");
  desk_key ("<Alt>7");
  desk_double_click_at (desk_cell (desk_find_in (awards.window, TREE), "A fan", 0));
  GList *windows =
      gtk_application_get_windows (gtk_window_get_application (GTK_WINDOW (fan.window)));
  g_assert_cmpuint (g_list_length (windows), ==, 3);
  g_assert_false (session_is_modified (awards.session));
  for (; windows; windows = windows->next)
    if (windows->data != fan.window && windows->data != awards.window)
      g_assert_cmpstr (session_text (window_session (windows->data)), ==,
                       session_text (fan.session));
}

static void
choose_file (const char *path)
{
  DESK_WAIT (desk_look_for_type (NULL, GTK_TYPE_FILE_CHOOSER_WIDGET));
  GtkWidget *dialog =
      gtk_widget_get_toplevel (desk_look_for_type (NULL, GTK_TYPE_FILE_CHOOSER_WIDGET));
  GtkFileChooser *chooser = GTK_FILE_CHOOSER (dialog);
  if (gtk_file_chooser_get_action (chooser) == GTK_FILE_CHOOSER_ACTION_OPEN)
    desk_key ("<Control>l");
  desk_key ("<Control>a");
  desk_type (path);
  desk_key ("Return");
  DESK_WAIT (!desk_look_for_type (NULL, GTK_TYPE_FILE_CHOOSER_WIDGET));
}

static void
test_sharing (void)
{
  forget_bookmarks ();
  g_autofree char *path = g_build_filename (desk_folder (), "shared.xml", NULL);
  {
    G_GNUC_UNUSED g_auto (Side) side = side_open_awards ("<view select='year = 2022'/>");
    desk_key ("<Control>d");
    desk_key ("Escape");
    use_menu ("Export All…");
    choose_file (path);
    desk_find ("Exported to *");
  }
  /* As if it came from someone whose files lie elsewhere. */
  forget_bookmarks ();
  g_autofree char *exported = NULL;
  g_assert_true (g_file_get_contents (path, &exported, NULL, NULL));
  g_autoptr (GString) theirs = g_string_new (exported);
  g_assert_cmpuint (g_string_replace (theirs, desk_folder (), "/no/such/folder", 0), ==, 1);
  g_free (side_write ("shared.xml", theirs->str));

  g_auto (Side) side = side_open_awards ("");
  desk_key ("<Alt>7");
  use_menu ("Import…");
  choose_file (path);
  desk_find ("Imported 1 new bookmark");
  desk_double_click_at (desk_cell (desk_find (TREE), "year = 2022", 0));
  assert_records (&side, selection, "a8 a9");
}

/* The saved workflow names a file that is gone: its namesake lies beside the input, or is in use.
 */
static void
test_moved_file_of_a_parameter (void)
{
  g_auto (Side) side = side_open_awards (
      "<step id='join' plugin='join' from='load'><param name='columns' value='state'/>"
      "<param name='file' value='/no/such/folder/coasts.csv'/></step>");
  g_autoptr (SavedView) view = saved_view_new (side.session);
  gboolean is_here;
  g_autofree char *unfound = saved_view_workflow (view, side.session, &is_here, NULL);
  g_assert_cmpstr (unfound, ==, view->text);

  g_autofree char *folder = g_build_filename (desk_folder (), "tables", NULL);
  g_mkdir (folder, 0700);
  const char *places[] = { "coasts.csv", "tables/coasts.csv" };
  for (guint i = 0; i < G_N_ELEMENTS (places); i++) {
    g_autofree char *path = side_write (places[i], "state,coast\nCA,west\n");
    g_assert_true (session_set_parameter (side.session, "join", "file", i ? path : NULL, NULL));
    g_autofree char *text = saved_view_workflow (view, side.session, &is_here, NULL);
    g_assert_true (is_here && session_edit (side.session, text, NULL, NULL));
    g_assert_cmpstr (session_parameter (side.session, "join", "file"), ==, path);
    side_wait (&side);
    g_assert_no_error (session_failure (side.session, NULL));
  }
}

static void
test_newer_file (void)
{
  const char *newer = "<bookmarks version='2'/>";
  g_autofree char *path = stored_path ("bookmarks.xml"),
                  *aside = g_strconcat (path, ".unread-1", NULL);
  g_assert_true (stored_write_bytes (newer, strlen (newer), path, NULL));
  g_auto (Side) side = side_open_awards ("");
  desk_key ("<Control>d");
  desk_find ("The bookmarks could not be saved");
  desk_key ("Escape");
  desk_find_in (side.window, "*bookmarks.xml:1: *use a newer Smap");
  desk_screenshot ("newer-file");
  desk_click (desk_find ("Set It Aside and Start Afresh"));
  desk_click (desk_find ("Add Bookmark"));
  desk_key ("Return");
  assert_listed (TREE, 0, "Awards");
  g_autofree char *kept = NULL;
  g_assert_true (g_file_get_contents (aside, &kept, NULL, NULL));
  g_assert_cmpstr (kept, ==, newer);
}

static void
test_shoebox (void)
{
  {
    g_auto (Side) side = side_open_awards ("");
    side_click_mark (&side, "left", "Biology");
    desk_key ("<Control>k");
    desk_find ("Go back to “Biology”");
    session_select (side.session, NULL, SELECT_REPLACE);
    g_assert_true (session_set_parameter (side.session, "right", "size", "jobs", NULL));
    g_assert_true (session_set_parameter (side.session, "right", "style", "nested", NULL));
    g_assert_cmpstr (session_parameter (side.session, "right", "style"), ==, "nested");
    desk_click (desk_find ("Take Snapshot"));
    desk_fill (desk_find ("Name of “Awards”"), "By jobs\n");
  }
  g_autofree char *damaged = stored_path ("shoebox/00000000.xml");
  g_assert_true (stored_write_bytes ("<snap", 5, damaged, NULL));
  g_auto (Side) side = side_open_awards ("");
  desk_key ("<Alt>8");
  desk_find ("*00000000.xml:1: *");
  desk_click (desk_find ("Go back to “By jobs”"));
  side_wait (&side);
  g_assert_cmpstr (session_parameter (side.session, "right", "size"), ==, "jobs");
  desk_click (desk_find ("Compare “Biology”"));
  desk_click (desk_find ("Compare “By jobs”"));
  desk_screenshot ("shoebox");

  desk_click (desk_find ("Compare"));
  desk_find ("right.size: jobs");
  desk_find ("right.size: not set");
  /* A default that is spelt out is no setting. */
  g_assert_null (desk_look (gtk_widget_get_toplevel (desk_find ("*left.hierarchy: program*")),
                            "*right.style*"));
  desk_screenshot ("comparison");
  GtkWidget *before = desk_find ("Picture of “Biology”"),
            *after = desk_find ("Picture of “By jobs”");
  g_assert_cmpfloat (desk_centre (before).x, <, desk_centre (after).x);
  double x = gtk_widget_get_allocated_width (before) * 0.15,
         y = gtk_widget_get_allocated_height (before) * 0.8;
  g_assert_cmphex (desk_pixel (desk_point (before, x, y)), !=,
                   desk_pixel (desk_point (after, x, y)));
  desk_click (desk_find ("Go back to “Biology” from the comparison"));
  assert_records (&side, selection, "a5 a6 a7 a8");
  g_assert_null (session_parameter (side.session, "right", "size"));
  desk_key ("<Control>z");
  g_assert_cmpstr (session_parameter (side.session, "right", "size"), ==, "jobs");

  desk_click (desk_find ("Delete “Biology”"));
  desk_click (desk_find ("Delete"));
  DESK_WAIT (!desk_look (NULL, "Go back to “Biology”"));
  g_autofree char *folder = stored_path ("shoebox");
  g_auto (GStrv) left = snapshots_list (folder);
  g_assert_cmpuint (g_strv_length (left), ==, 2);
}

static void
test_visited (void)
{
  {
    g_auto (Side) side = side_open_awards ("");
    const char *titles[] = { "Knot groups", "Prime gaps", "Knot groups", "Knot groups" };
    for (guint i = 0; i < G_N_ELEMENTS (titles); i++)
      desk_click_at (desk_cell (desk_find ("Records"), titles[i], 0));
    desk_key ("<Alt>4");
    desk_click_at (desk_cell (desk_find ("Groups of records"), "(no value)", 0));
    side_wait (&side);
  }
  G_GNUC_UNUSED g_auto (Side) side = side_open_awards ("");
  desk_key ("<Alt>6");
  assert_listed ("Most visited records", 0, "Knot groups|Prime gaps|Rings");
  assert_listed ("Most visited records", 1, "2|1|1");
  desk_screenshot ("visited");
  desk_click (desk_find ("Forget"));
  desk_find ("Records that you select or read will be listed here.");
}

int
main (int argc, char **argv)
{
  side_init (&argc, &argv);
  g_test_add_func ("/panes/visited", test_visited);
  g_test_add_func ("/panes/bookmarks", test_bookmarks);
  g_test_add_func ("/panes/bookmark-of-another-view", test_bookmark_of_another_view);
  g_test_add_func ("/panes/sharing", test_sharing);
  g_test_add_func ("/panes/moved-file-of-a-parameter", test_moved_file_of_a_parameter);
  g_test_add_func ("/panes/newer-file", test_newer_file);
  g_test_add_func ("/panes/shoebox", test_shoebox);
  return g_test_run ();
}
