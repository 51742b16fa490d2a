/* A mark's place and looks in page units, and how they are moved and mixed. */
#pragma once

#include "shapes.h"

typedef struct {
  SmapMark *mark; /* has the shape, the text and the lines */
  SmapStyle style;
  SmapWedge wedge;
  SmapPoint scale, offset; /* from the mark's lines to the page */
} Pose;

Pose pose_of (SmapScene *scene, SmapMark *mark);
SmapBox pose_bounds (const Pose *self);

/* Whether one can turn into the other point by point. */
gboolean poses_can_morph (const Pose *a, const Pose *b);

/* Where @self would be, unseen, if it were part of something that went from @before to @after. */
Pose pose_carried (const Pose *self, const Pose *before, const Pose *after);

/* The same, but a wedge ends folded into the rim of that thing, and a disc in its middle. */
Pose pose_absorbed (const Pose *self, const Pose *before, const Pose *after);

Pose pose_faded (const Pose *self);

/* Adds the mark that is @share of the way from @a to @b, which can morph. */
void poses_add_between (SmapScene *scene, const Pose *a, const Pose *b, double share);

static inline double
between (double a, double b, double share)
{
  return a + share * (b - a);
}
