#pragma once

#include "history.h"
#include "mailbox.h"
#include "session.h"

/* A run with all that it borrows. Threads share it, but only one uses its viewer at a time: first
 * the one that runs it, then the one that draws. */
typedef struct {
  Workflow *workflow;
  Plan *plan;
  Run *run;
} Outcome;

Outcome *outcome_ref (Outcome *self);
void outcome_unref (Outcome *self);

/* One drawing of an outcome: what was asked for, and what came of it. */
typedef struct {
  ViewState *view;
  SmapSize page;
  SmapDataset *figure;
  Narrowed narrowed;
  GPtrArray *warnings;
} Drawing;

typedef struct {
  GError *error;
  char *step;
} Failure;

void failure_clear (Failure *self);

struct _Session {
  GObject parent;
  Registry *registry;
  StepCache **cache; /* counted, since forks share it */

  char *path;
  Moment now;
  Workflow *workflow; /* of the text */
  History *history;
  char *saved;    /* the signature of the text and view that were saved */
  SmapSize page;  /* 0 until there is a canvas */
  guint revision; /* of the view and page */

  Mailbox *mailbox;
  GThreadPool *runs, *drawings; /* of one thread each */
  GCancellable *running;        /* the latest run's, while it lasts */
  GCancellable *closing;
  char *running_step;
  double fraction;
  GHashTable *results; /* step id -> StepResult */
  Failure run_failure, drawing_failure;

  Outcome *outcome;
  Drawing drawing;
  char *picked_label; /* of the mark whose records are the picks of that serial */
  guint picked_serial;
  guint drawn_revision;
  guint n_errands; /* drawings and selections that are under way */
};

/* running.c */
void session_do_run (gpointer data, gpointer unused);

/* drawing.c */
void session_do_errand (gpointer data, gpointer unused);
void session_redraw_if_stale (Session *self);
void drawing_prepare (Drawing *self, Session *session);
gboolean drawing_make (Drawing *self, Outcome *outcome, GCancellable *cancellable,
                       Failure *failure);
void drawing_clear (Drawing *self);

/* Takes over @drawing. The caller emits "figure-changed". */
void session_take_drawing (Session *self, Drawing *drawing);
