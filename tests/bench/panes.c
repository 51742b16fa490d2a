/* How long the side panes keep the window from answering, on 250,000 records: for each gesture, the
 * most CPU time that the main thread spent at a stretch, the figure's painting included. */
#include "support/side.h"
#include "widgets/range-slider.h"

#include <time.h>

enum {
  N_RECORDS = 250000
};

static double awake_since, longest;

static double
cpu_milliseconds (void)
{
  struct timespec now;
  clock_gettime (CLOCK_THREAD_CPUTIME_ID, &now);
  return 1e3 * (double) now.tv_sec + 1e-6 * (double) now.tv_nsec;
}

static int
timed_poll (GPollFD *files, guint n_files, int timeout)
{
  longest = MAX (longest, cpu_milliseconds () - awake_since);
  int n_ready = g_poll (files, n_files, timeout);
  awake_since = cpu_milliseconds ();
  return n_ready;
}

static void
report (Side *side, const char *gesture)
{
  side_wait (side);
  if (gesture)
    g_print ("%-44s %6.1f ms\n", gesture, longest);
  longest = 0;
}

static char *
write_records (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (GString) text = g_string_new ("id,title,program,state,organization,amount\n");
  for (guint row = 0; row < N_RECORDS; row++) {
    int program = g_rand_int_range (random, 0, 20), place = g_rand_int_range (random, 0, 20000);
    g_string_append_printf (text, "r%u,Study of topic%d at site%u,P%d,S%d,Institute %d,%.0f\n", row,
                            program % 5, row, program, place % 50, place,
                            pow (10, g_rand_double_range (random, 3, 7)));
  }
  g_free (side_write ("many.csv", text->str));
  return side_write ("many.xml",
                     "<workflow version='1'><input path='many.csv'/><step id='load' plugin='auto'/>"
                     "<step id='layout' plugin='treemap'><param name='hierarchy' value='program'/>"
                     "<param name='detail' value='groups'/></step></workflow>");
}

static void
time_filters (Side *side)
{
  desk_key ("<Alt>3");
  report (side, "Open Filters");
  desk_click (desk_find ("Add Filter"));
  desk_type ("amount\n");
  report (side, "Add a slider");
  GtkWidget *track = desk_find ("amount range");
  desk_drag (desk_point (track, 9, 10), desk_point (track, 150, 10));
  report (side, "Drag it");
  desk_click (desk_find ("Add Filter"));
  desk_type ("title\n");
  report (side, "Add a list of 250,000 values");
  desk_fill (desk_find ("Find in title"), "site1234");
  desk_click_at (desk_cell (desk_find ("title values"), "*site12345", 1));
  report (side, "Find and tick one");
  desk_click (desk_find ("Show all records"));
  report (side, "Show all records");
}

int
main (int argc, char **argv)
{
  side_init (&argc, &argv);
  g_autofree char *path = write_records ();
  g_auto (Side) side = side_open (path, NULL);
  g_main_context_set_poll_func (NULL, timed_poll);
  report (&side, NULL);
  side_click_mark (&side, "layout", "P3");
  report (&side, "Select a program, with Details open");
  desk_click (desk_find ("Select nothing"));
  report (&side, "List all the records");
  desk_wheel (desk_centre (desk_find ("Records")), 5);
  desk_click (desk_find ("Records"));
  report (&side, "Scroll the list, and read a record");
  desk_key ("<Control>f");
  desk_type ("topic1\n");
  report (&side, "Search, with 50,000 matches");
  desk_key ("<Alt>4");
  report (&side, "Open Groups");
  desk_click_at (desk_cell (desk_find ("Groups of records"), "S7", 0));
  desk_key ("Right");
  report (&side, "Select and open a group");
  time_filters (&side);
  side_click_mark (&side, "layout", "P4");
  report (&side, NULL);
  desk_key ("<Alt>6");
  report (&side, "Open Visited");
  desk_key ("<Control>k");
  desk_find ("Go back to “P4”");
  report (&side, "Take a snapshot of a picked selection");
  desk_key ("<Control>d");
  desk_key ("Return");
  report (&side, "Bookmark it");
  return 0;
}
