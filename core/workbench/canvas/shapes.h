/* The geometry of single marks, in their own coordinates. */
#pragma once

#include "camera.h"
#include "engine/rings.h"

/* Whether @point is in the part that a fill would cover; for text, in its box. */
gboolean shape_holds (SmapMark *mark, SmapPoint point);

/* To the nearest of its lines, or to a circle's rim from outside. Infinite for the other shapes. */
double shape_distance (SmapMark *mark, SmapPoint point);

/* The middle of a wedge's angles and radii, or else of the mark's bounds. */
SmapPoint shape_middle (SmapMark *mark);

/* Adds its outline to the path. That of text is its box. */
void shape_trace (SmapMark *mark, SmapProjection projection, cairo_t *cairo);

static inline SmapPoint
point_on_wedge (SmapWedge wedge, double along, double outwards)
{
  double angle = wedge.start_angle + along * (wedge.end_angle - wedge.start_angle),
         radius = wedge.inner_radius + outwards * (wedge.outer_radius - wedge.inner_radius);
  return (SmapPoint){ wedge.centre.x + radius * cos (angle),
                      wedge.centre.y + radius * sin (angle) };
}
