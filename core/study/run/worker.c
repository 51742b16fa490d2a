#include "worker.h"

#include "engine/lock.h"
#include "engine/result-folder.h"
#include "engine/run-record.h"
#include "fingerprint.h"
#include "scoring.h"
#include "sketch.h"
#include "study/store/disk-cache.h"

#include <stdio.h>

typedef struct {
  const Batch *batch;
  const Task *task;
  Bench bench;
  Scoring *scoring;
  const PlanStep *step;
} Worker;

static void
log_message (const char *message)
{
  fprintf (stderr, "smap: warning: %s\n", message);
}

static void
enter_step (const PlanStep *step, double fraction, gpointer data)
{
  Worker *self = data;
  if (self->step == step)
    return;
  self->step = step;
  g_autofree char *place = g_strdup_printf ("step '%s' (%s)", step->id, step->manifest->name);
  watchdog_enter (self->bench.watchdog, place);
}

static void
leave_step (const PlanStep *step, StepResult *result, gpointer data)
{
  Worker *self = data;
  if (!result)
    return;
  Cost cost = result->key ? disk_cache_last_cost (self->bench.cache) : meter_stop ();
  enter_step (step, 1, self);
  scoring_note_step (self->scoring, step, result);
  if (step->manifest->stage < SMAP_STAGE_METRIC) {
    StepCost entry = { g_strdup (step->id), g_strdup (step->manifest->name), cost };
    g_array_append_val (self->bench.outcome->steps, entry);
  }
  for (guint i = 0; i < result->warnings->len; i++)
    g_ptr_array_add (
        self->bench.outcome->warnings,
        g_strdup_printf ("step '%s': %s", step->id, (char *) result->warnings->pdata[i]));
  watchdog_charge (self->bench.watchdog, cost);
}

static gboolean
run_and_score (Worker *self, GError **error)
{
  const Plan *plan = self->bench.plan;
  g_autofree char *result = task_result (self->task);
  g_autofree char *path = g_build_filename (self->batch->folder, result, NULL);
  g_autoptr (ResultFolder) folder = result_folder_begin (path, error);
  if (!folder)
    return FALSE;
  g_autoptr (Watchdog) watchdog = self->bench.watchdog = watchdog_start (self->batch, self->task);
  g_autoptr (Scoring) scoring = self->scoring = scoring_new (&self->bench);
  RunOptions options = { .n_threads = self->batch->n_threads,
                         .folder = result_folder_draft (folder),
                         .cache = self->bench.cache,
                         .on_progress = enter_step,
                         .on_done = leave_step,
                         .user_data = self };
  g_autoptr (Run) run = run_plan (plan, &options, error);
  if (!run || !scoring_finish (scoring, run->data, error))
    return FALSE;
  g_clear_pointer (&watchdog, watchdog_stop);

  g_auto (GStrv) unmet = run_unmet_requirements (run, plan->workflow);
  self->bench.outcome->ending = unmet[0] ? ENDED_UNMET : ENDED_DONE;
  self->bench.outcome->reason = unmet[0] ? g_strjoinv ("; ", unmet) : NULL;
  return run_record_write (plan, run, &options, path, error) &&
         sketch_write (run->data, scoring_classes (scoring), self->batch, self->task, error) &&
         result_folder_commit (folder, error);
}

static gboolean
attempt (const Batch *batch, const Task *task, Outcome *outcome, GError **error)
{
  g_autoptr (Registry) registry = registry_new (log_message);
  g_autoptr (Study) study = study_read (&batch->request, error);
  g_autoptr (Variant) variant =
      study ? variant_new (study, registry, task->combination, error) : NULL;
  g_autoptr (Reference) reference = variant ? reference_new (study, registry, error) : NULL;
  g_autofree char *cache_folder = g_build_filename (batch->folder, WORK_FOLDER, "cache", NULL);
  g_autoptr (StepCache) cache = disk_cache_new (cache_folder);
  g_autofree char *fingerprint =
      reference ? fingerprint_of (variant, reference, cache, error) : NULL;
  if (!fingerprint)
    return FALSE;
  g_autofree char *key = step_key_with_seed (fingerprint, task->seed);
  if (!g_str_equal (key, task->key)) {
    smap_fail (error, SMAP_ERROR_FAILED, "%s; run the study again",
               "an input, a workflow or a plugin has changed since the study began, or differs on "
               "this node");
    return FALSE;
  }
  variant->workflow->seed = task->seed;
  Worker self = { batch,
                  task,
                  { variant->plan, reference, cache, NULL, outcome, batch->n_threads } };
  return run_and_score (&self, error);
}

gboolean
worker_run (const Batch *batch, const Task *task, GError **error)
{
  g_autofree char *lock_path = task_file (batch, task, "lock");
  g_auto (Lock) lock = { 0 };
  lock_take (&lock, lock_path, TRUE);
  g_autoptr (Outcome) earlier = outcome_read (batch, task);
  if (outcome_has_result (earlier))
    return TRUE;
  /* An outcome for other settings must not outlive the result folder that it describes. */
  outcome_forget (batch, task);
  g_autoptr (Outcome) outcome = outcome_new ();
  g_autoptr (GError) failure = NULL;
  if (attempt (batch, task, outcome, &failure))
    return outcome_write (outcome, batch, task, error);
  return outcome_write_failure (failure->message, batch, task, error);
}
