/* Draws a figure for a view state: runs its layouts and overlays, and coordinates them. They share
 * one filter, selection and search, and the focus of each narrows all the others. One thread at a
 * time may use a viewer. */
#pragma once

#include "narrowing.h"
#include "plan.h"

typedef struct Viewer Viewer;

/* For the figure that @first begins, on the dataset @base that reaches it. The plan is borrowed. */
Viewer *viewer_new (const Plan *plan, const PlanStep *first, SmapDataset *base, guint n_threads);
void viewer_free (Viewer *self);

/* Of PlanStep: the figure's layouts and overlays, in order. Any thread may read it. */
const GPtrArray *viewer_steps (const Viewer *self);

/* The figure for a state. Views that it does not change are not laid out again. Warnings are added
 * to @warnings as new text, and @culprit is set to a step that fails; both may be NULL. The layouts
 * get the note "live": the reader can zoom in for what they leave out. */
SmapDataset *viewer_draw (Viewer *self, const ViewState *state, SmapSize page,
                          GCancellable *cancellable, GPtrArray *warnings, const PlanStep **culprit,
                          GError **error);

/* For the last state. Here `shown` is narrowed by every view's focus too. Borrowed. */
const Narrowed *viewer_narrowed (const Viewer *self);

/* See smap_layout_locate(). */
SmapRecordSet *viewer_locate (Viewer *self, const char *step, const char *mark, GError **error);

/* The parts of viewer_draw(), for the runner, which has metrics and exporters between the steps. */
gboolean viewer_set_state (Viewer *self, const ViewState *state, SmapSize page,
                           GCancellable *cancellable, GError **error);
SmapJob *viewer_make_job (Viewer *self, const PlanStep *step, SmapDataset *data,
                          GCancellable *cancellable, const char *folder);
SmapDataset *viewer_run_step (Viewer *self, const PlanStep *step, SmapDataset *data, SmapJob *job,
                              GError **error);

/* @data without the scenes of hidden views. */
SmapDataset *viewer_visible (const Viewer *self, SmapDataset *data);
