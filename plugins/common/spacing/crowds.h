#pragma once

#include "placement.h"

/* Smoothly enlarges the parts of a layout that hold far more label than they have room for, such as
 * the core of a layout with distant outliers. Layouts with no such part stay as they are. */
gboolean placement_thin_crowds (Placement *self, SmapJob *job, GError **error);
