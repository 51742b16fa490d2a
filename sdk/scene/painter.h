#pragma once

#include <cairo.h>

#include "../data/dataset.h"

/* One painter draws every figure. A figure is all of a dataset's scenes, each on its part of one
 * white page. */

SmapSize smap_figure_size (SmapDataset *data);

/* Paints in page units. */
void smap_figure_paint (SmapDataset *data, cairo_t *cairo);

/**
 * smap_figure_to_svg:
 *
 * Cairo's own SVG turns text into outlines. In this one it stays text, to be searched and edited.
 *
 * Returns: (transfer full):
 */
GString *smap_figure_to_svg (SmapDataset *data);
