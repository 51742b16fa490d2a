/* The session's life, its workflow and view state, and their history. */
#include "session-private.h"
#include "view-text.h"

enum {
  KEPT_RESULTS = 60
};

G_DEFINE_FINAL_TYPE (Session, session, G_TYPE_OBJECT)

void
failure_clear (Failure *self)
{
  g_clear_error (&self->error);
  g_clear_pointer (&self->step, g_free);
}

void
session_close (Session *self)
{
  if (!self->mailbox)
    return;
  g_cancellable_cancel (self->closing);
  g_cancellable_cancel (self->running);
  g_thread_pool_free (g_steal_pointer (&self->runs), FALSE, TRUE);
  g_thread_pool_free (g_steal_pointer (&self->drawings), FALSE, TRUE);
  g_clear_pointer (&self->mailbox, mailbox_free);
  g_clear_object (&self->running);
  self->n_errands = 0;
}

static void
free_cache (gpointer holder)
{
  StepCache *cache = *(StepCache **) holder;
  cache->free (cache);
}

static void
finalize (GObject *object)
{
  Session *self = WORKBENCH_SESSION (object);
  session_close (self);
  g_rc_box_release_full (self->cache, free_cache);
  g_free (self->path);
  moment_clear (&self->now);
  g_clear_pointer (&self->workflow, workflow_free);
  history_free (self->history);
  g_free (self->saved);
  g_free (self->picked_label);
  g_object_unref (self->closing);
  g_free (self->running_step);
  g_hash_table_unref (self->results);
  failure_clear (&self->run_failure);
  failure_clear (&self->drawing_failure);
  g_clear_pointer (&self->outcome, outcome_unref);
  drawing_clear (&self->drawing);
  G_OBJECT_CLASS (session_parent_class)->finalize (object);
}

static void
session_class_init (SessionClass *class)
{
  static const char *const signals[] = { "workflow-changed", "view-changed", "progress", "finished",
                                         "figure-changed" };
  G_OBJECT_CLASS (class)->finalize = finalize;
  for (guint i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_new (signals[i], G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                  G_TYPE_NONE, 0);
}

static void
session_init (Session *self)
{
  self->now.view = view_state_new ();
  self->history = history_new ();
  self->mailbox = mailbox_new ();
  self->runs = g_thread_pool_new (session_do_run, NULL, 1, TRUE, NULL);
  self->drawings = g_thread_pool_new (session_do_errand, NULL, 1, TRUE, NULL);
  self->closing = g_cancellable_new ();
  self->results =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) step_result_unref);
  self->drawing.warnings = g_ptr_array_new ();
}

Session *
session_new (Registry *registry)
{
  Session *self = g_object_new (session_get_type (), NULL);
  self->registry = registry;
  self->cache = g_rc_box_new (StepCache *);
  *self->cache = step_cache_new_in_memory (KEPT_RESULTS);
  return self;
}

Session *
session_fork (Session *self)
{
  Session *fork = g_object_new (session_get_type (), NULL);
  fork->registry = self->registry;
  fork->cache = g_rc_box_acquire (self->cache);
  fork->page = self->page;
  if (self->now.text && session_open (fork, self->now.text, self->path, NULL)) {
    view_state_free (fork->now.view);
    fork->now.view = view_state_copy (self->now.view);
    session_mark_saved (fork);
    session_rerun (fork);
  }
  return fork;
}

Registry *
session_registry (Session *self)
{
  return self->registry;
}

StepCache *
session_cache (Session *self)
{
  return *self->cache;
}

/* Tells of a new text, view or both, which are in place, and brings the figure up to date. */
static void
announce (Session *self, gboolean is_new_text, gboolean is_new_view)
{
  self->revision += is_new_view;
  /* A run can fail for its view alone, and then a new view deserves another try. */
  const GError *error = self->run_failure.error;
  if (is_new_text ||
      (error && !self->running && !self->run_failure.step && error->code != SMAP_ERROR_CANCELLED))
    session_rerun (self);
  session_redraw_if_stale (self);
  if (is_new_text)
    g_signal_emit_by_name (self, "workflow-changed");
  if (is_new_view)
    g_signal_emit_by_name (self, "view-changed");
}

static void
set_workflow (Session *self, Workflow *workflow, const char *text)
{
  g_clear_pointer (&self->workflow, workflow_free);
  self->workflow = workflow;
  view_state_set_text (&self->now.text, text);
}

gboolean
session_open (Session *self, const char *text, const char *path, GError **error)
{
  Workflow *workflow = workflow_parse (text, path, error);
  if (!workflow)
    return FALSE;
  set_workflow (self, workflow, text);
  view_state_set_text (&self->path, path);
  view_state_free (self->now.view);
  self->now.view = view_state_copy (workflow->view);
  history_free (self->history);
  self->history = history_new ();
  session_mark_saved (self);
  g_hash_table_remove_all (self->results);
  g_clear_pointer (&self->outcome, outcome_unref);
  session_take_drawing (self, &(Drawing){ .warnings = g_ptr_array_new () });
  announce (self, TRUE, TRUE);
  g_signal_emit_by_name (self, "figure-changed");
  return TRUE;
}

gboolean
session_edit (Session *self, const char *text, const char *gesture, GError **error)
{
  if (g_strcmp0 (text, self->now.text) == 0)
    return TRUE;
  Workflow *workflow = workflow_parse (text, self->path, error);
  if (!workflow)
    return FALSE;
  history_record (self->history, &self->now, gesture);
  set_workflow (self, workflow, text);
  announce (self, TRUE, FALSE);
  return TRUE;
}

static void
replace_view (Session *self, const ViewState *state)
{
  ViewState *copy = view_state_copy (state);
  view_state_free (self->now.view);
  self->now.view = copy;
}

void
session_set_view (Session *self, const ViewState *state, const char *gesture)
{
  g_autofree char *before = view_state_signature (self->now.view),
                  *after = view_state_signature (state);
  if (self->now.text && !g_str_equal (before, after))
    history_record (self->history, &self->now, gesture);
  replace_view (self, state);
  announce (self, FALSE, TRUE);
}

gboolean
session_restore (Session *self, const char *text, const ViewState *state, GError **error)
{
  Workflow *workflow = workflow_parse (text, self->path, error);
  if (!workflow)
    return FALSE;
  gboolean is_new_text = g_strcmp0 (text, self->now.text) != 0;
  history_record (self->history, &self->now, NULL);
  set_workflow (self, workflow, text);
  replace_view (self, state);
  announce (self, is_new_text, TRUE);
  return TRUE;
}

static void
move_in_history (Session *self, gboolean back)
{
  if (!history_can_move (self->history, back))
    return;
  g_autofree char *before = g_strdup (self->now.text);
  history_move (self->history, back, &self->now);
  for (guint i = 0; i < self->now.view->panes->len; i++)
    ((Pane *) self->now.view->panes->pdata[i])->pointer = (SmapPoint){ NAN, NAN };
  gboolean is_new_text = !g_str_equal (before, self->now.text);
  Workflow *workflow = is_new_text ? workflow_parse (self->now.text, self->path, NULL) : NULL;
  if (workflow)
    set_workflow (self, workflow, self->now.text);
  announce (self, is_new_text, TRUE);
}

void
session_undo (Session *self)
{
  move_in_history (self, TRUE);
}

void
session_redo (Session *self)
{
  move_in_history (self, FALSE);
}

gboolean
session_can_undo (Session *self)
{
  return history_can_move (self->history, TRUE);
}

gboolean
session_can_redo (Session *self)
{
  return history_can_move (self->history, FALSE);
}

const char *
session_text (Session *self)
{
  return self->now.text;
}

const char *
session_path (Session *self)
{
  return self->path;
}

const Workflow *
session_workflow (Session *self)
{
  return self->workflow;
}

const ViewState *
session_view (Session *self)
{
  return self->now.view;
}

char *
session_text_with_view (Session *self)
{
  g_autoptr (ViewState) state = view_state_for (self->now.view, self->workflow);
  for (guint i = 0; i < state->panes->len; i++)
    ((Pane *) state->panes->pdata[i])->pointer = (SmapPoint){ NAN, NAN };
  return text_with_view (self->now.text, state);
}

static char *
sign (Session *self)
{
  g_autofree char *view = view_state_signature (self->now.view);
  return g_strconcat (view, self->now.text, NULL);
}

gboolean
session_is_modified (Session *self)
{
  g_autofree char *now = sign (self);
  return self->saved && !g_str_equal (now, self->saved);
}

void
session_mark_saved (Session *self)
{
  g_free (self->saved);
  self->saved = sign (self);
}
