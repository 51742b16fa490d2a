#include "curve.h"

#include <math.h>

#define N_SAMPLES 300
#define FARTHEST 3.0

/* Gauss-Newton in log a and b, with half steps so that it cannot overshoot. */
Curve
curve_fit (double min_distance)
{
  Curve curve = { 1, 1 };
  for (int iteration = 0; iteration < 60; iteration++) {
    double aa = 0, ab = 0, bb = 0, a_error = 0, b_error = 0;
    for (int sample = 1; sample < N_SAMPLES; sample++) {
      double distance = FARTHEST * sample / (N_SAMPLES - 1);
      double value = 1 / (1 + curve.a * pow (distance, 2 * curve.b));
      double error = fmin (exp (min_distance - distance), 1) - value;
      double by_a = -value * (1 - value), by_b = by_a * 2 * log (distance);
      aa += by_a * by_a;
      ab += by_a * by_b;
      bb += by_b * by_b;
      a_error += by_a * error;
      b_error += by_b * error;
    }
    double determinant = aa * bb - ab * ab;
    curve.a *= exp ((bb * a_error - ab * b_error) / determinant / 2);
    curve.b += (aa * b_error - ab * a_error) / determinant / 2;
  }
  return curve;
}
