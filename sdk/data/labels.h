#pragma once

#include "../base/geometry.h"
#include "../base/shared.h"

/* The box that each item's label needs, centred on its position and in the same units. */
SMAP_DECLARE_SHARED (SmapLabels, smap_labels)

/**
 * smap_labels_new:
 * @font: as for smap_text_measure()
 * @font_sizes: (array length=length): the size at which each label fits its box
 * @boxes: (array length=length):
 */
SmapLabels *smap_labels_new (const char *font, const double *font_sizes, const SmapSize *boxes,
                             guint length);

guint smap_labels_length (SmapLabels *self);
const char *smap_labels_font (SmapLabels *self);
double smap_labels_font_size (SmapLabels *self, guint item);

/**
 * smap_labels_boxes:
 *
 * Returns: (array) (transfer none): one for each item
 */
const SmapSize *smap_labels_boxes (SmapLabels *self);
