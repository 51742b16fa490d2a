#include "provenance.h"

#include "narrowing.h"

static char *
describe_inputs (const Workflow *workflow)
{
  GString *text = g_string_new (NULL);
  for (guint i = 0; i < MIN (workflow->inputs->len, 3); i++) {
    g_autofree char *name =
        g_filename_display_basename (((Input *) workflow->inputs->pdata[i])->path);
    g_string_append_printf (text, "%s%s", i ? ", " : "", name);
  }
  if (workflow->inputs->len > 3)
    g_string_append_printf (text, " and %u more", workflow->inputs->len - 3);
  return g_string_free (text, FALSE);
}

SmapDataset *
provenance_of_step (SmapDataset *data, const Workflow *workflow, const PlanStep *step)
{
  const Manifest *manifest = step->manifest;
  if (manifest->stage == SMAP_STAGE_LOADER && !smap_dataset_note (data, "source")) {
    g_autofree char *inputs = describe_inputs (workflow);
    return smap_dataset_with_note (data, "source", inputs);
  }
  if (manifest->stage == SMAP_STAGE_LOADER || manifest->stage >= SMAP_STAGE_METRIC ||
      manifest->automatic)
    return smap_dataset_ref (data);
  const char *before = smap_dataset_note (data, "methods");
  g_autofree char *methods =
      g_strconcat (before ? before : "", before ? ", " : "", manifest->name, NULL);
  return smap_dataset_with_note (data, "methods", methods);
}

SmapDataset *
provenance_of_title (SmapDataset *data, const Workflow *workflow)
{
  return smap_dataset_with_note (data, "title", workflow->title ? workflow->title : workflow->name);
}

SmapDataset *
provenance_of_view (SmapDataset *data, const ViewState *state)
{
  g_autofree char *selection = narrowing_describe_selection (state),
                  *shown = narrowing_describe_shown (state);
  const char *const notes[][2] = { { "selection", selection },
                                   { "shown", shown },
                                   { "search", state->search },
                                   { "link", state->link } };
  SmapDataset *noted = smap_dataset_ref (data);
  for (guint i = 0; i < G_N_ELEMENTS (notes); i++) {
    g_autoptr (SmapDataset) before = noted;
    noted = smap_dataset_with_note (before, notes[i][0], notes[i][1]);
  }
  return noted;
}

static const char *
help_for (const Remark *figure)
{
  const GArray *declared = figure->step->manifest->figures;
  for (guint i = 0; i < declared->len; i++)
    if (g_str_equal (g_array_index (declared, SmapFigure, i).name, figure->text))
      return g_array_index (declared, SmapFigure, i).help;
  return NULL;
}

SmapDataset *
provenance_of_run (SmapDataset *data, const Run *run, const Workflow *workflow)
{
  g_autoptr (GString) figures = g_string_new (NULL), guarantees = g_string_new (NULL);
  char value[SMAP_NUMBER_SIZE];
  for (guint i = 0; i < run->figures->len; i++) {
    const Remark *figure = &g_array_index (run->figures, Remark, i);
    const char *help = help_for (figure);
    g_string_append_printf (figures, "%s\t%s\t%s\t%s\n", figure->step->id, figure->text,
                            smap_format_number (value, figure->value), help ? help : "");
  }
  for (guint i = 0; i < workflow->requirements->len; i++) {
    const Requirement *requirement = workflow->requirements->pdata[i];
    g_autofree char *shortfall = run_shortfall (run, requirement),
                    *words = requirement_in_words (requirement);
    if (run_measures (run, requirement))
      g_string_append_printf (guarantees, "%s\t%s\n", shortfall ? "failed" : "held", words);
  }
  g_autoptr (SmapDataset) measured = smap_dataset_with_note (data, "figures", figures->str);
  return smap_dataset_with_note (measured, "guarantees", guarantees->str);
}
