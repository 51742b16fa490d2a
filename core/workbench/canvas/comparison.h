/* The live figure and, once a run is pinned, that run beside it and their metrics below. The two
 * share their filter, selection and search; each has its own focus and camera. */
#pragma once

#include "canvas.h"

G_DECLARE_FINAL_TYPE (Comparison, comparison, WORKBENCH, COMPARISON, GtkBox)

GtkWidget *comparison_new (Canvas *live);

/* Pins the live session as it is now, or drops the pinned one. */
void comparison_set_pinned (Comparison *self, gboolean pinned);

/* NULL while nothing is pinned. Its widget name is "pinned-canvas". */
Canvas *comparison_pinned_canvas (Comparison *self);
