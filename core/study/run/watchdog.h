/* Ends a worker whose run passes a limit. Steps that another run computed count as they did then,
 * and waiting for them does not, so it makes no difference which variant came first. */
#pragma once

#include "outcome.h"

typedef struct Watchdog Watchdog;

/* Both are borrowed. At a limit it writes the task's failure and exits the process. */
Watchdog *watchdog_start (const Batch *batch, const Task *task);
void watchdog_stop (Watchdog *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Watchdog, watchdog_stop)

/* Says what is running, as "step 'reduce' (tsne)". It also goes to standard error behind
 * WATCHDOG_MARKER, so that the log tells where a crash happened. */
void watchdog_enter (Watchdog *self, const char *place);
#define WATCHDOG_MARKER "smap: running "

/* Counts a step that has ended, and starts the meter for the next. */
void watchdog_charge (Watchdog *self, Cost cost);
