/* A pie whose focus slices have a greater radius, with their names in a list beside it. */
#pragma once

#include "common/chart/chart.h"
#include "common/hierarchy/tally.h"

/* The slices are the root's children. The focus is the @count largest, and any that were clicked.
 */
void pie_draw (const Chart *chart, const Tally *tally, SmapView *view, guint count);
