/* How much a bookmark matters, by the funding navigator's equations 1 to 3 (section 3.2.4):
 *
 *   k = N / Ns                     its share of the uses of all bookmarks in this iteration
 *   d = 1 / (time / h + 1)         its recency, for the time since its last use and its period h
 *   w = 0.5 w' + 0.3 k + 0.2 d     where w' is its weight in the iteration before
 *
 * The paper leaves open the three constants, the first period and what an iteration is. Here one
 * lasts a day from the use that begins it, so days without any use cost no bookmark its place.
 * Times are in seconds. */
#pragma once

#include <glib.h>

#define ITERATION_LENGTH 86400.0

typedef struct {
  double earlier; /* w' */
  double uses;    /* N */
  double made;
  double used;      /* when it was last, or else was made */
  double period;    /* h */
  gboolean is_used; /* ever */
} Feedback;

Feedback feedback_new (double now);
double feedback_weight (const Feedback *self, double all_uses, double now);
void feedback_note_use (Feedback *self, double now);
void feedback_end_iteration (Feedback *self, double all_uses, double end);
