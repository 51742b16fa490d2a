/* Times the fan on a table of a million rows, in a real window: from a click, which both selects a
 * branch and expands it, until the new figure is on the screen. Prints a table in milliseconds. CPU
 * is that of all the program's threads. */
#include "order/comparators.h"
#include "support/exhibit.h"

#include <stdio.h>
#include <time.h>

enum {
  N_ROWS = 1000000,
  N_REPEATS = 9,
};

static char *
write_table (void)
{
  char *path = g_build_filename (desk_folder (), "million.csv", NULL);
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (GString) text = g_string_new ("id,region,town,street,amount,score\n");
  for (int row = 0; row < N_ROWS; row++) {
    int place = g_rand_int_range (random, 0, 10 * 20 * 50);
    g_string_append_printf (
        text, "%d,region %d,town %d,street %d,%d,%d\n", row, place / 1000, place / 50 % 20,
        place % 50, (int) exp (g_rand_double_range (random, 0, 10)), place % 613 + row % 97);
  }
  g_assert_true (g_file_set_contents (path, text->str, (gssize) text->len, NULL));
  return path;
}

static double
milliseconds (clockid_t clock)
{
  struct timespec now;
  clock_gettime (clock, &now);
  return 1e3 * (double) now.tv_sec + 1e-6 * (double) now.tv_nsec;
}

static void
time_branches (const char *path, const char *name, const char *hierarchy, int base_levels,
               const char *within)
{
  g_autofree char *text = g_markup_printf_escaped (
      "<workflow version='1'><input path='%s'/><step id='load' plugin='auto'/>"
      "<step id='layout' plugin='fan'><param name='hierarchy' value='%s'/>"
      "<param name='colour' value='score'/><param name='base-levels' value='%d'/>"
      "</step></workflow>",
      path, hierarchy, base_levels);
  g_auto (Exhibit) shown = exhibit_open (text, 1400, 1050);
  double cpu[N_REPEATS], wall[N_REPEATS];
  for (int repeat = 0; repeat < N_REPEATS; repeat++) {
    g_autofree char *id = g_strdup_printf ("region %d%s", repeat, within);
    DeskPoint point = exhibit_point (&shown, "layout", id);
    desk_move (point);
    exhibit_wait (&shown);
    guint n_marks = smap_scene_n_marks (exhibit_scene (&shown, "layout"));
    cpu[repeat] = -milliseconds (CLOCK_PROCESS_CPUTIME_ID);
    wall[repeat] = -milliseconds (CLOCK_MONOTONIC);
    desk_click_at (point);
    exhibit_wait (&shown);
    cpu[repeat] += milliseconds (CLOCK_PROCESS_CPUTIME_ID);
    wall[repeat] += milliseconds (CLOCK_MONOTONIC);
    g_assert_cmpuint (smap_scene_n_marks (exhibit_scene (&shown, "layout")), >, n_marks);
    g_assert_cmpuint (view_state_find_pane (session_view (shown.session), "layout")->expanded->len,
                      ==, 1);
    g_assert_cmpuint (exhibit_n_selected (&shown), >, 0);
    g_autoptr (ViewState) closed = view_state_new ();
    session_set_view (shown.session, closed, NULL);
    desk_move ((DeskPoint){ 2, 2 });
    exhibit_wait (&shown);
  }
  qsort (cpu, N_REPEATS, sizeof (double), compare_doubles);
  qsort (wall, N_REPEATS, sizeof (double), compare_doubles);
  printf ("| %s | %.0f | %.0f | %.0f |\n", name, cpu[N_REPEATS / 2], cpu[N_REPEATS - 1],
          wall[N_REPEATS / 2]);
}

int
main (int argc, char **argv)
{
  desk_init (&argc, &argv, NULL);
  g_autofree char *path = write_table ();
  printf (
      "| The branch opens into | CPU, median | CPU, worst | Wall, median |\n|---|---|---|---|\n");
  time_branches (path, "50 groups", "region,town,street", 3, "/town 7");
  time_branches (path, "5,000 records", "region,town", 3, "/town 7");
  time_branches (path, "100,000 records", "region", 2, "");
  return 0;
}
