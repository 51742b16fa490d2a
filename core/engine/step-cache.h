/* Keeps the results of steps, so that a run repeats only what lies downstream of a change. */
#pragma once

#include "plan.h"

typedef struct {
  char *name;
  double value;
} Measurement;

/* What one step made and said. It does not change once it is kept. */
typedef struct {
  char *key; /* a digest of all that it depends on; of the seed too, only if the step used that */
  SmapDataset *data;
  GArray *figures;     /* of Measurement */
  GPtrArray *warnings; /* of text */
  double seconds;
  gboolean used_seed;
} StepResult;

StepResult *step_result_new (void);
StepResult *step_result_ref (StepResult *self);
void step_result_unref (StepResult *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (StepResult, step_result_unref)

typedef struct StepCache StepCache;
struct StepCache {
  /* New text that changes when the file or folder does. NULL for a pipe, which is never kept. */
  char *(*stamp) (StepCache *self, const char *path);
  /* A new reference to the result that has either key, or NULL. */
  StepResult *(*find) (StepCache *self, const PlanStep *step, const char *key,
                       const char *seeded_key);
  void (*keep) (StepCache *self, const PlanStep *step, StepResult *result);
  void (*free) (StepCache *self);
};

/* Holds the @most results that were used last. Any thread may use it. */
StepCache *step_cache_new_in_memory (guint most);

/* The key of @step on the result whose key is @input (NULL for a loader), whatever the seed. NULL
 * if it reads a pipe. */
char *step_key (StepCache *cache, const Plan *plan, const PlanStep *step, const char *input);
char *step_key_with_seed (const char *key, guint64 seed);
