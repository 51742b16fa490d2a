/* The ways to get tasks done. Each returns once all have an outcome, or on cancelling. */
#pragma once

#include "tally.h"

/* Does tasks @begin up to @end of the batch that is stored at @path, each in a worker process,
 * @n_jobs at a time. The workers end with this process. */
gboolean local_execute (const Batch *batch, const char *path, guint begin, guint end, guint n_jobs,
                        Tally *tally, GError **error);

/* Submits @tasks as job arrays, whose every element calls local_execute() for one. Jobs that an
 * earlier call left in the queue are waited for first; cancelling leaves them there. @n_jobs is 0
 * for no limit. */
gboolean slurm_execute (const Batch *batch, const GPtrArray *tasks, guint n_jobs,
                        char **sbatch_options, Tally *tally, GError **error);

/* For g_spawn: undoes the blocking of signals, which a program inherits. */
void unblock_signals (gpointer unused);

/* The last lines of a log, as valid text. None if it cannot be read. */
char **log_tail (const char *path);
