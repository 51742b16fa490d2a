/* Runs a plan's steps in order. */
#pragma once

#include "step-cache.h"
#include "viewer.h"

typedef struct {
  guint n_threads;
  GCancellable *cancellable;
  const char *folder; /* for the exporters; without one they are skipped */
  StepCache *cache;   /* may be NULL. Steps that have a scene, and exporters, are never kept. */
  /* Each may be NULL, and is called from any of the step's threads, one call at a time. A step
   * that fails is done with no @result. */
  void (*on_progress) (const PlanStep *step, double fraction, gpointer user_data);
  void (*on_warning) (const PlanStep *step, const char *message, gpointer user_data);
  void (*on_done) (const PlanStep *step, StepResult *result, gpointer user_data);
  gpointer user_data;
} RunOptions;

typedef struct {
  const PlanStep *step;
  char *text; /* a warning, or the name of a figure */
  double value;
} Remark;

typedef struct {
  SmapDataset *data;          /* the last step's */
  GArray *figures, *warnings; /* of Remark */
  double *seconds;            /* for each step; for one that was kept, what it took then */
  GPtrArray *viewers;
  Viewer *viewer; /* the one of those that draws the result again; NULL if it has no scene */
} Run;

/* The run borrows the plan. */
Run *run_plan (const Plan *plan, const RunOptions *options, GError **error);
void run_free (Run *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Run, run_free)

/* Such as "overlapping-pairs is at most 0". */
char *requirement_in_words (const Requirement *requirement);

/* Whether the run has a value for the figure that a <require> is about. */
gboolean run_measures (const Run *self, const Requirement *requirement);

/* Why the run does not meet a <require>, as new text; NULL if it does. */
char *run_shortfall (const Run *self, const Requirement *requirement);

/* One message for each <require> that the run did not meet. */
char **run_unmet_requirements (const Run *self, const Workflow *workflow);
