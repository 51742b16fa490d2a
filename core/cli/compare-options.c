#include "compare-options.h"

#include "console.h"
#include "pitfalls.h"

enum {
  MOST_JOBS = 100000,
  MOST_THREADS = 1024,
};

void
compare_options_clear (CompareOptions *self)
{
  char *texts[] = { self->output,     self->jobs,         self->threads,   self->executor,
                    self->time_limit, self->memory_limit, self->partition, self->time,
                    self->memory,     self->worker,       self->supervised };
  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    g_free (texts[i]);
  g_strfreev (self->sbatch);
}

char **
compare_options_read (CompareOptions *self, Request *request, char **arguments, GError **error)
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

char **
compare_options_for_sbatch (const CompareOptions *self, GError **error)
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

gboolean
compare_options_fill_execution (const CompareOptions *self, Execution *execution, GError **error)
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
locate_study (Request *request, const char *name, GError **error)
{
  if (request_locate (request, name, error))
    return TRUE;
  pitfalls_redirect (name, error);
  return FALSE;
}

gboolean
compare_options_fill_batch (Batch *batch, const CompareOptions *options, char **rest,
                            GError **error)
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
         locate_study (request, rest[0], error);
}
