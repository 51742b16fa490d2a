#include "intervals.h"

#include "statistics/student.h"

#include <math.h>

typedef struct {
  guint count;
  double mean, squared_error;
} Moments;

static Moments
moments_of (Sample sample)
{
  double sum = 0, squares = 0;
  guint count = 0;
  for (guint i = 0; i < sample.length; i++)
    if (!isnan (sample.means[i])) {
      sum += sample.means[i];
      count++;
    }
  double mean = count > 0 ? sum / count : NAN;
  for (guint i = 0; i < sample.length; i++)
    if (!isnan (sample.means[i]))
      squares += (sample.means[i] - mean) * (sample.means[i] - mean);
  /* Equal values may differ from their mean by its rounding. */
  squares = squares < 1e-24 * count * (1 + mean * mean) ? 0 : squares;
  return (Moments){ count, mean, count > 1 ? squares / (count - 1) / count : NAN };
}

static Interval
around (double estimate, double squared_error, double freedom, double confidence, guint count)
{
  double reach =
      squared_error > 0 ? student_reach (confidence, freedom) * sqrt (squared_error) : NAN;
  return (Interval){ estimate, estimate - reach, estimate + reach, count };
}

Interval
interval_of_mean (Sample sample, double confidence)
{
  Moments moments = moments_of (sample);
  return around (moments.mean, moments.squared_error, moments.count - 1.0, confidence,
                 moments.count);
}

Interval
interval_of_share (Sample sample, guint n_answers, double confidence)
{
  Moments moments = moments_of (sample);
  double share = moments.mean, spread = share * (1 - share);
  if (moments.count < 2)
    return (Interval){ share, NAN, NAN, moments.count };
  /* So many independent answers would vary as the participants do. If all answers are alike that
   * cannot be told, and each participant counts as one. */
  double effective = spread <= 0                                  ? moments.count
                     : spread < moments.squared_error * n_answers ? spread / moments.squared_error
                                                                  : n_answers;
  double pull = pow (student_reach (confidence, moments.count - 1.0), 2) / effective;
  double centre = (share + pull / 2) / (1 + pull),
         reach = sqrt (pull * (MAX (spread, 0) + pull / 4)) / (1 + pull);
  return (Interval){ share, CLAMP (centre - reach, 0, share), CLAMP (centre + reach, share, 1),
                     moments.count };
}

Interval
interval_of_difference (Sample first, Sample second, double confidence, gboolean *is_paired)
{
  g_autofree double *differences = g_new (double, first.length + 1);
  for (guint i = 0; i < first.length; i++)
    differences[i] = first.means[i] - second.means[i];
  Interval paired = interval_of_mean ((Sample){ differences, first.length }, confidence);
  *is_paired = paired.n_participants > 0;
  if (*is_paired)
    return paired;
  Moments a = moments_of (first), b = moments_of (second);
  double squared_error = a.squared_error + b.squared_error;
  double freedom = pow (squared_error, 2) / (pow (a.squared_error, 2) / (a.count - 1.0) +
                                             pow (b.squared_error, 2) / (b.count - 1.0));
  return around (a.mean - b.mean, squared_error, freedom, confidence, a.count + b.count);
}
