#include "interval.h"

#include <math.h>

/* The chance that Student's t with whole degrees of freedom lies within sqrt (df) tan (angle) of 0,
 * as a finite series in the angle's cosine. */
static double
central_chance (double angle, guint df)
{
  double cosine = cos (angle), term = df % 2 ? cosine : 1, sum = 0;
  for (guint power = df % 2; power + 2 <= df; power += 2) {
    sum += term;
    term *= cosine * cosine * (power + 1) / (power + 2);
  }
  return df % 2 ? (angle + sin (angle) * sum) / G_PI_2 : sin (angle) * sum;
}

static double
critical_t (guint df)
{
  double low = 0, high = G_PI_2;
  for (int i = 0; i < 52; i++)
    *(central_chance ((low + high) / 2, df) < 0.95 ? &low : &high) = (low + high) / 2;
  return sqrt (df) * tan (low);
}

Interval
interval_of (const double *values, guint length, gboolean is_exact)
{
  Interval self = { 0 };
  double squares = 0;
  for (guint i = 0; i < length; i++) {
    if (isnan (values[i]))
      continue;
    double step = values[i] - self.mean;
    self.mean += step / ++self.n;
    squares += step * (values[i] - self.mean);
  }
  if (self.n > 1)
    self.margin = critical_t (self.n - 1) * sqrt (squares / (self.n - 1) / self.n);
  else
    self.margin = is_exact && self.n == 1 ? 0 : NAN;
  if (self.n == 0)
    self.mean = NAN;
  return self;
}

gboolean
interval_is_above (Interval a, Interval b)
{
  double rounding = 1e-9 * MAX (fabs (a.mean), fabs (b.mean)) + 1e-12;
  return (a.mean - a.margin) - (b.mean + b.margin) > rounding;
}
