/* Which nodes of a fan are laid out, and where. */
#pragma once

#include "common/hierarchy/tally.h"

#define NO_SLICE G_MAXUINT

typedef struct {
  guint node, depth;
  guint parent, first_child, n_children; /* slices; there are no children unless it is open */
  char *id;                              /* NULL for a record */
  double size, thickness;
  SmapWedge wedge;
  gboolean is_expandable; /* it has children that only a click shows */
  gboolean is_on_path;    /* it is a focus, or an ancestor of one */
  gboolean is_focus;      /* it is expanded, and nothing under it is */
  gboolean is_zoomed;     /* it is in the fan that zooming has widened */
} Slice;

typedef struct {
  const Tally *tally;
  GArray *slices; /* breadth first, from the root */
  guint zoomed;   /* the slice whose fan is widened, or NO_SLICE */
  SmapWedge stem; /* joins that fan to its parent, at its true angle */
  guint picked;   /* the slice under the fisheye, or NO_SLICE */
  gboolean has_thin_slices;
  double radius;
} Fan;

/* The base levels (0 for all; the root is the first), and what @view has expanded or zoomed. */
Fan *fan_new (const Tally *tally, SmapView *view, guint zoomed_node, guint base_levels);
void fan_free (Fan *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Fan, fan_free)

/* Sets the wedges, within a circle. @pointer is NaN for no fisheye, and @pixel is the size of one
 * on the screen. */
void fan_place (Fan *self, SmapPoint centre, double radius, SmapPoint pointer, double pixel);

static inline Slice *
fan_slice (const Fan *self, guint index)
{
  return &g_array_index (self->slices, Slice, index);
}
