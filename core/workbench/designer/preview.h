/* Runs the step's own layout on a draft and paints it, off the main thread. So the preview is what
 * the saved file will give. */
#pragma once

#include "draft.h"

#include <gtk/gtk.h>

typedef struct {
  GtkWidget *widget;
  Draft *draft;
  cairo_surface_t *bitmap; /* of the draft's scene, or NULL */
  SmapSize page;           /* that it was drawn for */
  char *signature;         /* of the last that was started */
  gboolean is_running;
} Preview;

/* Draws at the widget's size, unless nothing has changed. During a drawing it waits for that. The
 * draft then gets its scene or failure, and says "previewed". */
void preview_update (Preview *self);
void preview_clear (Preview *self);
