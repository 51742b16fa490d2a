/* Holds the figures of a run against its workflow's <require> elements. */
#include "runner.h"

char *
run_shortfall (const Run *self, const Requirement *requirement)
{
  char value[SMAP_NUMBER_SIZE], limit[SMAP_NUMBER_SIZE];
  gboolean defined = FALSE;
  for (guint i = 0; i < self->figures->len; i++) {
    const Remark *figure = &g_array_index (self->figures, Remark, i);
    if (!g_str_equal (figure->text, requirement->metric) ||
        (requirement->step && !g_str_equal (figure->step->id, requirement->step)))
      continue;
    defined |= !isnan (figure->value);
    gboolean low = figure->value < requirement->min;
    if (low || figure->value > requirement->max)
      return g_strdup_printf (
          "%s: %s is %s, but must be at %s %s", requirement->origin, requirement->metric,
          smap_format_number (value, figure->value), low ? "least" : "most",
          smap_format_number (limit, low ? requirement->min : requirement->max));
  }
  if (defined || requirement->if_defined)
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
