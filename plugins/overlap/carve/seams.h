#pragma once

#include "common/spacing/placement.h"

/* Narrows an overlap-free placement by cutting out up to @most_seams empty paths that run from top
 * to bottom, each one @cell wide. No overlap arises. Returns how many it found. */
guint carve_seams (Placement *placement, SmapSize cell, guint most_seams);
