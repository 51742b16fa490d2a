#include "campaign.h"

#include "executors.h"
#include "study-folder.h"
#include "study/run/fingerprint.h"
#include "study/store/disk-cache.h"

enum {
  MOST_RUNS = 100000
};

static gboolean
list_tasks (Campaign *self, GError **error)
{
  const GArray *seeds = self->study->seeds;
  if (seeds->len * self->variants->len > MOST_RUNS) {
    smap_fail (error, SMAP_ERROR_USAGE,
               "%s: %u variants with %u seeds are too many runs; keep to %d",
               self->batch->request.path, self->variants->len, seeds->len, MOST_RUNS);
    return FALSE;
  }
  g_autoptr (StepCache) stamps = disk_cache_new (NULL);
  g_auto (GStrv) fingerprints = g_new0 (char *, self->variants->len + 1);
  for (guint i = 0; i < self->variants->len; i++)
    if (!(fingerprints[i] =
              fingerprint_of (self->variants->pdata[i], self->reference, stamps, error)))
      return FALSE;
  for (guint seed = 0; seed < seeds->len; seed++)
    for (guint i = 0; i < self->variants->len; i++) {
      const Variant *variant = self->variants->pdata[i];
      guint64 number = g_array_index (seeds, guint64, seed);
      g_autofree char *key = step_key_with_seed (fingerprints[i], number);
      batch_add (self->batch,
                 &(Task){ variant->combination, number, variant->name, variant->folder, key });
    }
  return TRUE;
}

Campaign *
campaign_new (Batch *batch, Registry *registry, GError **error)
{
  g_autoptr (Campaign) self = g_new0 (Campaign, 1);
  self->batch = batch;
  self->warnings = g_ptr_array_new_with_free_func (g_free);
  self->study = study_read (&batch->request, error);
  self->variants = self->study ? variants_of (self->study, registry, self->warnings, error) : NULL;
  self->reference = self->variants ? reference_new (self->study, registry, error) : NULL;
  if (!self->reference || !reference_check (self->reference, self->study, self->variants, error) ||
      !list_tasks (self, error))
    return NULL;
  return g_steal_pointer (&self);
}

void
campaign_free (Campaign *self)
{
  lock_release (&self->lock);
  g_clear_pointer (&self->reference, reference_free);
  g_clear_pointer (&self->variants, g_ptr_array_unref);
  g_clear_pointer (&self->study, study_free);
  g_ptr_array_unref (self->warnings);
  batch_free (self->batch);
  g_free (self);
}

const Task *
campaign_task (const Campaign *self, guint variant, guint seed)
{
  return self->batch->tasks->pdata[seed * self->variants->len + variant];
}

/* A run that failed is tried again: the limits or the machine may have changed. */
static GPtrArray *
find_unfinished (const Batch *batch)
{
  GPtrArray *unfinished = g_ptr_array_new ();
  for (guint i = 0; i < batch->tasks->len; i++) {
    g_autoptr (Outcome) outcome = outcome_read (batch, batch->tasks->pdata[i]);
    if (outcome_has_result (outcome))
      continue;
    if (outcome)
      outcome_forget (batch, batch->tasks->pdata[i]);
    g_ptr_array_add (unfinished, batch->tasks->pdata[i]);
  }
  return unfinished;
}

static gboolean
run_locally (const Batch *batch, GPtrArray *tasks, guint n_jobs, Tally *tally, GError **error)
{
  Batch unfinished = *batch;
  unfinished.tasks = tasks;
  g_autofree char *path = batch_write (batch, tasks, "local", error);
  if (n_jobs == 0)
    n_jobs = MAX (1, g_get_num_processors () / batch->n_threads);
  return path && local_execute (&unfinished, path, 0, tasks->len, n_jobs, tally, error);
}

gboolean
campaign_run (Campaign *self, const char *path, Execution execution, Listener listener,
              GError **error)
{
  Batch *batch = self->batch;
  batch->folder = g_canonicalize_filename (path, NULL);
  g_autofree char *listing = study_folder_claim (batch->folder, path, &self->lock, error)
                                 ? batch_write (batch, batch->tasks, ALL_TASKS, error)
                                 : NULL;
  if (!listing)
    return FALSE;
  g_autoptr (GPtrArray) tasks = find_unfinished (batch);
  Tally tally = tally_start (listener, batch->tasks->len - tasks->len, batch->tasks->len);
  if (tally.progress.n_ended > 0)
    tally_say (&tally, "%u of %u runs are finished already", tally.progress.n_ended,
               tally.progress.n_all);
  if (tasks->len > 0 &&
      !(execution.uses_slurm ? slurm_execute (batch, tasks, execution.n_jobs,
                                              execution.sbatch_options, &tally, error)
                             : run_locally (batch, tasks, execution.n_jobs, &tally, error)))
    return FALSE;
  if (tally.progress.n_ended == tally.progress.n_all)
    study_folder_sweep (batch->folder);
  return TRUE;
}
