/* Times what a gesture costs the workbench: narrowing the records, laying every view out again and
 * painting the page. Prints a line for each gesture: its name, then the median milliseconds of CPU
 * for the layouts alone and with painting, and the worst with painting.
 *
 *   bench-redraw RUN.XML GESTURE...
 *
 * A gesture is `open`, `slide=COLUMN`, `click=VIEW`, `zoom=VIEW` or `select=EXPRESSION`, in which
 * a # stands for the number of the repeat. `sweep=VIEW.CONTROL,CONTROL...` drags those ranges, a
 * twentieth wide, from one end to the other. */
#include "engine/runner.h"
#include "order/comparators.h"

#include <stdio.h>
#include <time.h>

enum {
  N_REPEATS = 21
};

typedef struct {
  const Workflow *workflow;
  const Plan *plan;
  Viewer *viewer;
  SmapDataset *opening; /* the figure before any gesture */
  cairo_t *cairo;
} Stage;

static double
milliseconds (void)
{
  struct timespec now;
  clock_gettime (CLOCK_PROCESS_CPUTIME_ID, &now);
  return 1e3 * (double) now.tv_sec + 1e-6 * (double) now.tv_nsec;
}

static void
stop_on (const GError *error)
{
  if (!error)
    return;
  g_printerr ("%s\n", error->message);
  exit (1);
}

/* Each step hides a further hundredth of the records, from the top. */
static void
slide (const Stage *stage, ViewState *state, const char *name, guint repeat)
{
  g_autoptr (GError) error = NULL;
  SmapColumn *column = smap_table_require (smap_dataset_records (stage->opening), name, &error);
  stop_on (error);
  g_autoptr (GArray) values = g_array_new (FALSE, FALSE, sizeof (double));
  for (guint row = 0; row < smap_column_length (column); row += 97)
    if (!smap_column_is_missing (column, row))
      g_array_append_vals (values, &(double){ smap_column_number (column, row) }, 1);
  g_array_sort (values, compare_doubles);
  if (values->len > 0)
    view_state_limit (state, name)->max =
        g_array_index (values, double, (values->len - 1) * (99 - repeat) / 100);
}

/* The marks that zoom come largest first, and those are the dearest to select. */
static const char *
aim (const Stage *stage, const char *view, guint repeat)
{
  for (guint i = 0; i < smap_dataset_n_scenes (stage->opening); i++) {
    SmapScene *scene = smap_dataset_nth_scene (stage->opening, i);
    for (guint j = 0, n_passed = 0; j < smap_scene_n_marks (scene); j++)
      if (g_str_equal (smap_scene_id (scene), view) &&
          smap_mark_behaviour (smap_scene_mark (scene, j)) & SMAP_MARK_ZOOMS &&
          n_passed++ == repeat % 3)
        return smap_mark_id (smap_scene_mark (scene, j));
  }
  g_printerr ("no view '%s' has three marks to zoom into\n", view);
  exit (2);
}

static void
select_by (ViewState *state, const char *pattern, guint repeat)
{
  g_autoptr (GString) expression = g_string_new (pattern);
  g_autofree char *number = g_strdup_printf ("%u", repeat);
  g_string_replace (expression, "#", number, 0);
  view_state_set_text (&state->select, expression->str);
}

static void
sweep (const Stage *stage, ViewState *state, const char *argument, guint repeat)
{
  g_auto (GStrv) parts = g_strsplit (argument, ".", 2);
  g_auto (GStrv) ids = g_strsplit (parts[0] && parts[1] ? parts[1] : "", ",", -1);
  SmapScene *scene = smap_dataset_scene (stage->opening);
  guint n_found = 0;
  for (guint i = 0; i < smap_scene_n_controls (scene); i++) {
    const SmapControl *control = smap_scene_control (scene, i);
    if (!g_strv_contains ((const char *const *) ids, control->id))
      continue;
    ControlState *range = pane_control (view_state_pane (state, parts[0]), control->id);
    double width = (control->max - control->min) / 20;
    range->low = control->min + repeat * 19 * width / (N_REPEATS - 1);
    range->high = range->low + width;
    n_found++;
  }
  if (n_found == 0 || n_found < g_strv_length (ids)) {
    g_printerr ("the last view does not offer all of '%s'\n", argument);
    exit (2);
  }
}

/* Returns the time at which the product's own work began. */
static double
make_gesture (Stage *stage, ViewState *state, const char *gesture, guint repeat)
{
  const char *argument = strchr (gesture, '=') ? strchr (gesture, '=') + 1 : "";
  if (g_str_has_prefix (gesture, "slide="))
    slide (stage, state, argument, repeat);
  else if (g_str_has_prefix (gesture, "sweep="))
    sweep (stage, state, argument, repeat);
  else if (g_str_has_prefix (gesture, "select="))
    select_by (state, argument, repeat);
  else if (g_str_has_prefix (gesture, "zoom="))
    view_state_set_text (&view_state_pane (state, argument)->focus, aim (stage, argument, repeat));
  else if (g_str_equal (gesture, "open")) {
    const PlanStep *first = viewer_steps (stage->viewer)->pdata[0];
    viewer_free (stage->viewer);
    stage->viewer = viewer_new (stage->plan, first, stage->opening, 1);
  }
  double start = milliseconds ();
  if (g_str_has_prefix (gesture, "click=")) {
    g_autoptr (SmapRecordSet) rows =
        viewer_locate (stage->viewer, argument, aim (stage, argument, repeat), NULL);
    state->picked = picks_new (smap_dataset_records (stage->opening), rows);
  }
  return start;
}

static void
time_gesture (Stage *stage, const char *gesture)
{
  double laid_out[N_REPEATS], painted[N_REPEATS];
  for (guint repeat = 0; repeat < N_REPEATS; repeat++) {
    g_autoptr (ViewState) state = view_state_copy (stage->workflow->view);
    g_autoptr (GError) error = NULL;
    double start = make_gesture (stage, state, gesture, repeat);
    g_autoptr (SmapDataset) figure =
        viewer_draw (stage->viewer, state, stage->workflow->page, NULL, NULL, NULL, &error);
    stop_on (error);
    laid_out[repeat] = milliseconds () - start;
    smap_picture_paint (figure, stage->cairo);
    painted[repeat] = milliseconds () - start;
  }
  qsort (laid_out, N_REPEATS, sizeof (double), compare_doubles);
  qsort (painted, N_REPEATS, sizeof (double), compare_doubles);
  printf ("%s\t%.1f\t%.1f\t%.1f\n", gesture, laid_out[N_REPEATS / 2], painted[N_REPEATS / 2],
          painted[N_REPEATS - 1]);
}

static void
warn (const char *message)
{
  g_printerr ("%s\n", message);
}

int
main (int argc, char **argv)
{
  if (argc < 3) {
    g_printerr ("usage: bench-redraw RUN.XML GESTURE...\n");
    return 2;
  }
  g_autoptr (GError) error = NULL;
  g_autoptr (Registry) registry = registry_new (warn);
  g_autoptr (Workflow) workflow = workflow_open (argv[1], &error);
  g_autoptr (Plan) plan = workflow ? plan_new (workflow, registry, &error) : NULL;
  g_autoptr (Run) run = plan ? run_plan (plan, &(RunOptions){ .n_threads = 1 }, &error) : NULL;
  stop_on (error);
  if (!run || !run->viewer) {
    g_printerr ("%s has no layout\n", argv[1]);
    return 2;
  }
  cairo_surface_t *screen = cairo_image_surface_create (
      CAIRO_FORMAT_RGB24, (int) workflow->page.width, (int) workflow->page.height);
  Stage stage = { workflow, plan,
                  viewer_new (plan, viewer_steps (run->viewer)->pdata[0], run->data, 1), run->data,
                  cairo_create (screen) };
  /* As in a window, the figure has been shown before the first gesture. */
  smap_dataset_unref (
      viewer_draw (stage.viewer, workflow->view, workflow->page, NULL, NULL, NULL, NULL));
  smap_picture_paint (stage.opening, stage.cairo);
  for (int i = 2; i < argc; i++)
    time_gesture (&stage, argv[i]);
  viewer_free (stage.viewer);
  cairo_destroy (stage.cairo);
  cairo_surface_destroy (screen);
  return 0;
}
