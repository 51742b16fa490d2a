#pragma once

#include "placement.h"

/* Moves the centres, which are in the boxes' units, until no boxes overlap. */
gboolean placement_inflate (Placement *self, SmapJob *job, GError **error);
