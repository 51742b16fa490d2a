/* The substrate designer and a substrate's controls, in real windows. */
#include "designer/board.h"
#include "editing/session-edit.h"
#include "support/side.h"
#include "widgets/range-slider.h"

enum {
  N_CASES = 60
};

static const char *const venues[] = { "Circuit",  "Circuit",  "Circuit",
                                      "District", "District", "Supreme" };

/* Case N is of the year 1980 + N / 3, and cites case N / 2. */
static Side
open_cases (const char *parameters)
{
  g_autoptr (GString) table = g_string_new ("id,title,venue,year,pages,references\n");
  for (guint i = 0; i < N_CASES; i++)
    g_string_append_printf (table, "c%u,Case %u,%s,%u,%u,c%u\n", i, i, venues[i % 6], 1980 + i / 3,
                            1 + i * i % 97, i / 2);
  g_autofree char *input = side_write ("cases.csv", table->str);
  g_autofree char *text =
      g_strdup_printf ("<workflow version='1'><step id='load' plugin='auto'/>"
                       "<step id='layout' plugin='substrate'>%s</step></workflow>",
                       parameters);
  g_autofree char *workflow = side_write ("cases.xml", text);
  return side_open (workflow, input);
}

static Board *
open_designer (Side *side)
{
  side_wait (side);
  if (!desk_look (NULL, "Edit file"))
    desk_click (desk_find ("layout"));
  desk_click (desk_find ("Edit file"));
  gtk_window_resize (GTK_WINDOW (desk_find ("designer")), 1200, 700);
  Board *board = WORKBENCH_BOARD (desk_find ("Substrate preview"));
  side_wait (side);
  return board;
}

static DeskPoint
at (Board *board, double x, double y)
{
  SmapPoint point = board_locate (board, (SmapPoint){ x, y });
  return desk_point (GTK_WIDGET (board), point.x, point.y);
}

static Region *
region (Board *board, guint index)
{
  g_assert_cmpuint (index, <, board_draft (board)->substrate->regions->len);
  return board_draft (board)->substrate->regions->pdata[index];
}

static double
value_of (SmapScene *scene, const char *id)
{
  for (guint i = 0; i < smap_scene_n_marks (scene); i++)
    if (g_strcmp0 (smap_mark_id (smap_scene_mark (scene, i)), id) == 0)
      return smap_mark_value (smap_scene_mark (scene, i));
  return NAN;
}

static gboolean
has_chosen (GtkFileChooser *chooser, const char *path)
{
  g_autofree char *chosen = gtk_file_chooser_get_filename (chooser);
  return g_strcmp0 (chosen, path) == 0;
}

/* In the file dialog that is opening. Typing would race with GTK's completion of names. */
static void
choose_path (const char *path, const char *button)
{
  GtkWidget *dialog;
  DESK_WAIT ((dialog = desk_look_for_type (NULL, GTK_TYPE_FILE_CHOOSER_DIALOG)));
  desk_settle ();
  GtkFileChooser *chooser = GTK_FILE_CHOOSER (dialog);
  if (g_str_equal (button, "Save")) {
    gtk_file_chooser_set_current_name (chooser, path);
  } else {
    gtk_file_chooser_set_filename (chooser, path);
    DESK_WAIT (has_chosen (chooser, path));
  }
  GtkWidget *accept = gtk_dialog_get_widget_for_response (GTK_DIALOG (dialog), GTK_RESPONSE_ACCEPT);
  DESK_WAIT (gtk_widget_is_sensitive (accept));
  gtk_button_clicked (GTK_BUTTON (accept));
  DESK_WAIT (!desk_look_for_type (NULL, GTK_TYPE_FILE_CHOOSER_DIALOG));
}

/* The result file @name, when the shell draws the cases on that substrate. */
static char *
draw_from_shell (const char *path, const char *name)
{
  g_autofree char *program = g_build_filename (g_getenv ("SMAP_BUILD"), "core", "smap", NULL);
  g_autofree char *setting = g_strconcat ("layout.file=", path, NULL), *messages = NULL;
  const char *command[] = { program, "run",   "substrate", "cases.csv", "-o",
                            "out",   "--set", setting,     NULL };
  int status = -1;
  g_spawn_sync (desk_folder (), (char **) command, NULL, 0, NULL, NULL, NULL, &messages, &status,
                NULL);
  g_assert_cmpint (status, ==, 0);
  g_autofree char *result = g_build_filename (desk_folder (), "out", name, NULL);
  char *text = NULL;
  g_assert_true (g_file_get_contents (result, &text, NULL, NULL));
  return text;
}

static void
draw_regions (Board *board)
{
  desk_drag (at (board, 100, 50), at (board, 1000, 300));
  desk_drag (at (board, 105, 400), at (board, 994, 600));
  SmapBox first = region (board, 0)->box, second = region (board, 1)->box;
  g_assert_cmpfloat_with_epsilon (first.left, 100, 3);
  g_assert_cmpfloat_with_epsilon (first.bottom, 300, 3);
  g_assert_true (second.left == first.left && second.right == first.right);
  g_assert_cmpstr (region (board, 0)->value, ==, "Circuit");
  g_assert_cmpstr (region (board, 1)->value, ==, "District");

  /* Moved up, and a little askew, it comes to rest aligned and a gap below the first. */
  desk_drag (at (board, 500, 500), at (board, 506, 414));
  SmapBox moved = region (board, 1)->box;
  g_assert_true (moved.left == first.left && moved.top == first.bottom + 10);
  g_assert_cmpfloat (moved.bottom - moved.top, ==, second.bottom - second.top);
  desk_drag (at (board, 500, moved.bottom), at (board, 500, 640));
  g_assert_cmpfloat_with_epsilon (region (board, 1)->box.bottom, 640, 3);
  g_assert_cmpfloat (region (board, 1)->box.top, ==, moved.top);
  desk_click (desk_find_in (desk_find ("designer"), "Undo"));
  g_assert_cmpfloat (region (board, 1)->box.bottom, ==, moved.bottom);

  desk_click (desk_find ("Draw Region"));
  desk_drag (at (board, 300, 100), at (board, 600, 250));
  g_assert_cmpstr (region (board, 2)->value, ==, "Supreme");
  desk_key ("Delete");
  g_assert_cmpuint (board_draft (board)->substrate->regions->len, ==, 2);
  desk_key ("<Control>z");
  desk_drag (at (board, 450, 175), at (board, 450, 690));
  g_assert_cmpfloat (region (board, 2)->box.top, >, 600);
}

static void
test_build_save_and_redraw (void)
{
  g_auto (Side) side = open_cases ("<param name='x' value='year'/>");
  Board *board = open_designer (&side);
  Draft *draft = board_draft (board);
  g_assert_cmpuint (draft->substrate->regions->len, ==, 3);
  desk_click (desk_find_in (desk_find ("designer"), "Clear"));
  side_wait (&side);
  draw_regions (board);

  desk_click_at (at (board, 500, 400));
  desk_find ("integer, 1981 to 1999");
  desk_fill (desk_find ("Region Label"), "Lower <courts>");
  desk_choose (desk_find ("Region Takes"), "Nodes that meet an expression");
  desk_fill (desk_find ("Region Expression"), "venue = 'District' AND");
  side_wait (&side);
  g_assert_nonnull (draft->failure);
  desk_screenshot ("designer-failure");
  desk_type (" year < 1990");
  desk_choose (desk_find ("Region Placement"), "GridPlotXY");
  desk_choose (desk_find ("Y Attribute"), "pages");
  desk_choose (desk_find ("Y Scale"), "sqrt");
  desk_fill (desk_find ("Y Maximum"), "50");
  side_wait (&side);
  g_assert_null (draft->failure);
  g_assert_cmpfloat (value_of (draft->scene, "region:lower_courts"), ==, 10);
  desk_screenshot ("designer-region");
  desk_click (desk_find_in (desk_find ("designer"), "Links"));
  desk_click (desk_find_in (desk_find ("designer"), "Circuit → Circuit*"));
  desk_screenshot ("designer-links");

  g_autofree char *path = g_build_filename (desk_folder (), "courts.xml", NULL);
  desk_click (desk_find_in (desk_find ("designer"), "Save As…"));
  choose_path (path, "Save");
  side_wait (&side);
  g_assert_cmpstr (session_parameter (side.session, "layout", "file"), ==, path);
  g_assert_null (session_parameter (side.session, "layout", "x"));
  g_assert_cmpfloat (
      value_of (smap_dataset_scene (session_figure (side.session)), "region:lower_courts"), ==, 10);
  g_autofree char *marks = draw_from_shell (path, "marks.csv"),
                  *metrics = draw_from_shell (path, "metrics.csv");
  g_assert_nonnull (strstr (marks, "region:lower_courts,,Lower <courts>,10,"));
  g_assert_nonnull (strstr (marks, "node:c5,region:supreme,"));
  g_assert_nonnull (strstr (metrics, "nodes-in-no-region,10\n"));
  g_assert_nonnull (strstr (metrics, "links-shown:circuit-circuit,0\n"));
  g_assert_null (strstr (metrics, "nodes-outside-axis,0\n"));

  desk_click (desk_find_in (desk_find ("designer"), "Clear"));
  desk_click (desk_find_in (desk_find ("designer"), "Open…"));
  desk_click (desk_find ("Discard"));
  choose_path (path, "Open");
  g_assert_cmpstr (region (board, 1)->filter, ==, "venue = 'District' AND year < 1990");
  g_assert_false (draft_is_modified (draft));
}

static void
test_mend_a_file (void)
{
  g_autofree char *path = side_write (
      "unfit.xml", "<substrate version='1'><region id='all' x='0' y='0' width='900' height='500'>"
                   "<x attribute='date'/></region></substrate>");
  g_auto (Side) side = open_cases ("");
  session_set_parameter (side.session, "layout", "file", path, NULL);
  Board *board = open_designer (&side);
  g_assert_nonnull (session_failure (side.session, NULL));
  desk_find_in (desk_find ("designer"), "region 'all': *needs the attribute 'date'*");
  desk_choose (desk_find ("X Attribute"), "venue");
  desk_click (desk_find ("X Order"));
  desk_key ("<Control>a");
  desk_type ("Supreme\nDistrict");
  g_assert_cmpuint (g_strv_length (region (board, 0)->axes[AXIS_X].order), ==, 2);
  side_wait (&side);
  desk_screenshot ("designer-order");
  desk_click (desk_find_in (desk_find ("designer"), "Substrate"));
  desk_choose (desk_find ("Substrate Node size"), "pages");
  side_wait (&side);
  desk_screenshot ("designer-substrate");

  session_mark_saved (side.session);
  gtk_window_close (GTK_WINDOW (side.window));
  desk_find ("Save the changes to the substrate?");
  desk_key ("Return");
  DESK_WAIT (!desk_look (NULL, "designer"));
  side_wait (&side);
  g_assert_no_error (session_failure (side.session, NULL));
  board = open_designer (&side);
  g_assert_cmpstr (region (board, 0)->axes[AXIS_X].order[0], ==, "Supreme");
  g_assert_cmpstr (board_draft (board)->substrate->node_size.attribute, ==, "pages");
}

static DeskPoint
on_slider (double year)
{
  GtkWidget *track = desk_find ("year range");
  return desk_point (
      track, range_slider_x (WORKBENCH_RANGE_SLIDER (gtk_widget_get_parent (track)), year), 10);
}

static void
assert_citing_years (Side *side, guint first, guint last)
{
  side_wait (side);
  SmapScene *scene = smap_dataset_scene (session_figure (side->session));
  guint n_lines = 0;
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    if (!g_str_equal (smap_mark_role (mark), "link"))
      continue;
    guint year = 1980 + g_ascii_strtoull (smap_mark_id (mark) + strlen ("node:c"), NULL, 10) / 3;
    g_assert_true (year >= first && year <= last);
    n_lines++;
  }
  g_assert_cmpuint (n_lines, ==, 3 * (last - first + 1));
}

static void
test_sweep (void)
{
  g_free (side_write ("one.xml",
                      "<substrate version='1'><region x='0' y='0' width='1200' height='800'>"
                      "<x attribute='year'/></region></substrate>"));
  g_auto (Side) side = open_cases ("<param name='file' value='one.xml'/>");
  desk_key ("<Alt>3");
  desk_drag (on_slider (1980), on_slider (1982));
  desk_drag (on_slider (1999), on_slider (1986));
  assert_citing_years (&side, 1982, 1986);
  desk_drag (on_slider (1984), on_slider (1994));
  assert_citing_years (&side, 1992, 1996);
  desk_screenshot ("substrate-sweep");
  side_click_mark (&side, "layout", "node:c40");
  assert_records (&side, selection, "c40");
}

int
main (int argc, char **argv)
{
  side_init (&argc, &argv);
  g_test_add_func ("/designer/build-save-and-redraw", test_build_save_and_redraw);
  g_test_add_func ("/designer/mend-a-file", test_mend_a_file);
  g_test_add_func ("/designer/sweep", test_sweep);
  return g_test_run ();
}
