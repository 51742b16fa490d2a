/* The geometry of a treemap, apart from what it shows. */
#pragma once

#include <smap.h>

/* Tiles lie in one GArray, breadth first from the root at 0. Siblings go by falling weight. */
typedef struct {
  guint parent, first_child, n_children;
  double weight;   /* positive; a group's is the sum of its children's */
  SmapBox padding; /* the widths that a group asks for around its children */
  SmapBox box;     /* set by a tiling, like the next */
  SmapBox inner;   /* what the padding leaves */
} Tile;

static inline double
box_width (SmapBox box)
{
  return box.right - box.left;
}

static inline double
box_height (SmapBox box)
{
  return box.bottom - box.top;
}

static inline double
box_area (SmapBox box)
{
  return box_width (box) * box_height (box);
}

/* Every leaf gets an area in proportion to its weight, whatever the padding. Together they cover
 * the share @coverage of @box; with 0, all that the padding leaves. */
void tile_labelled (GArray *tiles, SmapBox box, double coverage);

/* Padding is taken from the children. Where it takes all, their boxes are empty. */
void tile_squarified (GArray *tiles, SmapBox box);

/* Turns a nested treemap into a 2.5D one. */
void cascade_tiles (GArray *tiles);

/* The area that @padding takes around a square of area @inner. */
double padding_around_square (SmapBox padding, double inner);
