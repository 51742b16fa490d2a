/* The furniture of a chart that shows a hierarchy. */
#pragma once

#include "chart.h"
#include "common/hierarchy/tally.h"

/* The breadcrumbs down to @focus, with its share of the whole. */
void chart_add_trail (Chart *self, const Tally *tally, guint focus);

/* The same on to a @part of @focus that is no node, and has that @size. */
void chart_add_trail_beyond (Chart *self, const Tally *tally, guint focus, const char *part,
                             double size);

/* What is added up: the size column's name, or "records", of which a tree counts only its "leaves".
 */
const char *size_name (const Hierarchy *tree);
