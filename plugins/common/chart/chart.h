/* A chart's page. Each piece takes a strip off the top or the bottom, and the figure has the rest:
 *
 *     Title   records, source, filter, selection
 *     All › breadcrumbs                          ▮▮▯▯▯ share in view
 *                        the frame
 *     legend
 *     footnote
 *
 * Call chart_begin(), add the pieces in the order in which they are declared here, and draw within
 * the box that chart_finish() returns. */
#pragma once

#include "common/atlas/page.h"
#include "lettering.h"

typedef struct {
  SmapScene *scene;
  double unit;   /* the size of ordinary text: 11 pixels or more */
  SmapBox frame; /* what is left */
} Chart;

typedef struct {
  const char *label;
  const char *target; /* the id of the mark that a click zooms to */
} ChartCrumb;

typedef struct {
  double place; /* along the ramp, from 0 to 1 */
  const char *label;
} ChartTick;

typedef struct {
  SmapColour colour;
  const char *label;
} ChartSwatch;

/* Draws the title and the subtitle. */
Chart chart_begin (SmapScene *scene, SmapDataset *data, SmapView *view);

/* The path from the root to the focus, which is the last. To its right, unless @whole is 0, a bar
 * and words tell how much @shown is of @whole. */
void chart_add_breadcrumbs (Chart *self, const ChartCrumb *crumbs, guint n_crumbs, double shown,
                            double whole);

/* Small print, such as what is counted but not drawn. NULL and "" add nothing. */
void chart_add_footnote (Chart *self, const char *text);

/* A legend for amounts: @colours side by side in equal widths. @missing, unless 0, is the colour
 * of marks without a value. */
void chart_add_ramp (Chart *self, const char *heading, const SmapColour *colours, guint n_colours,
                     const ChartTick *ticks, guint n_ticks, SmapColour missing);

/* A legend for categories, the most important first: those that find no room are counted. */
void chart_add_categories (Chart *self, const char *heading, const ChartSwatch *swatches,
                           guint n_swatches);

/* Sets the scene's frame to what is left, and returns it. */
SmapBox chart_finish (Chart *self);

/* What the camera shows of the frame, in the scene's coordinates. */
SmapBox chart_seen_part (SmapScene *scene);

/* Words in the middle of the frame, for a figure with nothing to draw. */
void chart_add_notice (Chart *self, const char *text);

/* One line of furniture, from @point rightwards and at most @width wide. */
SmapMark *chart_add_text (const Chart *self, const char *role, SmapPoint point, const char *text,
                          double width, SmapStyle style);
void chart_add_patch (const Chart *self, const char *role, SmapBox box, SmapColour fill);
