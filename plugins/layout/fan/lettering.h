/* The words on a fan's slices. */
#pragma once

#include <smap.h>

/* Names @slice within itself, along the ring or the radius, whichever holds more, and never upside
 * down. Its value follows where there is room. @size is that of the text, and @pixel that of one
 * on the screen. */
void letter_wedge (SmapScene *scene, SmapMark *slice, SmapWedge room, double size, double pixel);

/* As new text: in full below a million, else in short. */
char *format_value (double value);

/* The point at @angle and @radius about @centre. */
static inline SmapPoint
polar (SmapPoint centre, double radius, double angle)
{
  return (SmapPoint){ centre.x + radius * cos (angle), centre.y + radius * sin (angle) };
}
