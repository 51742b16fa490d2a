#pragma once

/* Two points at distance d on the map are members of each other's neighbourhood to the degree
 * 1 / (1 + a d^2b). */
typedef struct {
  double a, b;
} Curve;

/* The curve nearest, in least squares, to 1 up to @min_distance and exp (min_distance - d) beyond.
 */
Curve curve_fit (double min_distance);
