#include "commands.h"
#include "console.h"
#include "pitfalls.h"
#include "workflow-options.h"

#include "engine/plan.h"

int
command_check (char **arguments)
{
  for (guint i = 1; arguments[i]; i++)
    if (g_str_equal (arguments[i], "--plugin") || g_str_has_prefix (arguments[i], "--plugin="))
      return command_check_plugin (arguments);
  g_autoptr (GError) error = NULL;
  g_auto (WorkflowOptions) given = { 0 };
  g_autoptr (Workflow) workflow = workflow_options_parse (
      &given, arguments,
      "Checks what `smap run` would check before it starts, and lists the steps.\n"
      "`smap check --plugin NAME` tests a plugin instead.",
      &error);
  g_autoptr (Registry) registry = registry_new (console_warn);
  g_autoptr (Plan) plan = workflow ? plan_new (workflow, registry, &error) : NULL;
  if (!plan || !pitfalls_check_plan (plan, &error))
    return console_fail (error);
  for (guint i = 0; i < plan->steps->len; i++) {
    const PlanStep *step = plan->steps->pdata[i];
    console_print ("%-14s %s%s\n", step->id, step->manifest->full_name,
                   step->implied ? " (implied)" : "");
  }
  return STATUS_DONE;
}
