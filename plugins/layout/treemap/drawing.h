/* Turns an outline into marks. */
#pragma once

#include "labels.h"
#include "paint.h"

typedef struct {
  const Policy *policy;
  Paint *paint;
  Labeller labeller;
  gboolean is_squarified;
} Drawing;

/* Tiles @frame with @outline and draws it. Where the camera has come near, leaves unfold further.
 * The top tile's mark gets @id and @parent_id. */
void draw_treemap (const Drawing *self, Outline *outline, SmapBox frame, const char *id,
                   const char *parent_id);

/* As new text: "120 more". */
char *bundle_label (guint n_members);
