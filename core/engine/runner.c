#include "runner.h"

#include "provenance.h"
#include "step.h"

typedef struct {
  const Plan *plan;
  const RunOptions *options;
  Run *run;
  GHashTable *results;  /* PlanStep -> StepResult */
  GHashTable *viewers;  /* PlanStep -> the Viewer that ran it */
  const PlanStep *step; /* that is running, */
  StepResult *result;   /* and what it has said so far */
  GMutex lock;
} Runner;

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
note_progress (SmapJob *job, double fraction, Runner *runner)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locked = g_mutex_locker_new (&runner->lock);
  if (runner->options->on_progress)
    runner->options->on_progress (runner->step, fraction, runner->options->user_data);
}

static void
note_warning (SmapJob *job, const char *message, Runner *runner)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locked = g_mutex_locker_new (&runner->lock);
  g_ptr_array_add (runner->result->warnings, g_strdup (message));
  if (runner->options->on_warning)
    runner->options->on_warning (runner->step, message, runner->options->user_data);
}

static void
note_figure (SmapJob *job, const char *name, double value, Runner *runner)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locked = g_mutex_locker_new (&runner->lock);
  Measurement figure = { g_strdup (name), value };
  g_array_append_val (runner->result->figures, figure);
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
  g_autofree guint *rows = smap_record_set_rows (kept, &n_rows);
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

static SmapJob *
make_job (Runner *runner, Viewer *viewer, SmapDataset *data)
{
  const RunOptions *options = runner->options;
  const Workflow *workflow = runner->plan->workflow;
  g_autoptr (SmapView) view = smap_view_new (
      runner->step->id, (SmapBox){ 0, 0, workflow->page.width, workflow->page.height });
  SmapJob *job =
      viewer ? viewer_make_job (viewer, runner->step, data, options->cancellable, options->folder)
             : smap_job_new (workflow->seed, options->n_threads, options->cancellable, view, NULL);
  g_signal_connect (job, "progress", G_CALLBACK (note_progress), runner);
  g_signal_connect (job, "warning", G_CALLBACK (note_warning), runner);
  g_signal_connect (job, "figure", G_CALLBACK (note_figure), runner);
  return job;
}

static SmapDataset *
run_plugin (const Runner *runner, SmapDataset *data, SmapJob *job, GError **error)
{
  const PlanStep *step = runner->step;
  const Workflow *workflow = runner->plan->workflow;
  g_autofree const char **inputs = g_new0 (const char *, workflow->inputs->len + 1);
  for (guint i = 0; i < workflow->inputs->len; i++)
    inputs[i] = ((Input *) workflow->inputs->pdata[i])->path;
  g_autoptr (SmapDataset) made =
      step_run (runner->plan->registry, step->manifest, step->plugin, data, inputs, job, error);
  return made ? provenance_of_step (made, workflow, step) : NULL;
}

static StepResult *
compute (Runner *runner, const StepResult *input, gboolean *used_seed, GError **error)
{
  const PlanStep *step = runner->step;
  gint64 start = g_get_monotonic_time ();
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
  g_autoptr (StepResult) result = runner->result = step_result_new ();
  g_autoptr (SmapJob) job = make_job (runner, viewer, data);
  if (step->manifest->stage == SMAP_STAGE_EXPORTER && !runner->options->folder)
    result->data = smap_dataset_ref (data);
  else
    result->data = viewer ? viewer_run_step (viewer, step, data, job, error)
                          : run_plugin (runner, data, job, error);
  if (!result->data) {
    g_prefix_error (error, "step '%s' (%s): ", step->id, step->manifest->name);
    return NULL;
  }
  *used_seed = smap_job_used_seed (job);
  result->seconds = (double) (g_get_monotonic_time () - start) / G_USEC_PER_SEC;
  return g_steal_pointer (&result);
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
  gboolean used_seed = FALSE;
  result = compute (runner, input, &used_seed, error);
  if (result && key) {
    result->key = g_strdup (used_seed ? seeded_key : key);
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
  Runner runner = { plan, options, run, results, viewers };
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
