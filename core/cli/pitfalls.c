#include "pitfalls.h"

#include "console.h"

#include "engine/installation.h"
#include "study/design/study.h"

void
pitfalls_redirect (const char *name, GError **error)
{
  g_auto (GStrv) workflows = shipped_workflows (), studies = shipped_studies ();
  gboolean is_workflow = g_strv_contains ((const char *const *) workflows, name);
  if (g_file_test (name, G_FILE_TEST_IS_REGULAR) ||
      !(is_workflow || g_strv_contains ((const char *const *) studies, name)))
    return;
  g_clear_error (error);
  if (is_workflow)
    smap_fail (error, SMAP_ERROR_USAGE,
               "'%s' is a workflow; `smap run %s` runs it, and `smap check %s` lists its steps",
               name, name, name);
  else
    smap_fail (error, SMAP_ERROR_USAGE,
               "'%s' is a study; `smap compare %s` runs it, and --list names its variants", name,
               name);
}

/* The first step after which @late would lose nothing; else the first after which it can run. */
static const PlanStep *
find_better_place (const PlanStep *late)
{
  const PlanStep *harmless = NULL, *possible = late->from;
  for (const PlanStep *step = late->from; step; step = step->from) {
    if (step->implied || !manifest_can_run_on (late->manifest, step->parts))
      continue;
    possible = step;
    if (smap_parts_after (step->parts, late->manifest->adds) == step->parts)
      harmless = step;
  }
  return harmless ? harmless : possible;
}

gboolean
pitfalls_check_plan (const Plan *plan, GError **error)
{
  const PlanStep *late = NULL;
  for (const PlanStep *step = plan->steps->pdata[plan->steps->len - 1];
       step && !(step->parts & SMAP_SCENE); step = step->from)
    late = step;
  if (!late || !late->from || late->implied)
    return TRUE;
  const char *origin = workflow_find_step (plan->workflow, late->id)->origin;
  const char *place = find_better_place (late)->id;
  if (!g_str_has_prefix (origin, "--add ")) {
    console_say ("warning: %s: step '%s' comes after the figure is drawn, so the result has none; "
                 "move it up, as after the step '%s'",
                 origin, late->id, place);
    return TRUE;
  }
  smap_fail (error, SMAP_ERROR_USAGE,
             "%s: it would come after the figure is drawn, and leave the result without one; "
             "name the step that it follows, as in %.*s@%s",
             origin, (int) strcspn (origin, "@"), origin, place);
  return FALSE;
}

static gboolean
has_a_match (SmapColumn *scores)
{
  for (guint row = 0; row < smap_column_length (scores); row++)
    if (smap_column_number (scores, row) > 0)
      return TRUE;
  return FALSE;
}

void
pitfalls_check_view (const Run *run)
{
  if (!run->viewer)
    return;
  const Narrowed *narrowed = viewer_narrowed (run->viewer);
  if (narrowed->shown && smap_record_set_size (narrowed->shown) == 0)
    console_warn ("the view shows no record; widen --show, or the view's limits");
  if (narrowed->selection && smap_record_set_size (narrowed->selection) == 0)
    console_warn ("no record is selected; `smap inspect` shows the columns and their values");
  if (narrowed->scores && !has_a_match (narrowed->scores))
    console_warn ("the search finds no record; try fewer words, or a prefix with *");
}
