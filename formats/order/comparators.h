/* For qsort and GLib's sorts. There must be no NaN. */
#pragma once

#include <glib.h>
#include <string.h>

static inline int
compare_doubles (const void *a, const void *b)
{
  double first = *(const double *) a, second = *(const double *) b;
  return (first > second) - (first < second);
}

static inline int
compare_floats (const void *a, const void *b)
{
  float first = *(const float *) a, second = *(const float *) b;
  return (first > second) - (first < second);
}

/* Of an array of `char *`, by their bytes. */
static inline int
compare_strings (const void *a, const void *b)
{
  return strcmp (*(char *const *) a, *(char *const *) b);
}

/* Of indexes into @weights, which are floats. */
static inline int
compare_heavier_first (const void *a, const void *b, void *weights)
{
  const float *all = weights;
  return compare_floats (all + *(const guint *) b, all + *(const guint *) a);
}
