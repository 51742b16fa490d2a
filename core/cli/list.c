#include "commands.h"
#include "console.h"

#include "engine/installation.h"
#include "engine/registry.h"
#include "engine/workflow.h"
#include "study/design/study.h"

static void
list_plugins (Registry *registry, SmapStage stage)
{
  GPtrArray *manifests = registry_manifests (registry);
  for (guint i = 0; i < manifests->len; i++) {
    const Manifest *manifest = manifests->pdata[i];
    if (manifest->stage == stage)
      console_print ("%-12s %-22s %s\n", stage_names[stage], manifest->name, manifest->summary);
  }
}

static void
list_workflows (void)
{
  g_auto (GStrv) names = shipped_workflows ();
  g_autofree char *folder = workflow_folder ();
  for (guint i = 0; names[i]; i++) {
    g_autofree char *path = g_strdup_printf ("%s/%s.xml", folder, names[i]);
    g_autoptr (GError) error = NULL;
    g_autoptr (Workflow) workflow = workflow_open (path, &error);
    const char *summary = workflow && workflow->description ? workflow->description : "";
    if (workflow)
      console_print ("%-12s %-22s %.*s\n", "workflow", names[i], (int) strcspn (summary, "\n"),
                     summary);
    else
      console_warn (error->message);
  }
}

static void
list_studies (void)
{
  g_auto (GStrv) names = shipped_studies ();
  for (guint i = 0; names[i]; i++) {
    g_autoptr (GError) error = NULL;
    g_autoptr (Study) study = NULL;
    g_auto (Request) request = { 0 };
    if (request_locate (&request, names[i], &error) && (study = study_read (&request, &error)))
      console_print ("%-12s %-22s %s\n", "study", names[i], study->title);
    else
      console_warn (error->message);
  }
}

int
command_list (char **arguments)
{
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) rest = console_parse (
      arguments, "[STAGE]",
      "Lists the plugins and what is shipped: all, one stage's, `workflows` or `studies`.", NULL, 0,
      1, &error);
  if (!rest)
    return console_fail (error);
  if (rest[0] && (g_str_equal (rest[0], "workflows") || g_str_equal (rest[0], "workflow"))) {
    list_workflows ();
    return STATUS_DONE;
  }
  if (rest[0] && (g_str_equal (rest[0], "studies") || g_str_equal (rest[0], "study"))) {
    list_studies ();
    return STATUS_DONE;
  }
  SmapStage wanted = 0;
  if (rest[0] && !stage_parse (rest[0], &wanted, &error))
    return console_fail (error);
  g_autoptr (Registry) registry = registry_new (console_warn);
  for (SmapStage stage = 0; stage_names[stage]; stage++)
    if (!rest[0] || stage == wanted)
      list_plugins (registry, stage);
  if (!rest[0]) {
    list_workflows ();
    list_studies ();
  }
  return STATUS_DONE;
}
