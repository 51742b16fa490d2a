/* A map's page: a title above, the map in a frame, a legend to its right, and a caption below. */
#pragma once

#include <smap.h>

#define INK 0x22262bffU
#define FAINT_INK 0x656c75ffU

typedef struct {
  double unit; /* the size of ordinary text */
  SmapBox frame, legend;
} Page;

Page page_divide (SmapBox page);

/* Draws the title, the frame and the caption, in place of any that are there. @method, the plugin
 * that is running, ends the caption's list of methods. */
void page_furnish (SmapScene *scene, SmapDataset *data, const char *method);

/* One line in page units, cut short with an ellipsis where it is wider than @width. */
SmapMark *page_add_text (SmapScene *scene, const char *role, SmapPoint point, const char *text,
                         double width, SmapStyle style);

/* A whole number with commas between the thousands, as new text. */
char *format_count (double count);
