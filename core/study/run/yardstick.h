/* Puts the study's reference in place of what a variant made for itself. */
#pragma once

#include "engine/step-cache.h"
#include "watchdog.h"

/* One run's means of measuring. All is borrowed. */
typedef struct {
  const Plan *plan;
  const Reference *reference;
  StepCache *cache;
  Watchdog *watchdog;
  Outcome *outcome;
  guint n_threads;
} Bench;

/* Runs a plugin that is no step of the workflow. A default one that cannot work on this data gives
 * a warning, and NULL with no error. With an @input, the digest of @data, the result is shared
 * between runs. */
StepResult *bench_run (const Bench *self, const Instrument *instrument, SmapDataset *data,
                       guint64 seed, const char *input, GError **error);

/* The positions and clusters of @own, with the reference's features, network and label boxes. */
SmapDataset *yardstick_apply (const Bench *bench, SmapDataset *own, GError **error);
