/* Runs the session's workflow on another thread. A newer run cancels the one before it, and
 * whatever that one still reports is ignored. */
#include "session-private.h"
#include "view-text.h"

typedef struct {
  Session *session; /* which waits for its threads before it goes */
  GCancellable *cancellable;
  Outcome *outcome;
  Drawing drawing;
  guint revision;
  Failure failure;
  const PlanStep *reported_step;
  double reported_fraction;
} Task;

typedef struct {
  Session *session;
  GCancellable *cancellable;
  char *step;
  double fraction; /* NaN once the step is done */
  StepResult *result;
} News;

Outcome *
outcome_ref (Outcome *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_outcome (gpointer data)
{
  Outcome *self = data;
  g_clear_pointer (&self->run, run_free);
  g_clear_pointer (&self->plan, plan_free);
  g_clear_pointer (&self->workflow, workflow_free);
}

void
outcome_unref (Outcome *self)
{
  g_atomic_rc_box_release_full (self, clear_outcome);
}

static void
free_task (gpointer data)
{
  Task *task = data;
  g_object_unref (task->cancellable);
  outcome_unref (task->outcome);
  drawing_clear (&task->drawing);
  failure_clear (&task->failure);
  g_free (task);
}

static void
free_news (gpointer data)
{
  News *news = data;
  g_object_unref (news->cancellable);
  g_free (news->step);
  g_clear_pointer (&news->result, step_result_unref);
  g_free (news);
}

static void
deliver_news (gpointer data)
{
  News *news = data;
  Session *self = news->session;
  if (news->cancellable != self->running)
    return;
  if (!isnan (news->fraction)) {
    view_state_set_text (&self->running_step, news->step);
    self->fraction = news->fraction;
  } else if (news->result) {
    g_hash_table_insert (self->results, g_strdup (news->step), step_result_ref (news->result));
  } else {
    g_hash_table_remove (self->results, news->step);
  }
  g_signal_emit_by_name (self, "progress");
}

static void
post_news (const Task *task, const PlanStep *step, double fraction, StepResult *result)
{
  News news = { task->session, g_object_ref (task->cancellable), g_strdup (step->id), fraction,
                result ? step_result_ref (result) : NULL };
  mailbox_post (task->session->mailbox, deliver_news, g_memdup2 (&news, sizeof news), free_news);
}

static void
note_progress (const PlanStep *step, double fraction, gpointer data)
{
  Task *task = data;
  if (step == task->reported_step && fraction < task->reported_fraction + 0.02)
    return;
  task->reported_step = step;
  task->reported_fraction = fraction;
  post_news (task, step, fraction, NULL);
}

static void
note_done (const PlanStep *step, StepResult *result, gpointer data)
{
  Task *task = data;
  /* A step that never began has failed for the view or the filter, and is not to blame. */
  if (!result && step == task->reported_step)
    task->failure.step = g_strdup (step->id);
  post_news (task, step, NAN, result);
}

static void
stop_running (Session *self)
{
  g_cancellable_cancel (self->running);
  g_clear_object (&self->running);
  g_clear_pointer (&self->running_step, g_free);
  failure_clear (&self->run_failure);
}

static void
deliver_outcome (gpointer data)
{
  Task *task = data;
  g_autoptr (Session) self = g_object_ref (task->session);
  if (task->cancellable != self->running)
    return;
  stop_running (self);
  self->run_failure = task->failure;
  task->failure = (Failure){ 0 };
  if (!self->run_failure.error) {
    g_clear_pointer (&self->outcome, outcome_unref);
    self->outcome = outcome_ref (task->outcome);
    self->drawn_revision = task->revision;
    session_take_drawing (self, &task->drawing);
    session_redraw_if_stale (self);
    g_signal_emit_by_name (self, "finished");
    g_signal_emit_by_name (self, "figure-changed");
  }
  g_signal_emit_by_name (self, "progress");
}

void
session_do_run (gpointer data, gpointer unused)
{
  Task *task = data;
  Session *self = task->session;
  Outcome *outcome = task->outcome;
  RunOptions options = { .n_threads = g_get_num_processors (),
                         .cancellable = task->cancellable,
                         .cache = *self->cache,
                         .on_progress = note_progress,
                         .on_done = note_done,
                         .user_data = task };
  const char *culprit = NULL;
  if (!g_cancellable_set_error_if_cancelled (task->cancellable, &task->failure.error))
    outcome->plan =
        plan_new_or_blame (outcome->workflow, self->registry, &culprit, &task->failure.error);
  task->failure.step = g_strdup (culprit);
  if (outcome->plan)
    outcome->run = run_plan (outcome->plan, &options, &task->failure.error);
  if (outcome->run)
    drawing_make (&task->drawing, outcome, task->cancellable, &task->failure);
  mailbox_post (self->mailbox, deliver_outcome, task, free_task);
}

void
session_rerun (Session *self)
{
  Workflow *workflow =
      self->mailbox && self->now.text ? workflow_parse (self->now.text, self->path, NULL) : NULL;
  if (!workflow)
    return;
  view_state_free (workflow->view);
  workflow->view = view_state_for (self->now.view, workflow);
  stop_running (self);
  self->running = g_cancellable_new ();
  Task *task = g_new (Task, 1);
  *task = (Task){ self, g_object_ref (self->running), g_atomic_rc_box_new0 (Outcome),
                  .revision = self->revision };
  task->outcome->workflow = workflow;
  drawing_prepare (&task->drawing, self);
  g_thread_pool_push (self->runs, task, NULL);
  g_signal_emit_by_name (self, "progress");
}

void
session_cancel (Session *self)
{
  if (!self->running)
    return;
  char *step = g_steal_pointer (&self->running_step);
  stop_running (self);
  self->run_failure.step = step;
  smap_fail (&self->run_failure.error, SMAP_ERROR_CANCELLED, "cancelled");
  g_signal_emit_by_name (self, "progress");
}

const char *
session_running_step (Session *self, double *fraction)
{
  if (fraction)
    *fraction = self->running_step ? self->fraction : 0;
  return self->running_step;
}

gboolean
session_is_running (Session *self)
{
  return self->running != NULL;
}

gboolean
session_is_drawing (Session *self)
{
  return self->n_errands > 0;
}

gboolean
session_is_busy (Session *self)
{
  return self->running || self->n_errands > 0;
}

const GError *
session_failure (Session *self, const char **step)
{
  const Failure *failure = self->run_failure.error ? &self->run_failure : &self->drawing_failure;
  if (step)
    *step = failure->step;
  return failure->error;
}

const StepResult *
session_step_result (Session *self, const char *step)
{
  return step ? g_hash_table_lookup (self->results, step) : NULL;
}

const Plan *
session_plan (Session *self)
{
  return self->outcome ? self->outcome->plan : NULL;
}

const Run *
session_run (Session *self)
{
  return self->outcome ? self->outcome->run : NULL;
}

SmapTable *
session_records (Session *self)
{
  if (self->outcome)
    return smap_dataset_records (self->outcome->run->data);
  for (guint i = self->workflow ? self->workflow->steps->len : 0; i-- > 0;) {
    const StepResult *result =
        session_step_result (self, ((Step *) self->workflow->steps->pdata[i])->id);
    if (result)
      return smap_dataset_records (result->data);
  }
  return NULL;
}
