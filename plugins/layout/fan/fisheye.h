/* Fisheye selecting: the siblings near the pointer are magnified within their parent's span. */
#pragma once

#include <glib.h>

/* In pixels. A slice is thin if its label has no room; the lens makes it this wide. */
#define READABLE_WIDTH 16.0

typedef struct {
  double length; /* of the parent's rim, in pixels */
  double travel; /* the same, roughly, but unchanged when one of the siblings is expanded */
  double along;  /* the pointer's place on that rim, from 0 to 1 */
  double across; /* and in the ring, from 0 at the rim to 1 at the outside */
} FisheyePointer;

/* @edges are the @count + 1 borders of the siblings, from 0 to 1, and are moved. Returns the
 * sibling that is then under the pointer. */
guint fisheye_distort (double *edges, guint count, FisheyePointer pointer);

/* For a pointer that has left the ring for the branch of the thin sibling @index. If it is near
 * where that one is picked, or lies, this widens it there and returns TRUE. */
gboolean fisheye_hold (double *edges, guint count, guint index, FisheyePointer pointer);
