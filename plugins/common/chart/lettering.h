/* The words on a chart's marks. */
#pragma once

#include <smap.h>

/* No text on a chart is smaller, in pixels. */
#define SMALLEST_TEXT 10.0

/* Three figures at most, as new text: "950", "0.25", "12.3K", "1.5B". NaN gives "". */
char *format_short (double value);

/* A part of a whole as new text: "24%", "0.3%", "<0.1%". */
char *format_share (double part, double whole);

/* @text on one line, as new text, cut short with an ellipsis where it is wider than @width; NULL
 * where too little of it would be left to mean anything. @fitted_width may be NULL. */
char *fit_label (const char *text, const char *font, double size, double width,
                 double *fitted_width);

/* Dark or white, whichever is easier to read on @fill over a white page. */
SmapColour ink_on (SmapColour fill);
