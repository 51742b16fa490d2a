/* Gathers a run's figures: those of the study's metrics, against the reference, and those that the
 * workflow's own steps report. */
#pragma once

#include "yardstick.h"

typedef struct Scoring Scoring;

/* The scores go to the bench's outcome. */
Scoring *scoring_new (const Bench *bench);
void scoring_free (Scoring *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Scoring, scoring_free)

/* Call it for every step, in order. */
void scoring_note_step (Scoring *self, const PlanStep *step, const StepResult *result);

/* @data is the run's result. */
gboolean scoring_finish (Scoring *self, SmapDataset *data, GError **error);

/* The column of known classes that the finished scoring used, or NULL. */
const char *scoring_classes (const Scoring *self);
