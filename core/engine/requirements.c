/* Holds the figures of a run against its workflow's <require> elements. */
#include "runner.h"

char *
requirement_in_words (const Requirement *requirement)
{
  char min[SMAP_NUMBER_SIZE], max[SMAP_NUMBER_SIZE];
  gboolean has_min = isfinite (requirement->min), has_max = isfinite (requirement->max);
  return g_strconcat (requirement->metric, " is", has_min ? " at least " : "",
                      has_min ? smap_format_number (min, requirement->min) : "",
                      has_min && has_max ? " and" : "", has_max ? " at most " : "",
                      has_max ? smap_format_number (max, requirement->max) : "", NULL);
}

static gboolean
is_about (const Requirement *requirement, const Remark *figure)
{
  return g_str_equal (figure->text, requirement->metric) &&
         (!requirement->step || g_str_equal (figure->step->id, requirement->step));
}

gboolean
run_measures (const Run *self, const Requirement *requirement)
{
  for (guint i = 0; i < self->figures->len; i++) {
    const Remark *figure = &g_array_index (self->figures, Remark, i);
    if (is_about (requirement, figure) && !isnan (figure->value))
      return TRUE;
  }
  return FALSE;
}

char *
run_shortfall (const Run *self, const Requirement *requirement)
{
  char value[SMAP_NUMBER_SIZE], limit[SMAP_NUMBER_SIZE];
  for (guint i = 0; i < self->figures->len; i++) {
    const Remark *figure = &g_array_index (self->figures, Remark, i);
    if (!is_about (requirement, figure))
      continue;
    gboolean low = figure->value < requirement->min;
    if (low || figure->value > requirement->max)
      return g_strdup_printf (
          "%s: %s is %s, but must be at %s %s", requirement->origin, requirement->metric,
          smap_format_number (value, figure->value), low ? "least" : "most",
          smap_format_number (limit, low ? requirement->min : requirement->max));
  }
  if (run_measures (self, requirement) || requirement->if_defined)
    return NULL;
  return g_strdup_printf (
      "%s: %s is not defined for this result; if that is fine, add if-defined=\"true\"",
      requirement->origin, requirement->metric);
}

char **
run_unmet_requirements (const Run *self, const Workflow *workflow)
{
  g_autoptr (GStrvBuilder) unmet = g_strv_builder_new ();
  for (guint i = 0; i < workflow->requirements->len; i++) {
    g_autofree char *shortfall = run_shortfall (self, workflow->requirements->pdata[i]);
    if (shortfall)
      g_strv_builder_add (unmet, shortfall);
  }
  return g_strv_builder_end (unmet);
}
