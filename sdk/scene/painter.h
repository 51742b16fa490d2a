#pragma once

#include <cairo.h>

#include "../data/dataset.h"

/* One painter draws every picture. A picture is all of a dataset's scenes, each on its part of one
 * white page. */

SmapSize smap_picture_size (SmapDataset *data);

/* Paints in page units. */
void smap_picture_paint (SmapDataset *data, cairo_t *cairo);

/**
 * smap_picture_to_svg:
 *
 * Cairo's own SVG turns text into outlines. In this one it stays text, to be searched and edited.
 *
 * Returns: (transfer full):
 */
GString *smap_picture_to_svg (SmapDataset *data);
