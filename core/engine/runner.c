#include "runner.h"

#include "provenance.h"
#include "step.h"

typedef struct {
  const Plan *plan;
  const RunOptions *options;
  Run *run;
  GHashTable *results;  /* PlanStep -> StepResult */
  GHashTable *viewers;  /* PlanStep -> the Viewer that ran it */
  GHashTable *done;     /* PlanStep -> the Task of an exporter that ran before its turn */
  const PlanStep *step; /* whose turn it is */
  GMutex lock;
} Runner;

/* One run of one step. */
typedef struct {
  Runner *runner;
  const PlanStep *step;
  SmapDataset *data;
  Viewer *viewer;
  SmapJob *job;
  StepResult *result; /* what it has said so far */
  GError *error;
} Task;

static void
task_free (Task *self)
{
  smap_dataset_unref (self->data);
  g_clear_object (&self->job);
  step_result_unref (self->result);
  g_clear_error (&self->error);
  g_free (self);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Task, task_free)

static void
clear_remark (gpointer remark)
{
  g_free (((Remark *) remark)->text);
}

void
run_free (Run *self)
{
  smap_dataset_unref (self->data);
  g_array_unref (self->figures);
  g_array_unref (self->warnings);
  g_free (self->seconds);
  g_ptr_array_unref (self->viewers);
  g_free (self);
}

static void
note_progress (SmapJob *job, double fraction, Task *task)
{
  Runner *runner = task->runner;
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locked = g_mutex_locker_new (&runner->lock);
  if (runner->options->on_progress)
    runner->options->on_progress (task->step, fraction, runner->options->user_data);
}

static void
note_warning (SmapJob *job, const char *message, Task *task)
{
  Runner *runner = task->runner;
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locked = g_mutex_locker_new (&runner->lock);
  g_ptr_array_add (task->result->warnings, g_strdup (message));
  if (runner->options->on_warning)
    runner->options->on_warning (task->step, message, runner->options->user_data);
}

static void
note_figure (SmapJob *job, const char *name, double value, Task *task)
{
  Runner *runner = task->runner;
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locked = g_mutex_locker_new (&runner->lock);
  Measurement figure = { g_strdup (name), value };
  g_array_append_val (task->result->figures, figure);
}

static gboolean
makes_records (const PlanStep *step)
{
  return step->manifest->stage <= SMAP_STAGE_TRANSFORM;
}

/* The filter acts once the transforms are done, so that it can use the columns that they add. */
static SmapDataset *
apply_filter (const Runner *runner, SmapDataset *data, GError **error)
{
  const char *filter = runner->plan->workflow->filter;
  if (makes_records (runner->step) || !makes_records (runner->step->from))
    return smap_dataset_ref (data);
  SmapTable *records = smap_dataset_records (data);
  /* A mistake in the view should show now, and not after minutes of work. */
  if (!narrowing_check (records, runner->plan->workflow->view, error))
    return NULL;
  if (!filter)
    return smap_dataset_ref (data);
  g_autoptr (SmapRecordSet) kept = smap_expression_select (filter, records, error);
  if (!kept) {
    g_prefix_error (error, "the filter: ");
    return NULL;
  }
  guint n_rows;
  g_autofree guint *rows = smap_record_set_dup_rows (kept, &n_rows);
  if (n_rows == 0)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "none of the %u records passes the filter \"%s\"; widen it",
                      smap_table_n_rows (records), filter);
  g_autoptr (SmapDataset) filtered = smap_dataset_take_records (data, rows, n_rows);
  return smap_dataset_with_note (filtered, "filter", filter);
}

/* A step that follows a scene shares its viewer. Any other layout, metric or exporter gets a new
 * one. */
static Viewer *
find_viewer (Runner *runner, SmapDataset *data, GError **error)
{
  const Workflow *workflow = runner->plan->workflow;
  Viewer *viewer = g_hash_table_lookup (runner->viewers, runner->step->from);
  if (!viewer || (runner->step->manifest->stage == SMAP_STAGE_LAYOUT &&
                  !g_ptr_array_find ((GPtrArray *) viewer_steps (viewer), runner->step, NULL))) {
    viewer = viewer_new (runner->plan, runner->step, data, runner->options->n_threads);
    g_ptr_array_add (runner->run->viewers, viewer);
    if (!viewer_set_state (viewer, workflow->view, workflow->page, runner->options->cancellable,
                           error))
      return NULL;
  }
  g_hash_table_insert (runner->viewers, (gpointer) runner->step, viewer);
  return viewer;
}

static Task *
task_new (Runner *runner, const PlanStep *step, Viewer *viewer, SmapDataset *data)
{
  const RunOptions *options = runner->options;
  const Workflow *workflow = runner->plan->workflow;
  g_autoptr (SmapView) view =
      smap_view_new (step->id, (SmapBox){ 0, 0, workflow->page.width, workflow->page.height });
  SmapJob *job =
      viewer ? viewer_make_job (viewer, step, data, options->cancellable, options->folder)
             : smap_job_new (workflow->seed, options->n_threads, options->cancellable, view, NULL);
  Task *task = g_new (Task, 1);
  *task = (Task){ runner, step, smap_dataset_ref (data), viewer, job, step_result_new () };
  g_signal_connect (job, "progress", G_CALLBACK (note_progress), task);
  g_signal_connect (job, "warning", G_CALLBACK (note_warning), task);
  g_signal_connect (job, "figure", G_CALLBACK (note_figure), task);
  return task;
}

static SmapDataset *
run_plugin (Task *task)
{
  const PlanStep *step = task->step;
  const Plan *plan = task->runner->plan;
  if (step->manifest->stage == SMAP_STAGE_EXPORTER && !task->runner->options->folder)
    return smap_dataset_ref (task->data);
  if (task->viewer)
    return viewer_run_step (task->viewer, step, task->data, task->job, &task->error);
  g_autofree const char **inputs = g_new0 (const char *, plan->workflow->inputs->len + 1);
  for (guint i = 0; i < plan->workflow->inputs->len; i++)
    inputs[i] = ((Input *) plan->workflow->inputs->pdata[i])->path;
  g_autoptr (SmapDataset) made = step_run (plan->registry, step->manifest, step->plugin, task->data,
                                           inputs, task->job, &task->error);
  return made ? provenance_of_step (made, plan->workflow, step) : NULL;
}

static void
do_tasks (guint begin, guint end, gpointer tasks)
{
  for (Task **task = (Task **) tasks + begin; task < (Task **) tasks + end; task++) {
    gint64 start = g_get_monotonic_time ();
    (*task)->result->data = run_plugin (*task);
    (*task)->result->seconds = (double) (g_get_monotonic_time () - start) / G_USEC_PER_SEC;
  }
}

/* Exporters only read, so those that follow one another run side by side. */
static void
do_task_and_fellows (Task *first)
{
  Runner *runner = first->runner;
  GPtrArray *steps = runner->plan->steps;
  g_autoptr (GPtrArray) tasks = g_ptr_array_new ();
  g_ptr_array_add (tasks, first);
  for (guint i = 0; i < steps->len && first->step->manifest->stage == SMAP_STAGE_EXPORTER; i++) {
    const PlanStep *step = steps->pdata[i], *last = ((Task *) tasks->pdata[tasks->len - 1])->step;
    if (step->manifest->stage != SMAP_STAGE_EXPORTER || step->from != last ||
        steps->pdata[i - 1] != last)
      continue;
    g_ptr_array_add (tasks, task_new (runner, step, first->viewer, first->data));
    g_hash_table_insert (runner->done, (gpointer) step, tasks->pdata[tasks->len - 1]);
    g_hash_table_insert (runner->viewers, (gpointer) step, first->viewer);
  }
  g_autoptr (SmapJob) crew =
      smap_job_new (0, runner->options->folder ? runner->options->n_threads : 1, NULL, NULL, NULL);
  smap_job_parallel (crew, tasks->len, 1, do_tasks, tasks->pdata, NULL);
}

static Task *
do_step (Runner *runner, const StepResult *input, GError **error)
{
  const PlanStep *step = runner->step;
  Task *task = g_hash_table_lookup (runner->done, step);
  if (g_hash_table_steal (runner->done, step))
    return task;
  g_autoptr (SmapDataset) filtered = input ? apply_filter (runner, input->data, error) : NULL;
  if (input && !filtered)
    return NULL;
  g_autoptr (SmapDataset) data =
      input ? provenance_of_title (filtered, runner->plan->workflow) : NULL;
  if (step->manifest->stage == SMAP_STAGE_EXPORTER) {
    g_autoptr (SmapDataset) unmeasured = data;
    data = provenance_of_run (unmeasured, runner->run, runner->plan->workflow);
  }
  gboolean is_viewed = step->manifest->stage >= SMAP_STAGE_LAYOUT;
  Viewer *viewer = is_viewed ? find_viewer (runner, data, error) : NULL;
  if (is_viewed && !viewer)
    return NULL;
  task = task_new (runner, step, viewer, data);
  do_task_and_fellows (task);
  return task;
}

static StepResult *
compute (Runner *runner, const StepResult *input, GError **error)
{
  g_autoptr (Task) task = do_step (runner, input, error);
  if (task && task->error)
    g_propagate_prefixed_error (error, g_steal_pointer (&task->error),
                                "step '%s' (%s): ", task->step->id, task->step->manifest->name);
  if (!task || !task->result->data)
    return NULL;
  task->result->used_seed = smap_job_used_seed (task->job);
  return step_result_ref (task->result);
}

static StepResult *
run_step (Runner *runner, GError **error)
{
  const PlanStep *step = runner->step;
  const RunOptions *options = runner->options;
  const StepResult *input = g_hash_table_lookup (runner->results, step->from);
  StepCache *cache = options->cache;
  g_autofree char *key =
      cache && !(step->parts & SMAP_SCENE) && step->manifest->stage != SMAP_STAGE_EXPORTER
          ? step_key (cache, runner->plan, step, input ? input->key : NULL)
          : NULL;
  g_autofree char *seeded_key = key ? step_key_with_seed (key, runner->plan->workflow->seed) : NULL;
  StepResult *result = key ? cache->find (cache, step, key, seeded_key) : NULL;
  for (guint i = 0; result && options->on_warning && i < result->warnings->len; i++)
    options->on_warning (step, result->warnings->pdata[i], options->user_data);
  if (result)
    return result;
  result = compute (runner, input, error);
  if (result && key) {
    result->key = g_strdup (result->used_seed ? seeded_key : key);
    cache->keep (cache, step, result);
  }
  return result;
}

static void
record (Run *run, const PlanStep *step, const StepResult *result)
{
  for (guint i = 0; i < result->warnings->len; i++) {
    Remark warning = { step, g_strdup (result->warnings->pdata[i]), NAN };
    g_array_append_val (run->warnings, warning);
  }
  for (guint i = 0; i < result->figures->len; i++) {
    const Measurement *measured = &g_array_index (result->figures, Measurement, i);
    Remark figure = { step, g_strdup (measured->name), measured->value };
    g_array_append_val (run->figures, figure);
  }
  smap_dataset_unref (run->data);
  run->data = smap_dataset_ref (result->data);
}

/* So that memory holds only the datasets that a later step will read. */
static void
release_input (Runner *runner, guint index)
{
  GPtrArray *steps = runner->plan->steps;
  for (guint later = index + 1; later < steps->len; later++)
    if (((PlanStep *) steps->pdata[later])->from == runner->step->from)
      return;
  g_hash_table_remove (runner->results, runner->step->from);
}

Run *
run_plan (const Plan *plan, const RunOptions *options, GError **error)
{
  g_autoptr (Run) run = g_new (Run, 1);
  *run = (Run){ NULL, g_array_new (FALSE, FALSE, sizeof (Remark)),
                g_array_new (FALSE, FALSE, sizeof (Remark)), g_new0 (double, plan->steps->len),
                g_ptr_array_new_with_free_func ((GDestroyNotify) viewer_free) };
  g_array_set_clear_func (run->figures, clear_remark);
  g_array_set_clear_func (run->warnings, clear_remark);
  g_autoptr (GHashTable) results =
      g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) step_result_unref);
  g_autoptr (GHashTable) viewers = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) done =
      g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) task_free);
  Runner runner = { plan, options, run, results, viewers, done };
  g_mutex_init (&runner.lock);
  gboolean sound = TRUE;
  for (guint i = 0; i < plan->steps->len && sound; i++) {
    runner.step = plan->steps->pdata[i];
    StepResult *result = run_step (&runner, error);
    sound = result != NULL;
    if (options->on_done)
      options->on_done (runner.step, result, options->user_data);
    if (sound) {
      record (run, runner.step, result);
      run->seconds[i] = result->seconds;
      g_hash_table_insert (results, (gpointer) runner.step, result);
      release_input (&runner, i);
    }
  }
  g_mutex_clear (&runner.lock);
  if (sound && runner.step->parts & SMAP_SCENE)
    run->viewer = g_hash_table_lookup (viewers, runner.step);
  return sound ? g_steal_pointer (&run) : NULL;
}
