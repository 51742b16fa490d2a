/* Antialiased drawing on an opaque image. Cairo turns every shape into a general polygon first,
 * which for tens of thousands of small marks takes ten times as long as colouring their pixels. All
 * coordinates here are in pixels, and finite. */
#pragma once

#include "smap.h"

typedef struct {
  int left, top, right, bottom;
} SmapPixelBox;

typedef struct {
  guint32 *data;
  gsize stride; /* in pixels */
  SmapPixelBox clip;
} SmapPixels;

/* The pixels of the clip that @box touches once it is wider by @margin. FALSE if there are none. */
gboolean smap_pixels_touched (const SmapPixels *self, SmapBox box, double margin,
                              SmapPixelBox *touched);

/* Colours @outer, but for @inner, which lies within it or is empty. */
void smap_pixels_box (const SmapPixels *self, SmapBox outer, SmapBox inner, SmapColour colour);

/* With a @width it colours the rim, and with 0 the inside. */
void smap_pixels_disc (const SmapPixels *self, SmapPoint centre, double radius, double width,
                       SmapColour colour);

/* A line with square ends, for widths at which round ones would look no different. */
void smap_pixels_thin_line (const SmapPixels *self, SmapPoint from, SmapPoint to, double width,
                            SmapColour colour);

/* How much of each pixel any one shape covers: begin, add its edges or its segments, and finish. */
typedef struct {
  const SmapPixels *pixels;
  SmapPixelBox box;
  gsize stride, capacity;
  float *cells;      /* all 0 between shapes */
  int *first, *last; /* for each row, the cells in use */
} SmapCoverage;

typedef enum {
  SMAP_COVER_SEGMENTS,
  SMAP_COVER_EVEN_ODD,
  SMAP_COVER_NONZERO,
} SmapCoverRule;

/* For shapes within the clip that @pixels has now. */
SmapCoverage smap_coverage_make (const SmapPixels *pixels);
void smap_coverage_clear (SmapCoverage *self);

/* FALSE if nothing within @margin of @bounds can be seen. */
gboolean smap_coverage_begin (SmapCoverage *self, SmapBox bounds, double margin);
void smap_coverage_add_edge (SmapCoverage *self, SmapPoint from, SmapPoint to);

/* With round ends. */
void smap_coverage_add_segment (SmapCoverage *self, SmapPoint from, SmapPoint to, double width);
void smap_coverage_finish (SmapCoverage *self, SmapCoverRule rule, SmapColour colour);

typedef struct {
  guint32 red_blue, green, pixel;
  float opacity; /* of 256 */
} SmapInk;

static inline SmapInk
smap_ink (SmapColour colour)
{
  guint32 rgb = colour >> 8;
  return (SmapInk){ rgb & 0xff00ff, rgb & 0xff00, rgb | 0xff000000,
                    (float) (colour & 0xff) * 256 / 255 };
}

/* @share is from 0 to 1. */
static inline void
smap_ink_pixel (const SmapInk *ink, guint32 *pixel, float share)
{
  guint32 mine = (int) (ink->opacity * share + 0.5F), theirs = 256 - mine;
  guint32 red_blue = (*pixel & 0xff00ff) * theirs + ink->red_blue * mine + 0x800080,
          green = (*pixel & 0xff00) * theirs + ink->green * mine + 0x8000;
  *pixel = 0xff000000 | ((red_blue & 0xff00ff00) | (green & 0xff0000)) >> 8;
}

void smap_ink_span (const SmapInk *ink, guint32 *pixels, int length, float share);

/* For values that fit an int. The library's floor() is a call on processors without SSE4. */
static inline int
smap_floor (double value)
{
  int whole = (int) value;
  return whole - (value < whole);
}
