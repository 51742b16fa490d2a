/* The mapping of colour (section 4.3.2), and its legend. */
#pragma once

#include "common/chart/chart.h"
#include "slices.h"

typedef struct Colours Colours;

/* The job keeps it, and works it out again when the filter changes. */
const Colours *colours_get (Hierarchy *tree, SmapJob *job);
SmapColour colours_of_slice (const Colours *self, const Fan *fan, guint index);
void colours_add_legend (const Colours *self, Chart *chart);
