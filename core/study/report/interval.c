#include "interval.h"

#include "statistics/student.h"

#include <math.h>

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
    self.margin = student_reach (0.95, self.n - 1) * sqrt (squares / (self.n - 1) / self.n);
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
