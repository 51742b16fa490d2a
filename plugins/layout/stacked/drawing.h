/* The marks of a stacked graph. */
#pragma once

#include "axes.h"

/* Names the hues, where a hue stands for a group of stripes. */
void stack_add_legend (const Stack *stack, Chart *chart);

void stack_draw (const Stack *stack, const Chart *chart, Plot plot);
