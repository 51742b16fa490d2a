#include "commands.h"
#include "compare-options.h"
#include "console.h"

#include "study/execute/executors.h"
#include "study/report/report.h"
#include "study/run/worker.h"

/* As a worker, or as the job on a node that starts one and notes how it ends. */
static Status
do_one_task (const CompareOptions *options, const char *path)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (Batch) batch = batch_read (path, &error);
  guint64 index;
  if (!batch ||
      !g_ascii_string_to_unsigned (options->worker ? options->worker : options->supervised, 10, 0,
                                   batch->tasks->len - 1, &index, &error))
    return console_fail (error);
  Tally tally = tally_start ((Listener){ 0 }, 0, 1);
  gboolean done = options->worker
                      ? worker_run (batch, batch->tasks->pdata[index], &error)
                      : local_execute (batch, path, index, index + 1, 1, &tally, &error);
  return done ? STATUS_DONE : console_fail (error);
}

static void
draw_progress (Progress progress)
{
  g_autofree char *words = progress_in_words (progress);
  console_progress (words, (double) progress.n_ended / progress.n_all);
}

static void
log_progress (Progress progress)
{
  static guint n_logged = G_MAXUINT;
  g_autofree char *words = progress_in_words (progress);
  if (progress.n_ended != n_logged)
    console_say ("%s", words);
  n_logged = progress.n_ended;
}

static void
say (const char *message)
{
  console_say ("%s", message);
}

static Status
conclude (const Campaign *campaign, const char *folder)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (Summary) summary = summary_new (campaign);
  if (!report_write_files (summary, &error))
    return console_fail (error);
  const guint *n = summary->n_ended;
  guint n_all = summary->outcomes->len,
        n_left = n_all - n[ENDED_DONE] - n[ENDED_UNMET] - n[ENDED_FAILED];
  if (n_left > 0) {
    console_say ("stopped with %u of %u runs to do; the same command finishes them", n_left, n_all);
    return STATUS_INTERRUPTED;
  }
  g_autofree char *report = g_build_filename (folder, "report.html", NULL);
  console_say ("wrote %s (variants: %u, seeds: %u)", report, summary->n_variants, summary->n_seeds);
  g_autofree char *table = report_terminal (summary);
  if (n[ENDED_FAILED] < n_all)
    console_print ("%s", table);
  fflush (stdout);
  if (n[ENDED_UNMET] > 0)
    console_say ("%u of %u runs did not meet a requirement; the report says which", n[ENDED_UNMET],
                 n_all);
  if (n[ENDED_FAILED] > 0)
    console_say ("%u of %u runs failed; the same command tries them again", n[ENDED_FAILED], n_all);
  return n[ENDED_FAILED] ? STATUS_FAILED : n[ENDED_UNMET] ? STATUS_UNMET : STATUS_DONE;
}

static Status
list_variants (const Campaign *campaign)
{
  for (guint i = 0; i < campaign->variants->len; i++)
    console_print ("%s\n", ((Variant *) campaign->variants->pdata[i])->name);
  console_say ("variants: %u, seeds: %u, runs: %u", campaign->variants->len,
               campaign->study->seeds->len, campaign->batch->tasks->len);
  return STATUS_DONE;
}

int
command_compare (char **arguments)
{
  g_autoptr (GError) error = NULL;
  g_auto (CompareOptions) options = { 0 };
  g_autoptr (Batch) batch = batch_new ();
  g_auto (GStrv) rest = compare_options_read (&options, &batch->request, arguments, &error);
  if (rest && (options.worker || options.supervised))
    return do_one_task (&options, rest[0]);
  g_auto (GStrv) sbatch_options = rest ? compare_options_for_sbatch (&options, &error) : NULL;
  Execution execution = { .sbatch_options = sbatch_options };
  if (!sbatch_options || !compare_options_fill_execution (&options, &execution, &error) ||
      !compare_options_fill_batch (batch, &options, rest, &error))
    return console_fail (error);

  Listener listener = { options.logs_progress ? log_progress : draw_progress, say,
                        console_watch_signals () };
  g_autoptr (Registry) registry = registry_new (console_warn);
  g_autoptr (Campaign) campaign = campaign_new (g_steal_pointer (&batch), registry, &error);
  if (!campaign)
    return console_fail (error);
  for (guint i = 0; i < campaign->warnings->len; i++)
    console_warn (campaign->warnings->pdata[i]);
  if (options.lists)
    return list_variants (campaign);
  g_autofree char *default_folder = g_strconcat (campaign->study->name, "-result", NULL);
  const char *folder = options.output ? options.output : default_folder;
  if (!campaign_run (campaign, folder, execution, listener, &error))
    return console_fail (error);
  return conclude (campaign, folder);
}
