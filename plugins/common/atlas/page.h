/* A map's page: a title above, the map in a frame, a legend to its right, and a caption below. */
#pragma once

#include <smap.h>

#define INK 0x22262bffU
#define FAINT_INK 0x656c75ffU

typedef struct {
  double unit;    /* the size of ordinary text, which can always be read */
  double measure; /* that size in proportion to the page: less, on a small one */
  SmapBox frame, legend;
  gboolean has_legend; /* on a narrow page its panel lies beyond the edge */
} Page;

Page page_divide (SmapBox page);

/* The frame that the page would have if text could be of any size. */
SmapBox page_ideal_frame (SmapBox page);

/* @usual times the page's measure, but at least @least times its unit. */
double page_length (Page page, double usual, double least);

/* What @camera sees of a fitted scene, in its coordinates. */
SmapBox frame_in_scene (SmapScene *scene, SmapCamera camera);

/* Draws the title, the frame and the caption, in place of any that are there. @method, the plugin
 * that is running, ends the caption's list of methods. */
void page_furnish (SmapScene *scene, SmapDataset *data, const char *method);

/* One line in page units, cut short with an ellipsis where it is wider than @width. */
SmapMark *page_add_text (SmapScene *scene, const char *role, SmapPoint point, const char *text,
                         double width, SmapStyle style);

/* A whole number with commas between the thousands, as new text. */
char *format_count (double count);

/* Such as "1,000 terms", as new text. */
char *count_items (SmapItems *items, guint count);
