/* Where values lie along a slider or a histogram, from 0 to 1.
 *
 * An axis is linear unless that would crowd most values into a corner, as it does with amounts of
 * money. Then it follows asinh ((value - centre) / unit): a logarithm that is also defined for zero
 * and for negative values. */
#pragma once

#include <smap.h>

typedef struct {
  double min, max;
  SmapColumnType type;
  double centre, unit; /* a unit of 0 is linear */
} ValueAxis;

/* For the values in @rows of @column, or with NULL in all. With no values it runs from 0 to 0. */
ValueAxis value_axis_fit (SmapColumn *column, SmapRecordSet *rows);

double value_axis_place (const ValueAxis *self, double value);
double value_axis_value (const ValueAxis *self, double place);

/* The roundest value within @tolerance of @place. The ends give exactly `min` and `max`. */
double value_axis_round_value (const ValueAxis *self, double place, double tolerance);

/* A round value about @distance from @value along the axis, and never the same short of an end. */
double value_axis_step (const ValueAxis *self, double value, double distance);
