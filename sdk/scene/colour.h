#pragma once

#include <glib.h>

/* sRGB and opacity, as 0xRRGGBBAA. 0 draws nothing. */
typedef guint32 SmapColour;

/**
 * smap_colour_parse:
 * @text: "#rgb", "#rrggbb", "#rrggbbaa" or a CSS name
 * @colour: (out):
 */
gboolean smap_colour_parse (const char *text, SmapColour *colour, GError **error);

/**
 * smap_colour_new:
 * @lightness: from 0 to 1
 * @chroma: from 0 (grey) to about 0.3; lowered as far as sRGB requires
 * @hue: in degrees
 *
 * Returns: an opaque colour from Oklab, in which equal steps look equal
 */
SmapColour smap_colour_new (double lightness, double chroma, double hue);

/* From @a at 0 to @b at 1, through Oklab. */
SmapColour smap_colour_mix (SmapColour a, SmapColour b, double share);
SmapColour smap_colour_with_opacity (SmapColour colour, double opacity);
double smap_colour_lightness (SmapColour colour);

/**
 * smap_colour_difference:
 *
 * Returns: the distance in Oklab, times 100, for the reader who sees the two as most alike: with
 *   normal vision, protanopia, deuteranopia or tritanopia. About 2 can just be noticed.
 */
double smap_colour_difference (SmapColour a, SmapColour b);

/* A scale for amounts, from pale at 0 to dark at 1, whose lightness falls evenly. */
SmapColour smap_colour_sequential (double value);

/* A scale for departures: blue at 0, pale at 0.5 and red at 1. */
SmapColour smap_colour_diverging (double value);
