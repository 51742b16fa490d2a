/* The words on a treemap's tiles. Boxes are in the scene's units, which the camera magnifies by
 * @zoom; text sizes are in pixels on the page. */
#pragma once

#include "tiles.h"

/* Remembers the widths of letters, as a treemap has too many labels to measure each in time. */
typedef struct Typesetter Typesetter;

/* The job owns it. */
Typesetter *typesetter_get (SmapJob *job);

typedef struct {
  Typesetter *typesetter;
  SmapScene *scene;
  double zoom;
} Labeller;

/* Each adds the label and value of @mark, as far as they fit in @box. */
void label_header (const Labeller *self, SmapMark *mark, SmapBox box, double size,
                   gboolean is_bold);
void label_leaf (const Labeller *self, SmapMark *mark, SmapBox box, double size);
