/* Estimates with confidence intervals. The unit is the participant: one person's answers are not
 * independent, so each is first reduced to their own mean. */
#pragma once

#include <glib.h>

/* Each participant's mean, or NaN for one who has none. */
typedef struct {
  const double *means;
  guint length;
} Sample;

/* What cannot be told is NaN: the bounds, with one participant or with no spread among them. */
typedef struct {
  double estimate, low, high;
  guint n_participants;
} Interval;

/* Student's. */
Interval interval_of_mean (Sample sample, double confidence);

/* Wilson's, at the effective number of answers (after Kish 1965). It stays within 0 and 1, and does
 * not shrink to nothing when everybody is right. */
Interval interval_of_share (Sample sample, guint n_answers, double confidence);

/* @first less @second: paired over those who are in both, or Welch's if nobody is. */
Interval interval_of_difference (Sample first, Sample second, double confidence,
                                 gboolean *is_paired);
