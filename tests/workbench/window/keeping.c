/* Saving, closing, and recovery after a crash. */
#include "document/state-file.h"
#include "engine/folders.h"
#include "support/sitting.h"

#include <glib/gstdio.h>
#include <signal.h>

static const char by_hand[] =
    "<?xml version='1.0'?>\n"
    "<!-- Written by hand. -->\n"
    "<workflow version='1'   seed='4'>\n"
    "\t<input path='../data/sales.csv'/>\n"
    "\t<step id='load'   plugin='auto'/>  <!-- any format -->\n"
    "\t<step id='sizes'  plugin='join'><param name='file' value='sizes.csv'/></step>\n"
    "\t<step id='layout' plugin='treemap'/>\n"
    "</workflow>\n";

static void
open_by_hand (Sitting *sitting)
{
  write_text_file ("data/sales.csv", "id,region,sales\n1,North,3\n2,South,5\n");
  write_text_file ("work/sizes.csv", "id,size\n1,10\n2,20\n");
  write_text_file ("work/hand.xml", by_hand);
  sitting_open (sitting, "work/hand.xml", NULL);
  sitting_wait_for_figure (sitting);
}

static void
set_seed (const char *typed)
{
  GtkWidget *steps = desk_find ("Steps");
  if (!desk_look (steps, ".seed"))
    desk_click (desk_find_in (steps, "Settings"));
  desk_fill (desk_find (".seed"), typed);
}

static guint
count_kept (void)
{
  g_autofree char *folder = state_file_path ("unsaved");
  g_auto (GStrv) names = folder_entries (folder, NULL);
  guint count = 0;
  for (guint i = 0; names && names[i]; i++)
    count += g_str_has_suffix (names[i], ".ini");
  return count;
}

static void
test_save (void)
{
  g_auto (Sitting) sitting = { 0 };
  open_by_hand (&sitting);
  set_seed ("5\n");
  g_assert_cmpuint (count_kept (), ==, 1);
  desk_click (desk_find ("Save"));
  g_assert_cmpuint (count_kept (), ==, 0);
  g_autoptr (GString) expected = g_string_new (by_hand);
  g_string_replace (expected, "'4'", "'5'", 1);
  g_autofree char *saved = read_text_file ("work/hand.xml");
  g_assert_cmpstr (saved, ==, expected->str);

  /* In another folder its files are still found, also after a second save. */
  desk_key ("<Control><Shift>s");
  answer_file_dialog ("data/moved");
  set_seed ("6\n");
  desk_key ("<Control>s");
  g_autofree char *moved = read_text_file ("data/moved.xml");
  g_assert_nonnull (strstr (moved, "seed='6'"));
  g_assert_nonnull (strstr (moved, "path='sales.csv'"));
  run_command ("smap run data/moved.xml -o moved");
}

static void
test_changed_elsewhere (void)
{
  g_auto (Sitting) sitting = { 0 };
  open_by_hand (&sitting);
  set_seed ("5\n");
  write_text_file ("work/hand.xml", "theirs");
  run_command ("touch -d 2001-01-01 work/hand.xml");
  desk_key ("<Control>s");
  desk_find ("Another program has changed*");
  desk_key ("Escape");
  g_autofree char *theirs = read_text_file ("work/hand.xml");
  g_assert_cmpstr (theirs, ==, "theirs");
  g_assert_cmpstr (gtk_window_get_title (sitting.window), ==, "• hand.xml");
}

static void
test_close (void)
{
  g_auto (Sitting) sitting = { 0 };
  open_by_hand (&sitting);
  set_seed ("5");
  desk_key ("<Control>w");
  desk_find ("Save the changes to “hand.xml”?");
  desk_screenshot ("closing");
  desk_key ("Escape");
  g_assert_nonnull (sitting.window);
  desk_key ("<Control>q");
  desk_find ("Close Without Saving");
  desk_key ("Return");
  DESK_WAIT (!sitting.window);
  g_autofree char *saved = read_text_file ("work/hand.xml");
  g_assert_nonnull (strstr (saved, "seed='5'"));

  open_by_hand (&sitting);
  set_seed ("6\n");
  desk_key ("<Control>w");
  desk_click (desk_find ("Close Without Saving"));
  DESK_WAIT (!sitting.window);
  g_autofree char *unsaved = read_text_file ("work/hand.xml");
  g_assert_cmpstr (unsaved, ==, by_hand);
  g_assert_cmpuint (count_kept (), ==, 0);
}

static gboolean
has_kept (const char *words)
{
  g_autofree char *folder = state_file_path ("unsaved");
  g_auto (GStrv) names = folder_entries (folder, NULL);
  g_autofree char *path = names && names[0] ? g_build_filename (folder, names[0], NULL) : NULL;
  g_autofree char *text = path ? read_text_file (path) : NULL;
  return text && strstr (text, words);
}

/* In a process of its own, on the test's desk. It dies @during a run, or else after it. */
static int
work_and_crash (gboolean during)
{
  GtkApplication *application = workbench_new ();
  g_assert_true (workbench_start (application, NULL));
  Session *session = window_session (workbench_open (application, "work/hand.xml", NULL, NULL));
  g_autoptr (ViewState) view = view_state_copy (session_view (session));
  view_state_set_text (&view->select, "region = 'North'");
  session_set_view (session, view, NULL);
  session_apply (session, workflow_edit_set_seed (session_text (session), 77), NULL, NULL);
  DESK_WAIT (during || has_kept ("running=false"));
  return raise (SIGKILL);
}

static void
crash (const char *when)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autoptr (GSubprocess) child = g_subprocess_new (0, NULL, program, "--crash", when, NULL);
  g_assert_true (g_subprocess_wait (child, NULL, NULL));
  g_assert_cmpint (g_subprocess_get_term_sig (child), ==, SIGKILL);
}

static void
test_crash (void)
{
  g_auto (Sitting) sitting = { 0 }, other = { 0 };
  open_by_hand (&sitting);
  sitting_close (&sitting);
  crash ("after");
  sitting_open (&sitting, NULL, NULL);
  desk_find ("Smap ended before “hand.xml” (sales.csv) was saved.");
  desk_screenshot ("recovery");
  desk_click (desk_find ("Recover"));
  sitting_wait_for_figure (&sitting);
  g_assert_cmpuint (session_workflow (sitting.session)->seed, ==, 77);
  g_assert_cmpuint (smap_record_set_size (session_narrowed (sitting.session)->selection), ==, 1);
  g_assert_cmpuint (count_kept (), ==, 1);

  /* Work that is still open is no orphan. */
  sitting_open (&other, NULL, NULL);
  g_assert_null (desk_look (NULL, "Recover"));
  sitting_close (&other);
  desk_key ("<Control>s");
  g_autofree char *saved = read_text_file ("work/hand.xml");
  g_assert_nonnull (strstr (saved, "seed='77'"));
  g_assert_cmpuint (count_kept (), ==, 0);
}

static void
test_crash_in_a_run (void)
{
  g_auto (Sitting) sitting = { 0 };
  open_by_hand (&sitting);
  sitting_close (&sitting);
  crash ("during");
  sitting_open (&sitting, NULL, NULL);
  desk_click (desk_find ("Recover"));
  sitting_wait (&sitting);
  g_assert_null (session_figure (sitting.session));
  desk_screenshot ("paused");
  desk_click (desk_find ("Run Again"));
  sitting_wait_for_figure (&sitting);
  g_assert_cmpuint (session_workflow (sitting.session)->seed, ==, 77);
}

static void
test_stored_work (void)
{
  g_autofree char *sample =
      g_build_filename (g_getenv ("SMAP_SOURCE"), "tests/formats/unsaved-work-1.ini", NULL);
  g_autofree char *text = read_text_file (sample);
  const char *names[] = { "unsaved/1.ini", "unsaved/2.ini", "unsaved/3.ini" };
  for (guint i = 0; i < G_N_ELEMENTS (names); i++) {
    g_autofree char *path = state_file_path (names[i]);
    write_text_file (path, i < 2 ? text : "[Smap]\nversion=2\n");
  }
  g_auto (Sitting) sitting = { 0 };
  sitting_open (&sitting, NULL, NULL);
  desk_click (desk_find ("Discard"));
  desk_click (desk_find ("Recover"));
  sitting_wait_for_figure (&sitting);
  g_assert_cmpstr (gtk_window_get_title (sitting.window), ==, "• Grants by place");
  g_assert_null (desk_look (NULL, "Recover"));
  sitting_close (&sitting);
  /* Only the newer Smap's is left. */
  g_assert_cmpuint (count_kept (), ==, 1);
  g_assert_true (has_kept ("version=2"));
}

int
main (int argc, char **argv)
{
  if (argc == 3 && g_str_equal (argv[1], "--crash"))
    return work_and_crash (g_str_equal (argv[2], "during"));
  sitting_init (&argc, &argv);
  g_test_add_func ("/keeping/save", test_save);
  g_test_add_func ("/keeping/changed-elsewhere", test_changed_elsewhere);
  g_test_add_func ("/keeping/close", test_close);
  g_test_add_func ("/keeping/crash", test_crash);
  g_test_add_func ("/keeping/crash-in-a-run", test_crash_in_a_run);
  g_test_add_func ("/keeping/stored-work", test_stored_work);
  return sitting_run ();
}
