/* How far the distances on the map are from the ideal ones:
 *
 *   stress = sum over pairs of  (s |p_i - p_j| - d_ij)^2 / d_ij^2
 *
 * at the scale s that makes it least, so that maps of any size compare. With r = |p_i - p_j| / d_ij
 * that scale is sum r / sum r^2. Pairs that no path joins are left out.
 */
#pragma once

#include "../distances/ideal.h"

/* Reports @figure, and @figure-per-pair. @sample is as for sample_draw(). */
gboolean report_stress (SmapDataset *data, IdealKind kind, guint sample, const char *figure,
                        SmapJob *job, GError **error);
