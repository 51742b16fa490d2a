/* One layout of a small table, drawn as the window would for any view state, but without one. */
#pragma once

#include "engine/runner.h"

typedef struct {
  Workflow *workflow;
  Plan *plan;
  Run *run;
  ViewState *state; /* change it, and call sketch_draw() */
  Pane *pane;       /* the layout's part of that state */
  SmapDataset *figure;
  SmapScene *scene;
} Sketch;

/* @table is CSV. @command is the layout and its parameters, as for trial_run(). The page is 1000 by
 * 800, and is drawn once. */
Sketch sketch_open (const char *table, const char *command);
void sketch_close (Sketch *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Sketch, sketch_close)

void sketch_draw (Sketch *self);

/* The first gives NULL where there is no such mark, and the second fails the test. */
SmapMark *sketch_look_for (const Sketch *self, const char *id);
SmapMark *sketch_mark (const Sketch *self, const char *id);

/* A new array of the scene's marks that have @role. */
GPtrArray *sketch_marks (const Sketch *self, const char *role);

/* As new text: the words of those marks, with spaces between. */
char *sketch_words (const Sketch *self, const char *role);
