/* What the step that this process is running has cost so far. Any thread may read it. */
#pragma once

#include <glib.h>

typedef struct {
  double seconds, processor_seconds;
  double megabytes; /* the most that the process held, in units of 2^20 bytes */
} Cost;

/* Counts from nothing again. */
void meter_start (void);

/* Returns the cost since the start. Until the next, the meter reads zero: waiting for another
 * process, and keeping results, are no part of a method's cost. */
Cost meter_stop (void);

Cost meter_read (void);

/* Times add up; the peak is the greater. */
Cost cost_add (Cost a, Cost b);
