/* A slice's angle is its share of its parent's. Expanding changes radii alone (section 4.1), and
 * only zooming and the fisheye change angles (4.2), each among the children of one node. */
#include "fisheye.h"
#include "slices.h"

/* Thicknesses, against that of an ordinary ring. */
static const double hub = 0.7, ancestor = 0.72, most_gained = 0.6, branch = 1.15, records = 1.35;

/* Outside the base levels, so that they need not make much way for the first branch. */
static const double kept_room = 0.85;

/* While a fan is zoomed, in fractions of the radius: where the rest of the figure ends, and where
 * the zoomed slice begins and ends. */
static const double context_rim = 0.36, zoomed_inside = 0.41, zoomed_rim = 0.53;
static const double zoomed_sweep = 2 * G_PI * 5 / 6;

/* A focus gains what its ancestors lose, so that it stays under the pointer that clicked it. */
static double
relative_thickness (const Fan *self, const Slice *slice)
{
  if (slice->depth == 0)
    return slice->is_on_path && !slice->is_focus ? ancestor * hub : hub;
  if (slice->is_focus)
    return 1 + MIN ((1 - ancestor) * (hub + slice->depth - 1), most_gained);
  if (slice->is_on_path)
    return ancestor;
  return (fan_slice (self, slice->parent)->is_focus ? branch : 1) * (slice->id ? 1 : records);
}

static void
set_thicknesses (Fan *self, double radius)
{
  /* How far the rest of the figure and the zoomed fan reach. */
  double extents[2] = { 0, 1 };
  g_autofree double *rims = g_new0 (double, self->slices->len);
  for (guint i = 0; i < self->slices->len; i++) {
    Slice *slice = fan_slice (self, i);
    slice->thickness = relative_thickness (self, slice);
    rims[i] = i == self->zoomed ? 0 : (i ? rims[slice->parent] : 0) + slice->thickness;
    gboolean keeps_room = slice->is_expandable && self->zoomed == NO_SLICE &&
                          (i == 0 || !fan_slice (self, slice->parent)->is_expandable);
    double reach = MAX (rims[i], keeps_room ? hub + slice->depth + kept_room : 0);
    extents[slice->is_zoomed] = MAX (extents[slice->is_zoomed], reach);
  }
  double rooms[2] = { self->zoomed == NO_SLICE ? 1 : context_rim, 1 - zoomed_rim };
  for (guint i = 0; i < self->slices->len; i++) {
    Slice *slice = fan_slice (self, i);
    int part = slice->is_zoomed && i != self->zoomed;
    slice->thickness *= radius * rooms[part] / extents[part];
  }
}

/* Expanding a slice moves its parent's rim. If the lens went by that, the click would put another
 * slice under the pointer; so it goes by where the rim is while its children are closed. */
static double
steady_rim (const Fan *self, const Slice *parent)
{
  if (self->zoomed != NO_SLICE)
    return parent->wedge.outer_radius;
  for (guint i = 0; i < parent->n_children; i++)
    if (fan_slice (self, parent->first_child + i)->is_expandable)
      return self->radius * (hub + parent->depth) / (hub + parent->depth + 1 + kept_room);
  return parent->wedge.outer_radius;
}

/* Whether the pointer, @beyond the parent's rim, is on the branch of one of its children. A thin
 * child that was expanded stays wide meanwhile, or its branch could not be reached. */
static gboolean
enter_branch (const Fan *self, const Slice *parent, double *edges, FisheyePointer place,
              double beyond)
{
  for (int of_thin = 0; of_thin <= 1; of_thin++)
    for (guint i = 0; i < parent->n_children; i++) {
      const Slice *child = fan_slice (self, parent->first_child + i);
      if (child->n_children == 0 || beyond <= child->thickness ||
          of_thin !=
              (child->is_expandable && (edges[i + 1] - edges[i]) * place.length < READABLE_WIDTH))
        continue;
      if (of_thin ? fisheye_hold (edges, parent->n_children, i, place)
                  : place.along >= edges[i] && place.along < edges[i + 1])
        return TRUE;
    }
  return FALSE;
}

/* Distorts the @edges of @parent's children, if the pointer is among them. */
static void
apply_fisheye (Fan *self, const Slice *parent, double *edges, SmapPoint pointer, double pixel)
{
  SmapWedge rim = parent->wedge;
  double sweep = rim.end_angle - rim.start_angle, length = sweep * rim.outer_radius / pixel;
  double x = pointer.x - rim.centre.x, y = pointer.y - rim.centre.y;
  double along = (G_PI + remainder (atan2 (y, x) - rim.start_angle - G_PI, 2 * G_PI)) / sweep;
  double beyond = hypot (x, y) - rim.outer_radius, thinnest = INFINITY, thickest = 0;
  gboolean any_thin = FALSE;
  for (guint i = 0; i < parent->n_children; i++) {
    const Slice *child = fan_slice (self, parent->first_child + i);
    any_thin |= parent->n_children > 1 && (edges[i + 1] - edges[i]) * length < READABLE_WIDTH;
    thinnest = MIN (thinnest, child->thickness);
    thickest = MAX (thickest, child->thickness);
  }
  self->has_thin_slices |= any_thin;
  if (!any_thin || self->picked != NO_SLICE || !(along < 1 && beyond >= 0))
    return;
  FisheyePointer place = { length, sweep * steady_rim (self, parent) / pixel, along,
                           MIN (beyond / thinnest, 1 - 1e-9) };
  if (enter_branch (self, parent, edges, place, beyond) || beyond > thickest)
    return;
  self->picked = parent->first_child + fisheye_distort (edges, parent->n_children, place);
  Slice *picked = fan_slice (self, self->picked);
  if (beyond > picked->thickness)
    picked->thickness = thickest;
}

static void
place_children (Fan *self, const Slice *parent, SmapPoint pointer, double pixel)
{
  g_autofree double *edges = g_new0 (double, parent->n_children + 1);
  for (guint i = 0; i < parent->n_children; i++)
    edges[i + 1] = edges[i] + fan_slice (self, parent->first_child + i)->size / parent->size;
  apply_fisheye (self, parent, edges, pointer, pixel);
  SmapWedge rim = parent->wedge;
  double sweep = rim.end_angle - rim.start_angle;
  for (guint i = 0; i < parent->n_children; i++) {
    Slice *child = fan_slice (self, parent->first_child + i);
    child->wedge =
        (SmapWedge){ rim.centre, rim.outer_radius, rim.outer_radius + child->thickness,
                     rim.start_angle + sweep * edges[i], rim.start_angle + sweep * edges[i + 1] };
  }
}

/* The fan moves outside the rest, and opens evenly to both sides. */
static void
widen (Fan *self, SmapWedge *wedge, double radius)
{
  self->stem = *wedge;
  double middle = (wedge->start_angle + wedge->end_angle) / 2;
  double sweep = MAX (zoomed_sweep, (wedge->end_angle - wedge->start_angle) / 2 + G_PI);
  *wedge = (SmapWedge){ wedge->centre, zoomed_inside * radius, zoomed_rim * radius,
                        middle - sweep / 2, middle + sweep / 2 };
  self->stem.outer_radius = wedge->inner_radius;
}

void
fan_place (Fan *self, SmapPoint centre, double radius, SmapPoint pointer, double pixel)
{
  self->radius = radius;
  set_thicknesses (self, radius);
  Slice *root = fan_slice (self, 0);
  root->wedge = (SmapWedge){ centre, 0, root->thickness, -G_PI_2, 3 * G_PI_2 };
  for (guint i = 0; i < self->slices->len; i++) {
    Slice *slice = fan_slice (self, i);
    if (i == self->zoomed)
      widen (self, &slice->wedge, radius);
    if (slice->n_children > 0)
      place_children (self, slice, pointer, pixel);
  }
}
