/* A table of answers, gathered by task, measure, condition and participant. */
#pragma once

#include "intervals.h"

#include <smap.h>

typedef enum {
  MEASURE_ACCURACY,
  MEASURE_SECONDS, /* skewed, so averaged as logarithms: the mean is geometric */
  MEASURE_ERROR,
  MEASURE_RATING,
} Measure;

extern const char *const measure_names[];

typedef struct {
  const char *task; /* for a rating, its column */
  Measure measure;
  double *means;    /* by condition, then by participant */
  guint *n_answers; /* by condition */
} Series;

typedef struct {
  guint first_row, n_answers, n_correct;
  guint first_condition;
} Participant;

typedef struct {
  SmapTable *records;
  GPtrArray *conditions, *tasks; /* their names, as they first appear */
  GArray *participants, *series;
  guint n_simulated, n_incomplete, n_interrupted;
  double confidence;
} Scores;

Scores *scores_new (SmapTable *records, double confidence, SmapJob *job, GError **error);
void scores_free (Scores *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Scores, scores_free)

/* One participant's mean, or NaN. */
double scores_value (const Scores *self, const Series *series, guint condition, guint participant);

Interval scores_summary (const Scores *self, const Series *series, guint condition);

/* @condition less @baseline; for seconds, over it. */
Interval scores_difference (const Scores *self, const Series *series, guint condition,
                            guint baseline, gboolean *is_paired);
