/* What undo and redo go back to: a workflow's text with a view state. */
#pragma once

#include "engine/view-state.h"

typedef struct {
  char *text;
  ViewState *view;
} Moment;

void moment_clear (Moment *self);

typedef struct History History;

History *history_new (void);
void history_free (History *self);

/* Call it before @now changes. A change that goes on with the last one's @gesture adds no step. */
void history_record (History *self, const Moment *now, const char *gesture);

gboolean history_can_move (const History *self, gboolean back);

/* Exchanges @now for the moment before or after it. */
void history_move (History *self, gboolean back, Moment *now);
