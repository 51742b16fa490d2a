/* Where time and amounts lie on the page, and the two axes that say so. */
#pragma once

#include "common/chart/chart.h"
#include "stripes.h"

typedef struct {
  SmapBox dated, undated; /* the graph, and the column beside it; either may have no width */
  double scale;           /* the area that stands for an amount of 1 */
  double step_width;
} Plot;

/* Takes the axes' room from the chart, finishes it, and draws them for what the camera sees. */
Plot plot_begin (Chart *chart, const Stack *stack);

/* What the height of the graph is an amount of: "year", "month" or "day". */
const char *rate_name (const Stack *stack);
