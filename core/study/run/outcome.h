/* How one run ended and what was measured. Its file is written last, so a run that has one is over.
 */
#pragma once

#include "batch.h"
#include "study/design/reference.h"
#include "study/store/meter.h"

typedef enum {
  ENDED_DONE,
  ENDED_UNMET, /* it has its result and its scores, but breaks a <require> */
  ENDED_FAILED,
} Ending;

/* By Ending. */
extern const char *const ending_names[];

typedef struct {
  char *name, *help;
  char *basis; /* two values compare only if this is the same */
  double value;
  SmapBetter better;
  gboolean is_seeded; /* otherwise every seed gives this value */
} Score;

typedef struct {
  char *id, *plugin;
  Cost cost; /* when it was computed, by whichever run */
} StepCost;

typedef struct {
  Ending ending;
  char *reason; /* NULL if it is done */
  GArray *scores;
  GArray *steps; /* of StepCost: those that make the map, not those that measure or export it */
  GPtrArray *warnings;   /* of text */
  GPtrArray *references; /* in words, what it was scored against */
  char *digests[N_SAMENESSES];
  int kind; /* of its items; negative if it has none */
  guint n_records, n_items;
} Outcome;

Outcome *outcome_new (void);
void outcome_free (Outcome *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Outcome, outcome_free)

gboolean outcome_write (const Outcome *self, const Batch *batch, const Task *task, GError **error);
gboolean outcome_write_failure (const char *reason, const Batch *batch, const Task *task,
                                GError **error);

/* NULL if the task has not ended, ended with other inputs or settings, or has lost its result. */
Outcome *outcome_read (const Batch *batch, const Task *task);
void outcome_forget (const Batch *batch, const Task *task);

/* @self may be NULL. */
gboolean outcome_has_result (const Outcome *self);

const Score *outcome_score (const Outcome *self, const char *name);
Cost outcome_cost (const Outcome *self);
