#include "commands.h"
#include "console.h"
#include "last-words.h"
#include "pitfalls.h"
#include "workflow-options.h"

#include "engine/digest.h"
#include "engine/folders.h"
#include "engine/python-modules.h"
#include "engine/result-folder.h"

enum {
  MOST_THREADS = 1024
};

static void
show_progress (const PlanStep *step, double fraction, gpointer unused)
{
  g_autofree char *label = g_strdup_printf ("%s (%s)", step->id, step->manifest->name);
  if (fraction == 0)
    last_words_blame (step->manifest);
  console_progress (label, fraction);
}

static void
show_warning (const PlanStep *step, const char *message, gpointer unused)
{
  console_say ("warning: step '%s': %s", step->id, message);
}

static void
warn_if_changed (const char *path, const char *recorded)
{
  g_autofree char *digest = recorded ? digest_of_path (path) : NULL;
  if (digest && !g_str_equal (digest, recorded))
    console_say ("warning: %s has changed since the recorded run, so the result may differ", path);
}

static void
warn_of_changed_code (const Workflow *workflow, const PlanStep *step)
{
  g_auto (GStrv) paths = step->manifest->is_own ? python_modules_of (step->manifest) : NULL;
  for (guint i = 0; paths && paths[i]; i++) {
    g_autofree char *name = g_path_get_basename (paths[i]);
    g_autofree char *key = g_strjoin ("/", step->id, name, NULL);
    warn_if_changed (paths[i], g_hash_table_lookup (workflow->code, key));
  }
}

static void
warn_of_changed_files (const Plan *plan)
{
  const Workflow *workflow = plan->workflow;
  for (guint i = 0; i < plan->steps->len; i++)
    warn_of_changed_code (workflow, plan->steps->pdata[i]);
  for (guint i = 0; i < workflow->inputs->len; i++) {
    const Input *input = workflow->inputs->pdata[i];
    warn_if_changed (input->path, input->sha256);
  }
  for (guint i = 0; i < workflow->settings->len; i++) {
    const Setting *setting = workflow->settings->pdata[i];
    g_autofree char *path = g_canonicalize_filename (setting->value, setting->folder);
    warn_if_changed (path, setting->sha256);
  }
}

/* What to look at first: a page that the workflow was made for, or else the figure's. */
static char *
find_page (const char *folder)
{
  g_auto (GStrv) names = folder_entries (folder, NULL);
  const char *page = NULL;
  for (guint i = 0; names && names[i]; i++)
    if (g_str_has_suffix (names[i], ".html") && (!page || g_str_equal (page, "map.html")))
      page = names[i];
  return page ? g_build_filename (folder, page, NULL) : NULL;
}

static void
summarise (const Run *run, const char *folder)
{
  g_autoptr (GString) counts = g_string_new (NULL);
  g_string_printf (counts, "records: %u", smap_table_n_rows (smap_dataset_records (run->data)));
  if (smap_dataset_items (run->data))
    g_string_append_printf (counts, ", items: %u",
                            smap_items_length (smap_dataset_items (run->data)));
  if (smap_dataset_clusters (run->data))
    g_string_append_printf (counts, ", clusters: %u",
                            smap_clusters_count (smap_dataset_clusters (run->data)));
  g_autofree char *page = find_page (folder);
  console_say ("wrote %s (%s)%s%s", folder, counts->str, page ? "; open " : "", page ? page : "");
}

static Status
execute (const Plan *plan, const RunOptions *options, const char *path)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (Run) run = result_folder_write (plan, options, path, &error);
  if (!run)
    return console_fail (error);
  pitfalls_check_view (run);
  summarise (run, path);

  g_auto (GStrv) unmet = run_unmet_requirements (run, plan->workflow);
  for (guint i = 0; unmet[i]; i++)
    console_say ("requirement not met: %s", unmet[i]);
  return unmet[0] ? STATUS_UNMET : STATUS_DONE;
}

int
command_run (char **arguments)
{
  g_autoptr (GError) error = NULL;
  g_auto (WorkflowOptions) given = { 0 };
  g_autoptr (Workflow) workflow =
      workflow_options_parse (&given, arguments,
                              "Runs WORKFLOW, which is a file or a name from `smap list "
                              "workflows`.\nWith no INPUT it runs on a generated sample.",
                              &error);
  if (!workflow)
    return console_fail (error);
  guint64 n_threads = g_get_num_processors ();
  if (given.threads &&
      !g_ascii_string_to_unsigned (given.threads, 10, 1, MOST_THREADS, &n_threads, NULL)) {
    console_say ("--threads %s: write a whole number from 1 to %d", given.threads, MOST_THREADS);
    return STATUS_USAGE;
  }
  RunOptions options = { .n_threads = n_threads,
                         .cancellable = console_watch_signals (),
                         .on_progress = show_progress,
                         .on_warning = show_warning };
  g_autoptr (Registry) registry = registry_new (console_warn);
  g_autoptr (Plan) plan = plan_new (workflow, registry, &error);
  if (!plan || !pitfalls_check_plan (plan, &error))
    return console_fail (error);
  warn_of_changed_files (plan);
  g_autofree char *default_folder = g_strconcat (workflow->name, "-result", NULL);
  return execute (plan, &options, given.output ? given.output : default_folder);
}
