#pragma once

#include "../base/geometry.h"

/**
 * smap_text_measure:
 * @text: plain text, never markup; "\n" starts a new line
 * @font: (nullable): a family and style, such as "Lato Bold Italic"; NULL for "Lato"
 * @size: the em, in any unit
 *
 * Returns: the box that the painter fills with this text, in that unit. It grows in exact
 *   proportion to @size.
 */
SmapSize smap_text_measure (const char *text, const char *font, double size);
