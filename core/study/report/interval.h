/* The mean of a figure over seeds, and how far it can be trusted. */
#pragma once

#include <glib.h>

typedef struct {
  guint n;
  double mean;   /* NaN if there is no value */
  double margin; /* half the width of the 95% interval, by Student's t; NaN if it is not known */
} Interval;

/* Values that are NaN are left out. If the figure @is_exact, no seed changes it, so one is enough.
 */
Interval interval_of (const double *values, guint length, gboolean is_exact);

/* Whether all of @a lies above all of @b, by more than rounding could explain. */
gboolean interval_is_above (Interval a, Interval b);
