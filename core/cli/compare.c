#include "commands.h"
#include "console.h"

#include "study/execute/executors.h"
#include "study/report/report.h"
#include "study/run/worker.h"

enum {
  MOST_JOBS = 100000,
  MOST_THREADS = 1024,
};

typedef struct {
  char *output, *jobs, *threads, *executor, *time_limit, *memory_limit;
  char *partition, *time, *memory, **sbatch;
  char *worker, *supervised; /* a task's number, in the processes that a study starts */
  gboolean lists, logs_progress;
} Options;

static void
options_clear (Options *self)
{
  char *texts[] = { self->output,     self->jobs,         self->threads,   self->executor,
                    self->time_limit, self->memory_limit, self->partition, self->time,
                    self->memory,     self->worker,       self->supervised };
  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    g_free (texts[i]);
  g_strfreev (self->sbatch);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Options, options_clear)

static char **
read_options (Options *self, Request *request, char **arguments, GError **error)
{
  const GOptionArg one = G_OPTION_ARG_FILENAME;
  const GOptionEntry entries[] = {
    { "output", 'o', 0, one, &self->output, "The study's folder (STUDY-result)", "DIR" },
    { "jobs", 'j', 0, one, &self->jobs, "Runs at a time (one a processor)", "N" },
    { "threads", 0, 0, one, &self->threads, "Threads for each run (1)", "N" },
    { "seeds", 0, 0, one, &request->seeds, "Other seeds, as 1-5 or 1,4,9", "LIST" },
    { "classes", 0, 0, one, &request->classes, "The column of known classes", "COLUMN" },
    { "filter", 0, 0, one, &request->filter, "Use only these records", "EXPRESSION" },
    { "time-limit", 0, 0, one, &self->time_limit, "Fail a run that takes longer", "SECONDS" },
    { "memory-limit", 0, 0, one, &self->memory_limit, "Fail a run that takes more", "MEGABYTES" },
    { "list", 0, 0, G_OPTION_ARG_NONE, &self->lists, "Check the study and list its variants" },
    { "progress", 0, 0, G_OPTION_ARG_NONE, &self->logs_progress, "Write a line as each run ends" },
    { "executor", 0, 0, one, &self->executor, "Where the runs are done (local)", "local|slurm" },
    { "partition", 0, 0, one, &self->partition, "For sbatch: the partition", "NAME" },
    { "time", 0, 0, one, &self->time, "For sbatch: each run's time", "[[D-]HH:]MM[:SS]" },
    { "mem", 0, 0, one, &self->memory, "For sbatch: each run's memory", "SIZE" },
    { "sbatch", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &self->sbatch,
      "Any other option, as --sbatch=--account=lab", "OPTION" },
    { "worker", 0, G_OPTION_FLAG_HIDDEN, one, &self->worker },
    { "supervise", 0, G_OPTION_FLAG_HIDDEN, one, &self->supervised },
    { 0 },
  };
  return console_parse (arguments, "STUDY [INPUT...]",
                        "Runs and scores every variant of STUDY, which is a file or a name from "
                        "`smap list studies`.\nWith no INPUT it runs on a generated sample. The "
                        "same command finishes a study that was stopped.",
                        entries, 1, G_MAXUINT, error);
}

static gboolean
read_count (const char *option, const char *text, guint most, guint *count, GError **error)
{
  guint64 number = *count;
  if (text && !g_ascii_string_to_unsigned (text, 10, 1, most, &number, NULL)) {
    smap_fail (error, SMAP_ERROR_USAGE, "%s %s: write a whole number from 1 to %u", option, text,
               most);
    return FALSE;
  }
  *count = number;
  return TRUE;
}

static gboolean
read_limit (const char *option, const char *text, const char *unit, double *limit, GError **error)
{
  if (!text || (smap_parse_number (text, limit) && *limit > 0))
    return TRUE;
  smap_fail (error, SMAP_ERROR_USAGE, "%s %s: write a number of %s above 0", option, text, unit);
  return FALSE;
}

static char **
list_sbatch_options (const Options *self, GError **error)
{
  const char *const named[][2] = { { "--partition=", self->partition },
                                   { "--time=", self->time },
                                   { "--mem=", self->memory } };
  g_autoptr (GStrvBuilder) options = g_strv_builder_new ();
  for (guint i = 0; i < G_N_ELEMENTS (named); i++) {
    g_autofree char *option = g_strconcat (named[i][0], named[i][1], NULL);
    if (named[i][1])
      g_strv_builder_add (options, option);
  }
  for (char **option = self->sbatch; option && *option; option++) {
    if (**option != '-')
      return smap_fail (error, SMAP_ERROR_USAGE, "--sbatch %s: %s", *option,
                        "write the option and its value as one word, as --sbatch=--account=lab");
    g_strv_builder_add (options, *option);
  }
  return g_strv_builder_end (options);
}

static gboolean
read_execution (const Options *self, Execution *execution, GError **error)
{
  execution->uses_slurm = g_strcmp0 (self->executor, "slurm") == 0;
  if (self->executor && !execution->uses_slurm && !g_str_equal (self->executor, "local"))
    smap_fail (error, SMAP_ERROR_USAGE, "--executor %s: write local or slurm", self->executor);
  else if (execution->sbatch_options[0] && !execution->uses_slurm)
    smap_fail (error, SMAP_ERROR_USAGE, "%s is for Slurm; add --executor slurm, %s",
               execution->sbatch_options[0], "or use --time-limit and --memory-limit");
  else
    return read_count ("--jobs", self->jobs, MOST_JOBS, &execution->n_jobs, error);
  return FALSE;
}

static gboolean
fill_batch (Batch *batch, const Options *options, char **rest, GError **error)
{
  Request *request = &batch->request;
  request->inputs = g_new0 (char *, g_strv_length (rest));
  for (guint i = 1; rest[i]; i++)
    request->inputs[i - 1] = g_canonicalize_filename (rest[i], NULL);
  batch->n_threads = 1;
  return read_count ("--threads", options->threads, MOST_THREADS, &batch->n_threads, error) &&
         read_limit ("--time-limit", options->time_limit, "seconds", &batch->limits.seconds,
                     error) &&
         read_limit ("--memory-limit", options->memory_limit, "megabytes", &batch->limits.megabytes,
                     error) &&
         request_locate (request, rest[0], error);
}

/* As a worker, or as the job on a node that starts one and notes how it ends. */
static Status
do_one_task (const Options *options, const char *path)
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

static gboolean
write_reports (const Summary *summary, GError **error)
{
  static const struct {
    const char *name;
    char *(*make) (const Summary *summary);
  } files[] = { { "results.csv", report_results_csv }, { "runs.csv", report_runs_csv },
                { "summary.csv", report_summary_csv }, { "table.md", report_markdown },
                { "table.tex", report_latex },         { "report.html", report_page } };
  for (guint i = 0; i < G_N_ELEMENTS (files); i++) {
    g_autofree char *path =
        g_build_filename (summary->campaign->batch->folder, files[i].name, NULL);
    g_autofree char *text = files[i].make (summary);
    if (!g_file_set_contents (path, text, -1, error))
      return FALSE;
  }
  return TRUE;
}

static Status
conclude (const Campaign *campaign, const char *folder)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (Summary) summary = summary_new (campaign);
  if (!write_reports (summary, &error))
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
  g_auto (Options) options = { 0 };
  g_autoptr (Batch) batch = batch_new ();
  g_auto (GStrv) rest = read_options (&options, &batch->request, arguments, &error);
  if (rest && (options.worker || options.supervised))
    return do_one_task (&options, rest[0]);
  g_auto (GStrv) sbatch_options = rest ? list_sbatch_options (&options, &error) : NULL;
  Execution execution = { .sbatch_options = sbatch_options };
  if (!sbatch_options || !read_execution (&options, &execution, &error) ||
      !fill_batch (batch, &options, rest, &error))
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
