/* The colours of a treemap's tiles. */
#pragma once

#include "common/chart/chart.h"
#include "common/thematic/scale.h"
#include "outline.h"

typedef enum {
  PALETTE_SEQUENTIAL,
  PALETTE_DIVERGING,
  PALETTE_BLUES,
  PALETTE_GREENS,
  PALETTE_ORANGES,
  PALETTE_GREYS,
} Ramp;

typedef struct {
  const Policy *policy;
  Ramp ramp;
  ScaleKind spacing;
  SmapColour background;
  gboolean is_searching; /* or counting matches: the leaves are then coloured afterwards */
  gboolean is_selecting;
  Scale scale;
  guint last_group;       /* whose records were last given their branch's colour, */
  SmapColour last_colour; /* which is dear to mix for each */
} Paint;

/* Fits the scale to the leaves of @outline, and adds its legend. */
void paint_add_legend (Paint *self, const Outline *outline, Chart *chart);

SmapColour paint_leaf (Paint *self, const Subject *subject);
SmapColour paint_group (const Paint *self, const Entry *entry);
