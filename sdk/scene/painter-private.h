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

SmapPlacedText smap_text_place (const SmapMark *mark, SmapPoint point, double scale);

/* The top left corner of text of that size in Pango's units, from its point. */
SmapPoint smap_text_corner (SmapAlign align, int width, int height);

/* What the painter draws on. It is given page units only. `finish_shape` fills and strokes the
 * outline that the calls before it traced. */
typedef struct {
  void (*begin_clip) (gpointer device, SmapBox box);
  void (*end_clip) (gpointer device);
  void (*line) (gpointer device, const SmapPoint *points, guint n_points, gboolean closed);
  void (*wedge) (gpointer device, SmapWedge wedge);
  void (*finish_shape) (gpointer device, const SmapMark *mark);
  void (*text) (gpointer device, const SmapMark *mark, SmapPoint point, double scale);
} SmapDevice;

void smap_picture_draw (SmapDataset *data, const SmapDevice *calls, gpointer device);

/* Paints the scenes straight into the pixels of @cairo. FALSE, with nothing done, unless those are
 * an image's, under an even scale and a rectangular clip. */
gboolean smap_picture_draw_on_pixels (SmapDataset *data, cairo_t *cairo);
