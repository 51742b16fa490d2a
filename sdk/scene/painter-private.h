#pragma once

#include "mark-private.h"
#include "text-private.h"

/* Text that is ready to draw: move to @point, turn by the style's angle, scale by @scale, and put
 * the layout's top left corner at @corner. */
typedef struct {
  PangoLayout *layout;
  SmapPoint point, corner;
  double scale;
} SmapPlacedText;

/* What the painter draws on. It is given page units only. `finish_shape` fills and strokes the
 * outline that the calls before it traced. */
typedef struct {
  void (*begin_clip) (gpointer device, SmapBox box);
  void (*end_clip) (gpointer device);
  void (*line) (gpointer device, const SmapPoint *points, guint n_points, gboolean closed);
  void (*wedge) (gpointer device, SmapWedge wedge);
  void (*finish_shape) (gpointer device, const SmapMark *mark);
  void (*text) (gpointer device, const SmapMark *mark, const SmapPlacedText *text);
} SmapDevice;

void smap_figure_draw (SmapDataset *data, const SmapDevice *calls, gpointer device);
