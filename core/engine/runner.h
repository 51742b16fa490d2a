/* Runs a plan's steps in order. */
#pragma once

#include "plan.h"

typedef struct {
  guint n_threads;
  GCancellable *cancellable;
  const char *folder; /* for the exporters */
  /* Called from any of the step's threads, one call at a time. */
  void (*on_progress) (const PlanStep *step, double fraction);
  void (*on_warning) (const PlanStep *step, const char *message);
} RunOptions;

typedef struct {
  const PlanStep *step;
  char *text; /* a warning, or the name of a figure */
  double value;
} Remark;

typedef struct {
  SmapDataset *data;          /* the last step's */
  GArray *figures, *warnings; /* of Remark */
  double *seconds;            /* for each step */
} Run;

Run *run_plan (const Plan *plan, const RunOptions *options, GError **error);
void run_free (Run *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Run, run_free)

/* One message for each <require> that the run did not meet. */
char **run_unmet_requirements (const Run *self, const Workflow *workflow);
