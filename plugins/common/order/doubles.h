#pragma once

/* Ascending, for qsort and g_array_sort. There must be no NaN. */
static inline int
compare_doubles (const void *a, const void *b)
{
  double first = *(const double *) a, second = *(const double *) b;
  return (first > second) - (first < second);
}
