/* From a file to a saved workflow that `smap run` repeats, by pointer and keys alone. */
#include "support/sitting.h"
#include "support/trial.h"
#include "widgets/table-view.h"

static char *
label_text (const char *name)
{
  return g_strdup (gtk_label_get_text (GTK_LABEL (desk_find (name))));
}

static SmapPositions *
positions_of (Sitting *sitting)
{
  return smap_dataset_positions (session_run (sitting->session)->data);
}

static void
open_file (Sitting *sitting, const char *path, const char *summary)
{
  sitting_open (sitting, NULL, NULL);
  desk_screenshot ("welcome");
  desk_click (desk_find ("Open Files…"));
  answer_file_dialog (path);
  desk_find (summary);
  GtkWidget *button = desk_find ("Make a topic map");
  desk_screenshot ("loaded");
  desk_click (button);
  sitting_wait_for_figure (sitting);
  desk_screenshot ("map");
}

static void
swap_reduction (Sitting *sitting)
{
  Session *session = sitting->session;
  g_autoptr (SmapPositions) before = smap_positions_ref (positions_of (sitting));
  g_autoptr (StepResult) upstream =
      step_result_ref ((StepResult *) session_step_result (session, "cluster"));
  open_step ("reduce");
  desk_click (desk_find ("Choose the plugin"));
  desk_find ("*van der Maaten*");
  g_assert_null (desk_look (NULL, "clustering/leiden"));
  desk_screenshot ("chooser");
  desk_click (desk_find ("reduction/umap"));
  sitting_wait_for_figure (sitting);
  g_assert_cmpstr (session_find_step (session, "reduce")->plugin, ==, "umap");
  g_assert_true (session_step_result (session, "cluster") == upstream);
  g_assert_cmpfloat (smap_positions_points (before)->x, !=,
                     smap_positions_points (positions_of (sitting))->x);
}

/* The fixture fails at first, and can be told to run until it is cancelled. */
static void
cancel_run_and_undo (Sitting *sitting)
{
  Session *session = sitting->session;
  g_autofree char *text = g_strdup (session_text (session));
  g_autoptr (SmapPositions) good = smap_positions_ref (positions_of (sitting));
  choose_plugin ("reduce", "faulty");
  desk_find_in (gtk_widget_get_parent (desk_find ("Step reduce")), "it went wrong");
  desk_screenshot ("failed");
  desk_choose (desk_find ("reduce.fault"), "endless");
  desk_find_in (desk_find ("Step reduce"), "running");
  desk_screenshot ("running");
  desk_click (desk_find ("Cancel Run"));
  desk_find_in (desk_find ("Step reduce"), "cancelled");
  g_assert_error (session_failure (session, NULL), SMAP_ERROR, SMAP_ERROR_CANCELLED);
  g_assert_true (positions_of (sitting) == good);
  g_assert_nonnull (session_figure (session));

  desk_click (desk_find ("Undo"));
  desk_key ("<Control>z");
  sitting_wait_for_figure (sitting);
  g_assert_cmpstr (session_text (session), ==, text);
  g_assert_true (positions_of (sitting) == good);
}

/* Those that hold any term of the cluster. */
static SmapRecordSet *
records_of_cluster (SmapDataset *data, guint cluster)
{
  SmapItems *items = smap_dataset_items (data);
  SmapRecordSet *records = smap_record_set_new (smap_table_n_rows (smap_dataset_records (data)));
  for (guint item = 0; item < smap_items_length (items); item++) {
    SmapRow row = smap_matrix_row (smap_items_occurrences (items), item);
    for (guint i = 0;
         smap_clusters_membership (smap_dataset_clusters (data))[item] == cluster && i < row.length;
         i++)
      smap_record_set_add (records, row.columns[i]);
  }
  return records;
}

static void
read_a_country (Sitting *sitting)
{
  Session *session = sitting->session;
  SmapPoint point;
  g_assert_true (canvas_locate (sitting_canvas (sitting), NULL, "country:2", &point));
  desk_click_at (desk_point (GTK_WIDGET (sitting_canvas (sitting)), point.x, point.y));
  sitting_wait (sitting);
  SmapRecordSet *selection = session_narrowed (session)->selection;
  g_assert_nonnull (selection);
  g_autoptr (SmapRecordSet) holders = records_of_cluster (session_run (session)->data, 1);
  g_autoptr (SmapRecordSet) both = smap_record_set_intersect (holders, selection);
  g_assert_cmpuint (smap_record_set_size (both), ==, smap_record_set_size (selection));

  GtkWidget *list = desk_find ("Records");
  g_assert_cmpint (
      gtk_tree_model_iter_n_children (gtk_tree_view_get_model (GTK_TREE_VIEW (list)), NULL), >, 2);
  g_autofree char *summary = label_text ("Summary");
  g_autoptr (GString) plain = g_string_new (summary);
  g_string_replace (plain, ",", "", 0);
  g_assert_cmpuint (g_ascii_strtoull (plain->str, NULL, 10), ==, smap_record_set_size (selection));
  g_autofree char *title = desk_cell_text (list, "1", 0);
  desk_click_at (desk_cell (list, title, 0));
  guint row = table_view_cursor_row (WORKBENCH_TABLE_VIEW (list));
  g_assert_true (smap_record_set_contains (selection, row));
  desk_find (smap_column_text (smap_table_find (session_records (session), "organization"), row));
  desk_screenshot ("selected");
}

static void
assert_items_are_shown (Sitting *sitting, const char *path)
{
  g_autoptr (Trial) shown =
      trial_run ("exporter/tables", session_run (sitting->session)->data, NULL);
  g_autofree char *expected = g_build_filename (shown->folder, "items.csv", NULL);
  assert_same_files (expected, path);
}

static void
walk (const char *path, const char *summary, const char *name)
{
  g_auto (Sitting) sitting = { 0 };
  open_file (&sitting, path, summary);
  swap_reduction (&sitting);
  cancel_run_and_undo (&sitting);
  read_a_country (&sitting);

  g_assert_true (g_str_has_prefix (gtk_window_get_title (sitting.window), "•"));
  desk_key ("<Control>s");
  answer_file_dialog (name);
  g_autofree char *file = g_strconcat (name, ".xml", NULL);
  g_assert_cmpstr (gtk_window_get_title (sitting.window), ==, file);
  g_autofree char *saved = read_text_file (file);
  g_assert_nonnull (strstr (saved, "<!-- The first of these is defined"));
  g_assert_nonnull (strstr (saved, "<picked>"));

  g_autofree char *line = g_strconcat ("smap run ", file, " -o repeated", NULL);
  run_command (line);
  assert_items_are_shown (&sitting, "repeated/items.csv");
  desk_key ("<Control>w");
  DESK_WAIT (!sitting.window);
}

static void
test_generated (void)
{
  g_autofree char *path = write_grants ("grants.csv", 300);
  walk (path, "300 records, * columns*", "generated");
}

static void
test_nsf (void)
{
  if (g_strcmp0 (g_getenv ("SMAP_SANITIZE"), "address,undefined") == 0) {
    g_test_skip ("the generated file takes the same path under the sanitizers");
    return;
  }
  g_autofree char *path = real_data_path ("grants/nsf-2020.csv.gz");
  if (path)
    walk (path, "13,300 records, 11 columns", "nsf");
}

int
main (int argc, char **argv)
{
  sitting_init (&argc, &argv);
  g_test_add_func ("/main-path/generated", test_generated);
  g_test_add_func ("/main-path/nsf", test_nsf);
  return sitting_run ();
}
