/* The weighting of bookmarks, and the files of bookmarks, snapshots, visits and unsaved work. It
 * needs no window. */
#include "document/recovery.h"
#include "document/state-file.h"
#include "engine/folders.h"
#include "keeping/bookmarks.h"
#include "keeping/snapshot.h"
#include "keeping/stored-file.h"
#include "keeping/visits.h"
#include "support/samples.h"

#define HOUR 3600.0
#define START 1e9
#define MARCH_1_2024 1709251200.0

static SavedView *
any_view (void)
{
  SavedView *view = g_new (SavedView, 1);
  *view = (SavedView){ g_strdup ("/w.xml"), g_strdup ("<workflow/>\r\n"),
                       xmlNewNode (NULL, BAD_CAST "view") };
  return view;
}

static char *
sample_path (const char *name)
{
  return g_build_filename (g_getenv ("SMAP_SOURCE"), "tests", "formats", name, NULL);
}

static char *
read_text (const char *path)
{
  char *text = NULL;
  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  return text;
}

/* Writes a sample with @old replaced by @new, and returns where. */
static char *
alter_sample (const char *name, const char *old, const char *new)
{
  g_autofree char *sample = sample_path (name), *whole = read_text (sample);
  g_autoptr (GString) text = g_string_new (whole);
  g_assert_cmpuint (g_string_replace (text, old, new, 1), ==, 1);
  char *path = stored_path (name);
  g_assert_true (stored_write_bytes (text->str, text->len, path, NULL));
  return path;
}

#define assert_weight(all, bookmark, hours, weight)                                                \
  g_assert_cmpfloat_with_epsilon (bookmarks_weight (all, bookmark, START + (hours) *HOUR), weight, \
                                  1e-6)

/* Worked by hand, with w = 0.5 w' + 0.3 k + 0.2 d. */
static void
test_weighting (void)
{
  g_autoptr (Bookmarks) all = bookmarks_new ();
  Bookmark *folder = bookmarks_add (all, NULL, "folder", NULL, START);
  Bookmark *inner = bookmarks_add (all, folder, "inner", NULL, START);
  Bookmark *a = bookmarks_add (all, inner, "a", any_view (), START);
  Bookmark *b = bookmarks_add (all, folder, "b", any_view (), START);
  Bookmark *c = bookmarks_add (all, NULL, "c", any_view (), START);
  assert_weight (all, a, 0, 0.2);
  bookmarks_note_use (all, a, START);
  bookmarks_note_use (all, a, START + 2 * HOUR);
  bookmarks_note_use (all, b, START + 2 * HOUR);
  bookmarks_note_use (all, a, START + 6 * HOUR);
  assert_weight (all, a, 10, 0.325);    /* k = 3/4, d = 1 / (4/4 + 1) */
  assert_weight (all, b, 10, 0.225);    /* k = 1/4, d = 1 / (8/24 + 1) */
  assert_weight (all, c, 10, 0.141176); /* k = 0, d = 1 / (10/24 + 1) */
  assert_weight (all, folder, 10, 0.55);
  g_autoptr (GPtrArray) top = bookmarks_ranked (all, NULL, START + 10 * HOUR);
  g_assert_true (top->len == 2 && top->pdata[0] == folder);

  /* The first iteration ends at 24 h, with the weights 0.261364, 0.179348 and 0.1. */
  Bookmark *late = bookmarks_add (all, NULL, "late", any_view (), START + 26 * HOUR);
  bookmarks_note_use (all, c, START + 50 * HOUR);
  assert_weight (all, a, 50, 0.147348); /* d = 1 / (44/4 + 1) */
  assert_weight (all, b, 50, 0.156341); /* d = 1 / (48/24 + 1) */
  assert_weight (all, c, 50, 0.55);
  assert_weight (all, late, 50, 0.1);
  g_autoptr (GPtrArray) later = bookmarks_ranked (all, NULL, START + 50 * HOUR);
  g_autoptr (GPtrArray) within = bookmarks_ranked (all, folder, START + 50 * HOUR);
  g_assert_true (later->pdata[0] == c && later->pdata[1] == folder && later->pdata[2] == late);
  g_assert_true (within->pdata[0] == b && within->pdata[1] == inner);

  bookmarks_remove (all, folder);
  g_assert_cmpuint (all->all->len, ==, 2);
}

/* Whatever the clock does, and a file gives every weight back. */
static void
test_weights_stay_sound (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (Bookmarks) all = bookmarks_new ();
  for (guint i = 0; i < 5; i++)
    bookmarks_add (all, NULL, "\1<any> & \xff", any_view (), START);
  double now = START;
  for (guint use = 0; use < 300; use++) {
    now += g_rand_int_range (random, -1, 4) * (use % 7 ? 1 : 40000);
    bookmarks_note_use (all, all->all->pdata[g_rand_int_range (random, 0, 4)], now);
    for (guint i = 0; i < 5; i++) {
      double weight = bookmarks_weight (all, all->all->pdata[i], now - 1);
      g_assert_true (weight > 0 && weight <= 1);
    }
  }
  g_autofree char *path = stored_path ("bookmarks.xml");
  g_assert_true (bookmarks_write (all, path, NULL));
  g_autoptr (Bookmarks) again = bookmarks_read (path, FALSE, NULL);
  g_assert_cmpfloat (again->iteration, ==, all->iteration);
  for (guint i = 0; i < 5; i++) {
    const Bookmark *before = all->all->pdata[i], *after = bookmarks_find (again, before->id);
    g_assert_cmpfloat (bookmarks_weight (again, after, now + 99), ==,
                       bookmarks_weight (all, before, now + 99));
    g_assert_cmpstr (after->view->text, ==, before->view->text);
  }
}

static void
test_bookmark_sample (void)
{
  g_autofree char *sample = sample_path ("bookmarks-1.xml"), *copy = stored_path ("copy.xml");
  g_autoptr (GError) error = NULL;
  g_autoptr (Bookmarks) all = bookmarks_read (sample, FALSE, &error);
  g_assert_no_error (error);
  const Bookmark *california = all->all->pdata[1], *two = all->all->pdata[3];
  g_assert_cmpstr (california->name, ==, "California & its <physics>");
  g_assert_cmpstr (california->folder->name, ==, "States");
  /* At 16:00 they are 0.2 + 0.3 + 0.1, and 0.1. */
  g_assert_cmpfloat_with_epsilon (bookmarks_weight (all, california, MARCH_1_2024 + 16 * HOUR), 0.6,
                                  1e-9);
  g_assert_cmpfloat_with_epsilon (bookmarks_weight (all, two, MARCH_1_2024 + 16 * HOUR), 0.1, 1e-9);
  g_autoptr (ViewState) state = saved_view_state (california->view, NULL);
  g_autoptr (ViewState) picks = saved_view_state (two->view, NULL);
  g_assert_cmpstr (state->select, ==, "state = 'CA'");
  g_assert_cmpstr (view_state_find_pane (state, "layout")->focus, ==, "Physics");
  g_assert_cmpstr (picks_ids (picks->picked)[1], ==, "a2#2");

  g_assert_true (bookmarks_write (all, copy, NULL));
  g_autofree char *original = read_text (sample), *written = read_text (copy);
  g_assert_cmpstr (written, ==, original);
}

static void
test_sharing (void)
{
  g_autofree char *sample = sample_path ("bookmarks-1.xml"), *path = stored_path ("shared.xml");
  g_autoptr (Bookmarks) theirs = bookmarks_read (sample, FALSE, NULL), mine = bookmarks_new ();
  const guint expected[] = { 1, 1, 0 };
  for (guint i = 0; i < G_N_ELEMENTS (expected); i++) {
    g_assert_true (bookmarks_export (theirs, i ? NULL : theirs->all->pdata[0], path, NULL));
    g_autofree char *text = read_text (path);
    g_assert_null (strstr (text, "2024-"));
    g_autoptr (Bookmarks) shared = bookmarks_read (path, FALSE, NULL);
    g_assert_cmpuint (bookmarks_merge (mine, shared, START), ==, expected[i]);
  }
  g_assert_cmpuint (mine->all->len, ==, 4);
  g_assert_true (((Bookmark *) mine->all->pdata[1])->folder == mine->all->pdata[0]);
  assert_weight (mine, mine->all->pdata[1], 0, 0.2);
}

static void
test_damaged_bookmarks (void)
{
  static const char *const cases[][3] = {
    { "<bookmarks version=\"1\"", "<bookmarks version=\"2\"",
      "*:2: *of version 2, *use a newer Smap" },
    { "<bookmarks version=\"1\"", "<bookmarks", "*:2: the file states no version*" },
    { "<bookmarks version=\"1\"", "<bookmarks version=\"0\"", "*:2: '0' is not a version*" },
    { "</view>", "</view><note/>", "*:13: <note> does not belong*" },
    { "</bookmarks>", "", "*well-formed*" },
    { "uses=\"3\"", "uses=\"-3\"", "*:4: 'uses' is '-3'*" },
    { "2024-03-01T12:00:00Z", "noon", "*:4: 'used' is 'noon'*" },
    { " name=\"Empty\"", "", "*:15: <folder> has no 'name'*" },
    { "6e03", "6e01", "*:15: the id * used twice*" },
    { "<folder id=\"7d1f0c52-3a0e-4b7e-9d55-0c1a5b2f6e03", "<tag id=\"", "*:15: <tag> does not*" },
    { "<workflow path=", "<view/><workflow path=", "*:4: <bookmark> must begin with*" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *path = alter_sample ("bookmarks-1.xml", cases[i][0], cases[i][1]);
    g_autoptr (GError) error = NULL;
    g_assert_null (bookmarks_read (path, TRUE, &error));
    if (!g_str_has_prefix (error->message, path) ||
        !g_pattern_match_simple (cases[i][2], error->message))
      g_error ("'%s' is not like '%s'", error->message, cases[i][2]);
  }
  g_autofree char *path = alter_sample ("bookmarks-1.xml", "<pane step=", "<pane stop=");
  g_autoptr (Bookmarks) all = bookmarks_read (path, TRUE, NULL);
  g_autoptr (GError) error = NULL;
  g_assert_null (saved_view_state (((Bookmark *) all->all->pdata[1])->view, &error));
  g_assert_nonnull (strstr (error->message, "stop"));
}

static void
test_snapshot_sample (void)
{
  g_autofree char *sample = sample_path ("snapshot-1.xml");
  g_autoptr (GError) error = NULL;
  g_autoptr (Snapshot) snapshot = snapshot_read (sample, &error);
  g_assert_no_error (error);
  g_assert_cmpstr (snapshot->name, ==, "By jobs");
  g_assert_cmpfloat (snapshot->made, ==, MARCH_1_2024 + 12 * HOUR);
  g_assert_cmpstr (snapshot_setting (snapshot, "layout.size"), ==, "jobs");
  g_assert_cmphex (*(guint32 *) cairo_image_surface_get_data (snapshot->thumbnail), ==, 0xff336699);
  g_autoptr (ViewState) state = saved_view_state (snapshot->view, NULL);
  g_assert_cmpstr (state->search, ==, "bridges");

  g_autofree char *blurred = alter_sample ("snapshot-1.xml", "<thumbnail>", "<thumbnail>x");
  g_autoptr (Snapshot) blind = snapshot_read (blurred, NULL);
  g_assert_true (blind->view && !blind->thumbnail);
  g_autofree char *newer =
      alter_sample ("snapshot-1.xml", "<snapshot version=\"1\"", "<snapshot version=\"2\"");
  g_assert_null (snapshot_read (newer, &error));
  g_assert_nonnull (strstr (error->message, "use a newer Smap"));
}

static void
test_visits (void)
{
  g_autoptr (SmapDataset) data =
      sample_records ("id|title\nb|first\na 1|second\nb|third\nc|fourth");
  SmapTable *records = smap_dataset_records (data);
  g_autofree char *path = alter_sample ("visits-1.xml", "\n", "\n");
  g_autoptr (GPtrArray) keys = g_ptr_array_new_with_free_func (g_free);
  g_ptr_array_add (keys, visit_key (records, 2));
  g_ptr_array_add (keys, visit_key (records, 3));
  /* A flood of single visits does not push the frequent ones out. */
  for (guint i = 0; i < 600; i++)
    g_ptr_array_insert (keys, 0, g_strdup_printf ("x%u", i));
  g_assert_true (visits_add (path, "/projects/awards.csv", keys, NULL));
  g_autoptr (GHashTable) visits = visits_read (path, "/projects/awards.csv", NULL);
  g_autoptr (SmapColumn) counts = visits_count (visits, records);
  const double expected[] = { 0, 2, 6, 1 };
  for (guint row = 0; row < G_N_ELEMENTS (expected); row++)
    g_assert_cmpfloat (smap_column_number (counts, row), ==, expected[row]);
  g_assert_cmpuint (g_hash_table_size (visits), ==, 500);

  g_autofree char *newer =
      alter_sample ("visits-1.xml", "<visits version=\"1\"", "<visits version=\"2\"");
  g_autofree char *before = read_text (newer);
  g_assert_false (visits_add (newer, "any", keys, NULL));
  g_autofree char *after = read_text (newer);
  g_assert_cmpstr (after, ==, before);
}

static gpointer
visit_often (gpointer path)
{
  g_autoptr (GPtrArray) keys = g_ptr_array_new ();
  g_ptr_array_add (keys, "one");
  for (guint i = 0; i < 15; i++)
    g_assert_true (visits_add (path, "data", keys, NULL));
  return NULL;
}

static void
test_writers_take_turns (void)
{
  g_autofree char *path = stored_path ("visits.xml");
  visit_often (path);
  GThread *other = g_thread_new ("writer", visit_often, path);
  visit_often (path);
  g_thread_join (other);
  g_autoptr (GHashTable) visits = visits_read (path, "data", NULL);
  g_assert_cmpuint (GPOINTER_TO_UINT (g_hash_table_lookup (visits, "one")), ==, 45);
}

static void
test_unsaved_work_of_a_file (void)
{
  g_autofree char *sample = sample_path ("unsaved-work-1-of-file.ini"), *text = read_text (sample);
  g_autofree char *path = state_file_path ("unsaved/1.ini");
  g_assert_true (stored_write_bytes (text, strlen (text), path, NULL));
  g_autoptr (Opening) work = NULL, again = NULL;
  Recovery *recovery = recovery_adopt (&work);
  g_assert_cmpstr (work->file, ==, "/projects/my grants.xml");
  g_assert_cmpstr (work->stamp, ==, "1709294400:250000:0");
  g_assert_true (work->is_paused);
  g_assert_null (recovery_adopt (&again)); /* it is locked */
  recovery_free (recovery);
}

int
main (int argc, char **argv)
{
  g_autofree char *home = g_dir_make_tmp ("smap-keeping-XXXXXX", NULL);
  g_setenv ("XDG_DATA_HOME", home, TRUE);
  g_setenv ("XDG_STATE_HOME", home, TRUE);
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/keeping/weighting", test_weighting);
  g_test_add_func ("/keeping/weights-stay-sound", test_weights_stay_sound);
  g_test_add_func ("/keeping/bookmark-sample", test_bookmark_sample);
  g_test_add_func ("/keeping/sharing", test_sharing);
  g_test_add_func ("/keeping/damaged-bookmarks", test_damaged_bookmarks);
  g_test_add_func ("/keeping/snapshot-sample", test_snapshot_sample);
  g_test_add_func ("/keeping/visits", test_visits);
  g_test_add_func ("/keeping/writers-take-turns", test_writers_take_turns);
  g_test_add_func ("/keeping/unsaved-work-of-a-file", test_unsaved_work_of_a_file);
  int status = g_test_run ();
  folder_remove (home);
  return status;
}
