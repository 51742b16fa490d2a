/* Antialiased drawing on an opaque image. Cairo turns every shape into a general polygon first,
 * which for tens of thousands of small marks takes several times as long as colouring their pixels.
 * All coordinates here are in pixels, and finite. */
#pragma once

#include "ink-private.h"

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

enum {
  SMAP_BAND_HEIGHT = 48,
  SMAP_LEAST_COVERAGE_WIDTH = 256,
};

/* How much of each pixel any one shape covers: begin, and then for each band of rows add its edges
 * or its segments, and finish. Bands keep the cells in the processor's cache. */
typedef struct {
  const SmapPixels *pixels;
  SmapPixelBox box; /* the band */
  int bottom;       /* of the shape */
  gsize stride;
  float *cells;                                        /* all 0 between bands */
  int first[SMAP_BAND_HEIGHT], last[SMAP_BAND_HEIGHT]; /* for each row, the cells in use */
} SmapCoverage;

typedef enum {
  SMAP_COVER_SEGMENTS,
  SMAP_COVER_EVEN_ODD,
  SMAP_COVER_NONZERO,
} SmapCoverRule;

/* For shapes no wider than the clip that @pixels has now, or than the least width. */
SmapCoverage smap_coverage_make (const SmapPixels *pixels);
void smap_coverage_clear (SmapCoverage *self);

/* FALSE if nothing within @margin of @bounds can be seen. */
gboolean smap_coverage_begin (SmapCoverage *self, SmapBox bounds, double margin);
void smap_coverage_add_edge (SmapCoverage *self, SmapPoint from, SmapPoint to);

/* With round ends. */
void smap_coverage_add_segment (SmapCoverage *self, SmapPoint from, SmapPoint to, double width);

/* Covers the four pixels from @x on by at least @shares. Row @y must be in the band. */
void smap_coverage_raise (SmapCoverage *self, int x, int y, SmapFourShares shares);

/* Colours the band, and returns whether there is another. */
gboolean smap_coverage_finish_band (SmapCoverage *self, SmapCoverRule rule, SmapColour colour);

/* For values that fit an int. The library's floor() is a call on processors without SSE4. */
static inline int
smap_floor (double value)
{
  int whole = (int) value;
  return whole - (value < whole);
}
