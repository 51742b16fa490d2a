#include "student.h"

#include <glib.h>
#include <math.h>

/* With t = sqrt(freedom) tan(angle), Student's density is proportional to cos(angle) to the power
 * freedom - 1. This integrates that from 0, by Simpson's rule. */
static double
student_mass (double angle, double freedom)
{
  enum {
    N_STEPS = 512
  };
  double sum = 0;
  for (int i = 0; i <= N_STEPS; i++)
    sum += (i % N_STEPS == 0 ? 1 : 2 + i % 2 * 2) * pow (cos (angle * i / N_STEPS), freedom - 1);
  return sum * angle / N_STEPS / 3;
}

double
student_reach (double confidence, double freedom)
{
  int sign;
  double half =
      sqrt (G_PI) / 2 * exp (lgamma_r (freedom / 2, &sign) - lgamma_r ((freedom + 1) / 2, &sign));
  /* The mass is concave, so Newton's steps from 0 never pass the root. */
  double angle = 0, step = 1;
  for (int i = 0; i < 100 && step > 1e-13; i++) {
    step = (confidence * half - student_mass (angle, freedom)) / pow (cos (angle), freedom - 1);
    angle += step;
  }
  return sqrt (freedom) * tan (angle);
}
