/* Fisheye selecting: the siblings near the pointer are magnified within their parent's span. */
#pragma once

#include <glib.h>

/* In pixels. A slice is thin if its label has no room; the lens makes it this wide. */
#define READABLE_WIDTH 16.0

typedef struct {
  double length; /* of the parent's rim, in pixels */
  double along;  /* the pointer's place on that rim, from 0 to 1 */
  double across; /* and in the ring, from 0 at the rim to 1 at the outside */
} FisheyePointer;

/* @edges are the @count + 1 borders of the siblings, from 0 to 1, and are moved. Returns the
 * sibling that is then under the pointer. */
guint fisheye_distort (double *edges, guint count, FisheyePointer pointer);
