/* Colours for categories and branches, the same in every chart. */
#pragma once

#include <smap.h>

#define NO_VALUE_COLOUR 0xc9ccd1ffU

/* In degrees. The first ten are as far apart as can be, and later ones fall between them. */
static inline double
category_hue (guint index)
{
  static const double hues[] = { 250, 60, 150, 20, 305, 195, 95, 345, 125, 275 };
  guint round = index / G_N_ELEMENTS (hues);
  return hues[index % G_N_ELEMENTS (hues)] + 30 * remainder (0.618 * round, 1);
}

/* Neighbours in the list differ in lightness too, for readers who confuse their hues. */
static inline SmapColour
category_colour (guint index)
{
  static const double lightnesses[] = { 0.70, 0.79, 0.75, 0.68, 0.73, 0.80, 0.85 };
  return smap_colour_new (lightnesses[index % G_N_ELEMENTS (lightnesses)], 0.115,
                          category_hue (index));
}
