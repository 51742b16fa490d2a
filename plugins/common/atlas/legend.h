/* Writes a legend from the top of its panel downwards. */
#pragma once

#include "page.h"

typedef struct {
  SmapScene *scene;
  const char *role;
  Page page;
  double y; /* where the next entry starts */
} Legend;

/* Removes the layout's legend, and starts below those of earlier overlays. */
Legend legend_begin (SmapScene *scene, const char *role);

/* Both wrap to the panel's width. */
void legend_add_heading (Legend *self, const char *text);
void legend_add_note (Legend *self, const char *text);

/* A patch of colour, with @text beside it and, if not NULL, @detail in small type below that. The
 * entry is as high as @scale lines of ordinary text. */
void legend_add_swatch (Legend *self, SmapColour colour, const char *text, const char *detail,
                        double scale);

/* The style of a shape in the legend; and the text beside one, which moves on by @height. */
SmapStyle legend_style (const Legend *self, SmapColour fill);
void legend_add_beside (Legend *self, double indent, double height, const char *text);
