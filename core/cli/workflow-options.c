#include "workflow-options.h"

#include "console.h"
#include "pitfalls.h"

typedef gboolean (*Change) (Workflow *workflow, const char *value, const char *origin,
                            GError **error);

void
workflow_options_clear (WorkflowOptions *self)
{
  g_strfreev (self->use);
  g_strfreev (self->set);
  g_strfreev (self->add);
  g_strfreev (self->export);
  g_strfreev (self->focus);
  g_strfreev (self->expand);
  g_strfreev (self->control);
  g_free (self->show);
  g_free (self->search);
  g_free (self->seed);
  g_free (self->page);
  g_free (self->select);
  g_free (self->filter);
  g_free (self->title);
  g_free (self->threads);
  g_free (self->output);
}

/* The groups of @pattern in @value, from index 1; or an error that shows @form. */
static char **
split (const char *pattern, const char *value, const char *form, GError **error)
{
  g_autoptr (GRegex) regex = g_regex_new (pattern, G_REGEX_DOTALL | G_REGEX_RAW, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  if (!g_regex_match (regex, value, 0, &match))
    return smap_fail (error, SMAP_ERROR_USAGE, "write it as %s", form);
  return g_match_info_fetch_all (match);
}

static gboolean
use (Workflow *workflow, const char *value, const char *origin, GError **error)
{
  g_auto (GStrv) parts = split ("^([^=]+)=(.+)$", value, "STEP=PLUGIN, such as reduce=tsne", error);
  return parts && workflow_use (workflow, parts[1], parts[2], origin, error);
}

static gboolean
set (Workflow *workflow, const char *value, const char *origin, GError **error)
{
  g_auto (GStrv) parts =
      split ("^([^.=]+)\\.([^=]+)=(.*)$", value, "STEP.PARAM=VALUE, such as rank.count=500", error);
  return parts && workflow_add_setting (workflow, parts[1], parts[2], parts[3], NULL, origin);
}

static gboolean
add (Workflow *workflow, const char *value, const char *origin, GError **error)
{
  g_auto (GStrv) parts = split ("^(?:([^=@]+)=)?((?:[^=@/]+/)?([^=@/]+))(?:@(.+))?$", value,
                                "[ID=]PLUGIN[@AFTER], such as heatmap or stem@terms", error);
  return parts && workflow_add_step (workflow, *parts[1] ? parts[1] : parts[3], parts[2], parts[4],
                                     origin, error);
}

static gboolean
add_exporter (Workflow *workflow, const char *value, const char *origin, GError **error)
{
  g_auto (GStrv) parts =
      split ("^[^, ]+$", value, "one PLUGIN, such as pdf, and repeat --export for more", error);
  g_autofree char *plugin = g_strconcat ("exporter/", value, NULL);
  return parts && workflow_add_step (workflow, value, plugin, NULL, origin, error);
}

static gboolean
focus (Workflow *workflow, const char *value, const char *origin, GError **error)
{
  g_auto (GStrv) parts =
      split ("^([^=]+)=(.*)$", value, "STEP=MARK, with an id of marks.csv", error);
  if (parts)
    view_state_set_text (&view_state_pane (workflow->view, parts[1])->focus, parts[2]);
  return parts != NULL;
}

static gboolean
expand (Workflow *workflow, const char *value, const char *origin, GError **error)
{
  g_auto (GStrv) parts =
      split ("^([^=]+)=(.+)$", value, "STEP=MARK, with an id of marks.csv", error);
  if (parts)
    g_ptr_array_add (view_state_pane (workflow->view, parts[1])->expanded, g_strdup (parts[2]));
  return parts != NULL;
}

static gboolean
control (Workflow *workflow, const char *value, const char *origin, GError **error)
{
  g_auto (GStrv) parts = split ("^([^.=]+)\\.(.+)=(on|off|([^=]*?)\\.\\.([^=]*))$", value,
                                "STEP.CONTROL=on, =off or =LOW..HIGH", error);
  if (!parts)
    return FALSE;
  ControlState *state = pane_control (view_state_pane (workflow->view, parts[1]), parts[2]);
  state->is_switch = !parts[4];
  state->low = state->is_switch ? (double) g_str_equal (parts[3], "on") : -INFINITY;
  state->high = state->is_switch ? state->low : INFINITY;
  gboolean is_date;
  return state->is_switch ||
         ((!*parts[4] || view_state_parse_bound (parts[4], &state->low, &is_date, error)) &&
          (!*parts[5] || view_state_parse_bound (parts[5], &state->high, &is_date, error)));
}

static gboolean
change_each (Workflow *workflow, const char *option, char **values, Change change, GError **error)
{
  for (guint i = 0; values && values[i]; i++) {
    g_autofree char *origin = g_strdup_printf ("%s %s", option, values[i]);
    if (!g_utf8_validate (values[i], -1, NULL))
      smap_fail (error, SMAP_ERROR_USAGE, "this is not UTF-8 text");
    else if (change (workflow, values[i], origin, error))
      continue;
    g_prefix_error (error, "%s: ", origin);
    return FALSE;
  }
  return TRUE;
}

gboolean
workflow_options_apply (const WorkflowOptions *self, Workflow *workflow, GError **error)
{
  if (self->title) {
    g_free (workflow->title);
    workflow->title = g_utf8_make_valid (self->title, -1);
  }
  if (self->search) {
    g_autofree char *words = g_utf8_make_valid (self->search, -1);
    view_state_set_text (&workflow->view->search, words);
  }
  if (self->select)
    g_clear_pointer (&workflow->view->picked, picks_unref);
  /* --use drops parameters, so it comes before --set wherever it was written. */
  return change_each (workflow, "--add", self->add, add, error) &&
         change_each (workflow, "--export", self->export, add_exporter, error) &&
         change_each (workflow, "--use", self->use, use, error) &&
         change_each (workflow, "--set", self->set, set, error) &&
         change_each (workflow, "--focus", self->focus, focus, error) &&
         change_each (workflow, "--expand", self->expand, expand, error) &&
         change_each (workflow, "--control", self->control, control, error) &&
         (!self->show || workflow_set_expression (&workflow->view->show, self->show, error)) &&
         (!self->seed || workflow_set_seed (workflow, self->seed, error)) &&
         (!self->page || workflow_set_page (workflow, self->page, error)) &&
         (!self->filter || workflow_set_expression (&workflow->filter, self->filter, error)) &&
         (!self->select || workflow_set_expression (&workflow->view->select, self->select, error));
}

char **
workflow_options_read (WorkflowOptions *self, char **arguments, const char *usage,
                       const char *summary, gboolean runs, GError **error)
{
  const GOptionArg one = G_OPTION_ARG_FILENAME, many = G_OPTION_ARG_FILENAME_ARRAY;
  const GOptionEntry entries[] = {
    { "output", 'o', 0, one, &self->output, "The result folder (WORKFLOW-result)", "DIR" },
    { "threads", 0, 0, one, &self->threads, "Threads to use (all); the result is the same", "N" },
    { "use", 0, 0, many, &self->use, "Give a step another plugin", "STEP=PLUGIN" },
    { "set", 0, 0, many, &self->set, "Set a parameter", "STEP.PARAM=VALUE" },
    { "add", 0, 0, many, &self->add, "Add a step, last or after another", "[ID=]PLUGIN[@AFTER]" },
    { "export", 0, 0, many, &self->export, "Write another format too, such as pdf", "PLUGIN" },
    { "seed", 0, 0, one, &self->seed, "Seed the random numbers", "N" },
    { "page", 0, 0, one, &self->page, "The figure's size in pixels", "WxH" },
    { "title", 0, 0, one, &self->title, "The figure's title", "TEXT" },
    { "filter", 0, 0, one, &self->filter, "Use only these records", "EXPRESSION" },
    { "select", 0, 0, one, &self->select, "Emphasise these records", "EXPRESSION" },
    { "show", 0, 0, one, &self->show, "Draw only these records, in the same map", "EXPRESSION" },
    { "search", 0, 0, one, &self->search, "Colour by the match with these words", "WORDS" },
    { "focus", 0, 0, many, &self->focus, "Zoom a layout into a mark", "STEP=MARK" },
    { "expand", 0, 0, many, &self->expand, "Expand a branch of a layout", "STEP=MARK" },
    { "control", 0, 0, many, &self->control, "Set a layout's switch or range",
      "STEP.CONTROL=VALUE" },
    { 0 },
  };
  return console_parse (arguments, usage, summary, runs ? entries : entries + 2, runs ? 1 : 0,
                        G_MAXUINT, error);
}

Workflow *
workflow_options_parse (WorkflowOptions *self, char **arguments, const char *summary,
                        GError **error)
{
  g_auto (GStrv) rest =
      workflow_options_read (self, arguments, "WORKFLOW [INPUT...]", summary, TRUE, error);
  g_autoptr (Workflow) workflow = rest ? workflow_open (rest[0], error) : NULL;
  if (rest && !workflow)
    pitfalls_redirect (rest[0], error);
  if (!workflow || !workflow_options_apply (self, workflow, error))
    return NULL;
  if (rest[1])
    g_ptr_array_set_size (workflow->inputs, 0);
  for (guint i = 1; rest[i]; i++)
    workflow_add_input (workflow, rest[i], NULL);
  return g_steal_pointer (&workflow);
}
