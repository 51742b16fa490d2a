/* Draws the session's figure again, and finds the records behind a mark, on the one thread that may
 * use the viewer. Changes that come during a drawing are drawn together when it ends. */
#include "session-private.h"

typedef struct {
  Session *session;
  Outcome *outcome;
  Failure failure;

  Drawing drawing; /* with a view, this is to be drawn; */
  guint revision;

  char *step, *mark; /* otherwise this mark's records are to be selected */
  char *label;
  SmapRecordSet *rows;
  SelectMode mode;
} Errand;

void
drawing_clear (Drawing *self)
{
  g_clear_pointer (&self->view, view_state_free);
  g_clear_pointer (&self->figure, smap_dataset_unref);
  narrowed_clear (&self->narrowed);
  g_clear_pointer (&self->warnings, g_ptr_array_unref);
}

void
drawing_prepare (Drawing *self, Session *session)
{
  *self = (Drawing){ view_state_copy (session->now.view),
                     session->page.width > 0 ? session->page : session->workflow->page,
                     .warnings = g_ptr_array_new_with_free_func (g_free) };
}

gboolean
drawing_make (Drawing *self, Outcome *outcome, GCancellable *cancellable, Failure *failure)
{
  Viewer *viewer = outcome->run->viewer;
  if (!viewer) {
    g_autoptr (Narrowing) narrowing = narrowing_new (smap_dataset_records (outcome->run->data));
    return narrowing_apply (narrowing, self->view, &self->narrowed, cancellable, &failure->error);
  }
  const PlanStep *culprit = NULL;
  self->figure = viewer_draw (viewer, self->view, self->page, cancellable, self->warnings, &culprit,
                              &failure->error);
  failure->step = culprit ? g_strdup (culprit->id) : NULL;
  const Narrowed *narrowed = viewer_narrowed (viewer);
  self->narrowed =
      (Narrowed){ smap_record_set_ref (narrowed->shown), smap_record_set_ref (narrowed->selection),
                  smap_column_ref (narrowed->scores) };
  return self->figure != NULL;
}

void
session_take_drawing (Session *self, Drawing *drawing)
{
  drawing_clear (&self->drawing);
  self->drawing = *drawing;
  *drawing = (Drawing){ 0 };
  failure_clear (&self->drawing_failure);
}

static void
free_errand (gpointer data)
{
  Errand *errand = data;
  outcome_unref (errand->outcome);
  failure_clear (&errand->failure);
  drawing_clear (&errand->drawing);
  g_free (errand->step);
  g_free (errand->mark);
  g_free (errand->label);
  smap_record_set_unref (errand->rows);
  g_free (errand);
}

static void
deliver_errand (gpointer data)
{
  Errand *errand = data;
  g_autoptr (Session) self = g_object_ref (errand->session);
  gboolean is_current = errand->outcome == self->outcome;
  gboolean is_drawn = is_current && errand->drawing.view && !errand->failure.error;
  gboolean had_failed = self->drawing_failure.error != NULL;
  if (is_current && errand->drawing.view) {
    self->drawn_revision = errand->revision;
    if (is_drawn)
      session_take_drawing (self, &errand->drawing);
    failure_clear (&self->drawing_failure);
    self->drawing_failure = errand->failure;
    errand->failure = (Failure){ 0 };
  } else if (is_current) {
    session_select (self, errand->rows, errand->mode);
    view_state_set_text (&self->picked_label,
                         errand->mode == SELECT_REPLACE ? errand->label : NULL);
    self->picked_serial = picks_serial (self->now.view->picked);
  }
  self->n_errands--;
  session_redraw_if_stale (self);
  if (is_drawn)
    g_signal_emit_by_name (self, "figure-changed");
  if (had_failed || self->drawing_failure.error)
    g_signal_emit_by_name (self, "progress");
}

void
session_do_errand (gpointer data, gpointer unused)
{
  Errand *errand = data;
  Viewer *viewer = errand->outcome->run->viewer;
  if (errand->drawing.view) {
    drawing_make (&errand->drawing, errand->outcome, errand->session->closing, &errand->failure);
  } else {
    SmapRecordSet *all = viewer ? viewer_locate (viewer, errand->step, errand->mark, NULL) : NULL;
    if (all) {
      smap_record_set_unref (errand->rows);
      errand->rows = all;
    }
  }
  mailbox_post (errand->session->mailbox, deliver_errand, errand, free_errand);
}

static void
send (Session *self, Errand errand)
{
  errand.session = self;
  errand.outcome = outcome_ref (self->outcome);
  self->n_errands++;
  g_thread_pool_push (self->drawings, g_memdup2 (&errand, sizeof errand), NULL);
}

void
session_redraw_if_stale (Session *self)
{
  if (!self->mailbox || !self->outcome || self->n_errands > 0 ||
      self->drawn_revision == self->revision)
    return;
  Errand errand = { .revision = self->revision };
  drawing_prepare (&errand.drawing, self);
  send (self, errand);
}

void
session_set_page (Session *self, SmapSize page)
{
  if (page.width == self->page.width && page.height == self->page.height)
    return;
  self->page = page;
  self->revision++;
  session_redraw_if_stale (self);
}

void
session_select_mark (Session *self, const char *step, SmapMark *mark, SelectMode mode)
{
  if (!self->mailbox || !self->outcome)
    return;
  guint n_rows;
  const guint *rows = smap_mark_records (mark, &n_rows);
  SmapRecordSet *set = smap_record_set_new (smap_table_n_rows (session_records (self)));
  for (guint i = 0; i < n_rows; i++)
    smap_record_set_add (set, rows[i]);
  send (self, (Errand){ .step = g_strdup (step),
                        .mark = g_strdup (smap_mark_id (mark)),
                        .label = g_strdup (smap_mark_label (mark)),
                        .rows = set,
                        .mode = mode });
}

static SmapRecordSet *
combine (SmapRecordSet *before, SmapRecordSet *rows, SelectMode mode, guint n_rows)
{
  if (!before || mode == SELECT_REPLACE)
    return smap_record_set_ref (mode == SELECT_REMOVE ? NULL : rows);
  SmapRecordSet *after = smap_record_set_new (n_rows);
  for (guint row = 0; row < n_rows; row++)
    if (rows && smap_record_set_contains (rows, row) ? mode == SELECT_ADD
                                                     : smap_record_set_contains (before, row))
      smap_record_set_add (after, row);
  return after;
}

void
session_select (Session *self, SmapRecordSet *rows, SelectMode mode)
{
  SmapTable *records = session_records (self);
  if (!records)
    return;
  g_autoptr (ViewState) state = view_state_copy (self->now.view);
  /* Part of what an expression selects can only be taken away once that is spelt out. */
  g_autoptr (SmapRecordSet) before = mode == SELECT_REMOVE && state->select
                                         ? smap_record_set_ref (self->drawing.narrowed.selection)
                                     : state->picked && mode != SELECT_REPLACE
                                         ? picks_find (state->picked, records)
                                         : NULL;
  g_autoptr (SmapRecordSet) after = combine (before, rows, mode, smap_table_n_rows (records));
  if (mode != SELECT_ADD)
    view_state_set_text (&state->select, NULL);
  picks_unref (state->picked);
  state->picked = after && smap_record_set_size (after) > 0 ? picks_new (records, after) : NULL;
  session_set_view (self, state, NULL);
}

char *
session_name_selection (Session *self)
{
  const ViewState *state = self->now.view;
  if (!state->picked || state->select)
    return narrowing_describe_selection (state);
  gboolean is_mark = self->picked_label && picks_serial (state->picked) == self->picked_serial;
  return g_strdup (is_mark ? self->picked_label : "Picked by hand");
}

SmapDataset *
session_figure (Session *self)
{
  return self->drawing.figure;
}

const Narrowed *
session_narrowed (Session *self)
{
  return &self->drawing.narrowed;
}

const GPtrArray *
session_figure_warnings (Session *self)
{
  return self->drawing.warnings;
}
