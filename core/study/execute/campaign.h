/* A study from its file to its finished runs. */
#pragma once

#include "engine/lock.h"
#include "study/store/packed.h"
#include "tally.h"

/* The stored batch that lists every run of a folder's study. */
#define ALL_TASKS "all"

typedef struct {
  Batch *batch; /* a task for each seed and variant: all variants of the first seed, and so on */
  Study *study;
  GPtrArray *variants;
  Reference *reference;
  GPtrArray *warnings; /* about the study's file */
  Lock lock;
} Campaign;

/* Takes over the batch, whose request it reads, and checks all that can be checked beforehand. */
Campaign *campaign_new (Batch *batch, Registry *registry, GError **error);
void campaign_free (Campaign *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Campaign, campaign_free)

const Task *campaign_task (const Campaign *self, guint variant, guint seed);

typedef struct {
  gboolean uses_slurm;
  guint n_jobs; /* 0 for the executor's default */
  char **sbatch_options;
} Execution;

/* Does, in the folder @path, the runs that have no result there. Cancelling is no failure. */
gboolean campaign_run (Campaign *self, const char *path, Execution execution, Listener listener,
                       GError **error);
