/* The command line of `smap compare`. */
#pragma once

#include "study/execute/campaign.h"

typedef struct {
  char *output, *jobs, *threads, *executor, *time_limit, *memory_limit;
  char *partition, *time, *memory, **sbatch;
  char *worker, *supervised; /* a task's number, in the processes that a study starts */
  gboolean lists, logs_progress;
} CompareOptions;

void compare_options_clear (CompareOptions *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (CompareOptions, compare_options_clear)

/* Returns the words that are no options: the study and its inputs. */
char **compare_options_read (CompareOptions *self, Request *request, char **arguments,
                             GError **error);

char **compare_options_for_sbatch (const CompareOptions *self, GError **error);

/* @execution must have its `sbatch_options` already. */
gboolean compare_options_fill_execution (const CompareOptions *self, Execution *execution,
                                         GError **error);
gboolean compare_options_fill_batch (Batch *batch, const CompareOptions *options, char **rest,
                                     GError **error);
