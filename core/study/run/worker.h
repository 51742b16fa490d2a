/* One run of a study, in a process of its own. */
#pragma once

#include "batch.h"

/* Runs and scores the task, unless another process has, and writes its outcome. A run that fails
 * is an outcome too: this fails only if that cannot be written. */
gboolean worker_run (const Batch *batch, const Task *task, GError **error);
