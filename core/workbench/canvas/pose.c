#include "pose.h"

Pose
pose_of (SmapScene *scene, SmapMark *mark)
{
  SmapProjection projection = camera_projection (scene, mark);
  Pose self = { mark,
                *smap_mark_style (mark),
                smap_mark_wedge (mark),
                { projection.scale, projection.scale },
                projection.offset };
  self.style.font_size *= projection.scale;
  self.wedge.centre = project (projection, self.wedge.centre);
  self.wedge.inner_radius *= projection.scale;
  self.wedge.outer_radius *= projection.scale;
  return self;
}

static SmapPoint
stretch (SmapPoint point, SmapPoint scale, SmapPoint offset)
{
  return (SmapPoint){ offset.x + scale.x * point.x, offset.y + scale.y * point.y };
}

SmapBox
pose_bounds (const Pose *self)
{
  SmapBox box = smap_mark_bounds (self->mark);
  SmapPoint first = stretch ((SmapPoint){ box.left, box.top }, self->scale, self->offset),
            last = stretch ((SmapPoint){ box.right, box.bottom }, self->scale, self->offset);
  return (SmapBox){ first.x, first.y, last.x, last.y };
}

gboolean
poses_can_morph (const Pose *a, const Pose *b)
{
  SmapShape shape = smap_mark_shape (a->mark);
  if (shape != smap_mark_shape (b->mark) ||
      smap_mark_n_lines (a->mark) != smap_mark_n_lines (b->mark))
    return FALSE;
  if (shape == SMAP_SHAPE_TEXT)
    return g_strcmp0 (smap_mark_label (a->mark), smap_mark_label (b->mark)) == 0 &&
           a->style.font == b->style.font && a->style.align == b->style.align &&
           fabs (a->style.angle - b->style.angle) < G_PI_4;
  for (guint line = 0, n_before, n_after; line < smap_mark_n_lines (a->mark); line++) {
    smap_mark_line (a->mark, line, &n_before);
    smap_mark_line (b->mark, line, &n_after);
    if (n_before != n_after)
      return FALSE;
  }
  return TRUE;
}

Pose
pose_faded (const Pose *self)
{
  Pose faded = *self;
  faded.style.fill &= ~0xffU;
  faded.style.stroke &= ~0xffU;
  return faded;
}

static double
ratio (double after, double before)
{
  return before > 1e-9 ? after / before : 1;
}

static gboolean
is_wedge (const Pose *self)
{
  return smap_mark_shape (self->mark) == SMAP_SHAPE_WEDGE;
}

static double
turn_along (double angle, SmapWedge before, SmapWedge after)
{
  return after.start_angle +
         (angle - before.start_angle) *
             ratio (after.end_angle - after.start_angle, before.end_angle - before.start_angle);
}

static Pose
carried_round (const Pose *self, SmapWedge before, SmapWedge after)
{
  Pose moved = pose_faded (self);
  double outwards = after.outer_radius - before.outer_radius;
  if (is_wedge (self)) {
    moved.wedge = (SmapWedge){ after.centre, MAX (0, self->wedge.inner_radius + outwards),
                               MAX (0, self->wedge.outer_radius + outwards),
                               turn_along (self->wedge.start_angle, before, after),
                               turn_along (self->wedge.end_angle, before, after) };
    return moved;
  }
  double x = self->wedge.centre.x - before.centre.x, y = self->wedge.centre.y - before.centre.y;
  double middle = (before.start_angle + before.end_angle) / 2;
  double angle = turn_along (middle + remainder (atan2 (y, x) - middle, 2 * G_PI), before, after),
         radius = CLAMP (hypot (x, y) + outwards, 0, after.outer_radius);
  moved.wedge.centre =
      (SmapPoint){ after.centre.x + radius * cos (angle), after.centre.y + radius * sin (angle) };
  return moved;
}

Pose
pose_carried (const Pose *self, const Pose *before, const Pose *after)
{
  if (is_wedge (before) && is_wedge (after))
    return carried_round (self, before->wedge, after->wedge);
  SmapBox from = pose_bounds (before), to = pose_bounds (after);
  SmapPoint scale = { ratio (to.right - to.left, from.right - from.left),
                      ratio (to.bottom - to.top, from.bottom - from.top) };
  SmapPoint offset = { box_middle (to).x - scale.x * box_middle (from).x,
                       box_middle (to).y - scale.y * box_middle (from).y };
  Pose moved = pose_faded (self);
  moved.scale = (SmapPoint){ scale.x * self->scale.x, scale.y * self->scale.y };
  moved.offset = stretch (self->offset, scale, offset);
  moved.wedge.centre = stretch (self->wedge.centre, scale, offset);
  moved.wedge.inner_radius *= MIN (scale.x, scale.y);
  moved.wedge.outer_radius *= MIN (scale.x, scale.y);
  moved.style.font_size *= MIN (MIN (scale.x, scale.y), 1.5);
  return moved;
}

Pose
pose_absorbed (const Pose *self, const Pose *before, const Pose *after)
{
  Pose moved = pose_carried (self, before, after);
  SmapShape shape = smap_mark_shape (self->mark);
  if (is_wedge (self) && is_wedge (after) &&
      self->wedge.outer_radius > before->wedge.outer_radius) {
    moved.wedge.inner_radius = moved.wedge.outer_radius = after->wedge.outer_radius;
    moved.style = self->style; /* having no breadth hides it */
    moved.style.stroke &= ~0xffU;
  } else if (shape == SMAP_SHAPE_CIRCLE && smap_mark_shape (after->mark) == SMAP_SHAPE_CIRCLE) {
    moved.wedge.centre = after->wedge.centre;
    moved.wedge.outer_radius = 0;
  }
  return moved;
}

/* A colour that cannot be seen takes the hue of the other, or the way would lead through black. */
static SmapColour
colour_between (SmapColour a, SmapColour b, double share)
{
  a = a & 0xff ? a : b & ~0xffU;
  b = b & 0xff ? b : a & ~0xffU;
  SmapColour mixed = 0;
  for (int shift = 0; shift < 32 && a != b; shift += 8)
    mixed |= (guint32) lrint (between (a >> shift & 0xff, b >> shift & 0xff, share)) << shift;
  return a == b ? a : mixed;
}

static SmapPoint
point_between (SmapPoint a, SmapPoint b, double share)
{
  return (SmapPoint){ between (a.x, b.x, share), between (a.y, b.y, share) };
}

static void
add_lines_between (SmapMark *mark, const Pose *a, const Pose *b, double share)
{
  for (guint line = 0, n_points; line < smap_mark_n_lines (a->mark); line++) {
    const SmapPoint *from = smap_mark_line (a->mark, line, &n_points),
                    *to = smap_mark_line (b->mark, line, &n_points);
    g_autofree SmapPoint *points = g_new (SmapPoint, n_points);
    for (guint i = 0; i < n_points; i++)
      points[i] = point_between (stretch (from[i], a->scale, a->offset),
                                 stretch (to[i], b->scale, b->offset), share);
    smap_mark_add_line (mark, points, n_points);
  }
}

void
poses_add_between (SmapScene *scene, const Pose *a, const Pose *b, double share)
{
  SmapStyle style = b->style;
  style.fill = colour_between (a->style.fill, b->style.fill, share);
  style.stroke = colour_between (a->style.stroke, b->style.stroke, share);
  style.stroke_width = between (a->style.stroke_width, b->style.stroke_width, share);
  style.font_size = between (a->style.font_size, b->style.font_size, share);
  style.angle = between (a->style.angle, b->style.angle, share);
  SmapWedge wedge = { point_between (a->wedge.centre, b->wedge.centre, share),
                      between (a->wedge.inner_radius, b->wedge.inner_radius, share),
                      between (a->wedge.outer_radius, b->wedge.outer_radius, share),
                      between (a->wedge.start_angle, b->wedge.start_angle, share),
                      between (a->wedge.end_angle, b->wedge.end_angle, share) };
  if (!((style.fill | style.stroke) & 0xff))
    return;
  switch (smap_mark_shape (b->mark)) {
  case SMAP_SHAPE_CIRCLE:
    smap_scene_add_circle (scene, wedge.centre, wedge.outer_radius, &style);
    break;
  case SMAP_SHAPE_WEDGE:
    smap_scene_add_wedge (scene, wedge, &style);
    break;
  case SMAP_SHAPE_TEXT:
    smap_scene_add_text (scene, wedge.centre, smap_mark_label (b->mark), &style);
    break;
  case SMAP_SHAPE_PATH:
    add_lines_between (smap_scene_add_path (scene, &style), a, b, share);
    break;
  default:
    add_lines_between (smap_scene_add_polygon (scene, &style), a, b, share);
  }
}
