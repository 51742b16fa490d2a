/* An axis as it falls on the data: its bins, and the bin of each node. */
#pragma once

#include "substrate.h"

/* In place of a bin. */
enum {
  BIN_BELOW = AXIS_MOST_BINS,
  BIN_ABOVE,
  BIN_MISSING,
};

typedef struct {
  SmapColumnType type; /* text for a nominal axis, whose values are indexes of @names */
  AxisScale scale;
  double min, max;
  guint n_bins;
  double *edges; /* one more than bins. A bin holds its lower edge, and the last holds @max. */
  char **names;
  double *values; /* for each node; NaN if it is missing */
} Ruler;

/* What @axis leaves open is taken from the values of @rows, which may be NULL for all. With
 * @nominal, numbers too are treated as names. */
Ruler *ruler_new (const Axis *axis, SmapColumn *column, gboolean nominal, SmapRecordSet *rows,
                  GError **error);
void ruler_free (Ruler *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Ruler, ruler_free)

guint ruler_bin (const Ruler *self, guint node);

double axis_scale_apply (AxisScale scale, double value);

/* Fills in the bounds and bins that @axis leaves open with round ones that hold @least to
 * @greatest, in about @wanted_bins. */
void axis_complete (Axis *axis, SmapColumnType type, double least, double greatest,
                    guint wanted_bins);
