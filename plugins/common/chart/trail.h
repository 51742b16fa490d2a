/* The furniture of a chart that shows a hierarchy. */
#pragma once

#include "chart.h"
#include "common/hierarchy/tally.h"

/* The breadcrumbs down to @focus, with its share of the whole. */
void chart_add_trail (Chart *self, const Tally *tally, guint focus);

/* What is added up: the size column's name, or "records". */
const char *size_name (const Hierarchy *tree);
