#pragma once

#include "smap.h"

#include <pango/pangocairo.h>

/* Text is always set at this size, unhinted, and then scaled. So it has the same shape when it is
 * measured and when it is drawn, at any zoom and on any device. */
#define SMAP_TEXT_REFERENCE_SIZE 64.0

/* The calling thread's layout, set to this text until the next call. */
PangoLayout *smap_text_set (const char *text, const char *font, SmapAlign align);
