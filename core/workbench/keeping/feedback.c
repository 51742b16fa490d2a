#include "feedback.h"

#define FOR_HISTORY 0.5
#define FOR_USES 0.3
#define FOR_RECENCY 0.2

#define FIRST_PERIOD 86400.0

/* Otherwise two uses in a row would make a bookmark seem long forgotten a minute later. */
#define SHORTEST_PERIOD 3600.0

Feedback
feedback_new (double now)
{
  return (Feedback){ .made = now, .used = now, .period = FIRST_PERIOD };
}

double
feedback_weight (const Feedback *self, double all_uses, double now)
{
  double share = all_uses > 0 ? self->uses / all_uses : 0;
  double recency = 1 / (MAX (now - self->used, 0) / MAX (self->period, SHORTEST_PERIOD) + 1);
  return FOR_HISTORY * self->earlier + FOR_USES * share + FOR_RECENCY * recency;
}

void
feedback_note_use (Feedback *self, double now)
{
  /* The period is the time between two uses, and its making was none. */
  if (self->is_used)
    self->period = MAX (now - self->used, SHORTEST_PERIOD);
  self->is_used = TRUE;
  self->used = now;
  self->uses++;
}

void
feedback_end_iteration (Feedback *self, double all_uses, double end)
{
  /* One that was made afterwards had no part in it. */
  if (self->is_used || self->used <= end)
    self->earlier = feedback_weight (self, all_uses, end);
  self->uses = 0;
}
