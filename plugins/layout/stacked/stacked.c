/* ProgramVoyager (Liu, Cao and Lv 2008, section 4.2): a stacked graph in which each record's amount
 * is spread evenly from its start to its end. A stripe's thickness is its amount per year, and its
 * area is its total. The cost is linear in the records that are shown. */
#include "common/chart/trail.h"
#include "drawing.h"
#include "hierarchy/suggestion.h"

typedef struct {
  char *hierarchy, *size, *start, *end, *stripes;
} Params;

static const SmapParam params[] = {
  HIERARCHY_PARAM (Params),
  SIZE_PARAM (Params),
  START_PARAM (Params),
  END_PARAM (Params),
  SMAP_COLUMN (Params, stripes,
               "The level of the hierarchy whose groups are the stripes; empty for program, or the "
               "deepest that has few"),
};

static const SmapFigure figures[] = {
  { "stacked-amount", SMAP_NEITHER_IS_BETTER, "The sum of all stripes over all time" },
  { "undated-records", SMAP_LOWER_IS_BETTER, "Records that are drawn apart, for want of a date" },
  { "reversed-periods", SMAP_LOWER_IS_BETTER, "Records that end before they start" },
  { 0 },
};

static Hierarchy *
get_hierarchy (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  const char *levels = hierarchy_levels_or (data, p->hierarchy, levels_choose_timeless, job);
  return hierarchy_get (data, levels, p->size, NULL, job, error);
}

static const Periods *
get_periods (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  Periods *periods = smap_job_recall (job, "periods");
  if (!periods && (periods = periods_new (smap_dataset_records (data), p->start, p->end, error)))
    smap_job_remember (job, "periods", periods, (GDestroyNotify) periods_free);
  return periods;
}

static gboolean
find_depth (const Hierarchy *tree, const char *level, guint *depth, GError **error)
{
  for (*depth = level ? hierarchy_n_levels (tree) : 0; *depth > 0; --*depth)
    if (g_ascii_strcasecmp (hierarchy_level_name (tree, *depth), level) == 0)
      return TRUE;
  if (level)
    smap_fail (error, SMAP_ERROR_USAGE,
               "stripes: '%s' is not a level of the hierarchy (%s); add it there, or name a level",
               level, hierarchy_description (tree));
  return !level;
}

static void
add_footnote (Chart *chart, const Stack *stack)
{
  static const char *const faults[N_PERIOD_STATES] = {
    [PERIOD_REVERSED] = "Ending before they start, and spread between the two dates",
    [PERIOD_ONE_SIDED] = "Lacking a start or an end, and spread over a year",
    [PERIOD_UNDATED] = "With no date, and drawn apart",
  };
  const Hierarchy *tree = tally_hierarchy (stack->tally);
  g_autoptr (GString) text = g_string_new (NULL);
  g_string_printf (text, "Stripes: %s. Height: %s%s%s.",
                   hierarchy_level_name (tree, MAX (stack->depth, 1)), size_name (tree),
                   stack->n_steps ? " per " : "", stack->n_steps ? rate_name (stack) : "");
  for (guint state = 1; state < N_PERIOD_STATES; state++) {
    g_autofree char *count = format_count (stack->counts[state]);
    if (stack->counts[state] > 0)
      g_string_append_printf (text, " %s: %s.", faults[state], count);
  }
  g_autofree char *n_beyond = format_count (stack->n_beyond);
  if (stack->n_beyond > 0)
    g_string_append_printf (text, " Reaching beyond the axis, and added at its end: %s.", n_beyond);
  g_autofree char *undrawn = tally_footnote (stack->tally, stack->focus);
  if (undrawn)
    g_string_append_printf (text, " %s", undrawn);
  chart_add_footnote (chart, text->str);
}

static void
report (const Stack *stack, SmapJob *job)
{
  double total = 0;
  for (guint step = 0; step <= stack->n_steps; step++)
    total += stack_height (stack, step);
  smap_job_report (job, "stacked-amount", total);
  smap_job_report (job, "undated-records", stack->counts[PERIOD_UNDATED]);
  smap_job_report (job, "reversed-periods", stack->counts[PERIOD_REVERSED]);
  if (!stack->periods->has_column)
    smap_job_warn (job, "no column holds dates or years, so there is no time to draw; if one does, "
                        "name it in the parameter `start`");
}

static SmapScene *
lay_out (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  Hierarchy *tree = get_hierarchy (data, p, job, error);
  const Periods *periods = tree ? get_periods (data, p, job, error) : NULL;
  guint depth;
  if (!periods || !find_depth (tree, p->stripes, &depth, error))
    return NULL;
  if (!smap_job_recall (job, "sizes"))
    smap_job_remember (job, "sizes", sizes_by_row (tree), g_free);
  SmapView *view = smap_job_view (job);
  g_autoptr (Tally) tally = tally_new (tree, smap_view_shown (view), smap_view_selection (view));
  g_autoptr (Stack) stack = stack_new (tally, hierarchy_focus (tree, job), depth);
  stack_spread (stack, periods, smap_job_recall (job, "sizes"), smap_view_selection (view));
  report (stack, job);

  g_autoptr (SmapScene) scene = smap_scene_new (view);
  Chart chart = chart_begin (scene, data, view);
  chart_add_trail (&chart, tally, stack->focus);
  add_footnote (&chart, stack);
  if (!(tally_sums (tally, stack->focus).size > 0)) {
    chart_finish (&chart);
    chart_add_notice (&chart, "No record with a positive amount is shown");
    return g_steal_pointer (&scene);
  }
  if (!smap_view_scores (view))
    stack_add_legend (stack, &chart);
  stack_draw (stack, &chart, plot_begin (&chart, stack));
  smap_scene_follow (scene, SMAP_FOLLOWS_CAMERA);
  return g_steal_pointer (&scene);
}

static SmapRecordSet *
locate (SmapDataset *data, const char *mark, gconstpointer values, SmapJob *job, GError **error)
{
  const Params *p = values;
  Hierarchy *tree = get_hierarchy (data, p, job, error);
  return tree ? hierarchy_locate (tree, hierarchy_find (tree, mark)) : NULL;
}

SMAP_DEFINE_LAYOUT (Params, params, lay_out, .needs = SMAP_RECORDS, .locate = locate,
                    .figures = figures,
                    .summary = "Draws amounts over time as stacked stripes, one for each program",
                    .reference = "Liu, Cao and Lv 2008")
