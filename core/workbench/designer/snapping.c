#include "snapping.h"

/* In parts of the substrate's longer side. */
#define GAP (1.0 / 120)
#define LEAST_SIZE (1.0 / 40)

/* A box along one direction. */
typedef struct {
  double ends[2];
} Span;

static Span
span_of (SmapBox box, guint direction)
{
  return direction == AXIS_X ? (Span){ { box.left, box.right } }
                             : (Span){ { box.top, box.bottom } };
}

static void
consider (double place, double line, double *pull, double *guide)
{
  if (fabs (line - place) < fabs (*pull)) {
    *pull = line - place;
    *guide = line;
  }
}

/* An edge is drawn to the same edge of a region, which aligns their axes, and to the place that
 * leaves a gap to its opposite edge. Returns the least shift that snaps any of the @moving ends. */
static double
find_pull (Snapping *self, guint direction, Span span, const gboolean *moving)
{
  SmapSize size = self->substrate->size;
  double gap = GAP * MAX (size.width, size.height);
  double pull = direction == AXIS_X ? self->reach.width : self->reach.height;
  double *guide = direction == AXIS_X ? &self->guide.x : &self->guide.y;
  Span whole = span_of ((SmapBox){ 0, 0, size.width, size.height }, direction);
  *guide = NAN;
  for (guint end = 0; end < 2; end++) {
    if (!moving[end])
      continue;
    consider (span.ends[end], whole.ends[end], &pull, guide);
    for (guint i = 0; i < self->substrate->regions->len; i++) {
      if (i == self->region)
        continue;
      Span other = span_of (((Region *) self->substrate->regions->pdata[i])->box, direction);
      consider (span.ends[end], other.ends[end], &pull, guide);
      consider (span.ends[end], other.ends[!end] + (end ? -gap : gap), &pull, guide);
    }
  }
  return isnan (*guide) ? 0 : pull;
}

static Span
snap_span (Snapping *self, guint direction, Span span, const gboolean *moving, double shift)
{
  SmapSize size = self->substrate->size;
  double whole = direction == AXIS_X ? size.width : size.height;
  double least = MIN (LEAST_SIZE * MAX (size.width, size.height), span.ends[1] - span.ends[0]);
  /* The usual substrate is measured in whole numbers, but any unit will do. */
  shift = whole >= 100 ? round (shift) : shift;
  shift +=
      find_pull (self, direction, (Span){ { span.ends[0] + shift, span.ends[1] + shift } }, moving);
  double most_back = moving[0] ? -span.ends[0] : span.ends[0] + least - span.ends[1];
  double most_on = moving[1] ? whole - span.ends[1] : span.ends[1] - least - span.ends[0];
  shift = MAX (MIN (shift, most_on), most_back);
  for (guint end = 0; end < 2; end++)
    span.ends[end] += moving[end] ? shift : 0;
  return span;
}

SmapBox
snap_box (Snapping *self, SmapBox box, Edges edges, SmapPoint shift)
{
  gboolean across[] = { (edges & EDGE_LEFT) != 0, (edges & EDGE_RIGHT) != 0 };
  gboolean down[] = { (edges & EDGE_TOP) != 0, (edges & EDGE_BOTTOM) != 0 };
  Span x = snap_span (self, AXIS_X, span_of (box, AXIS_X), across, shift.x);
  Span y = snap_span (self, AXIS_Y, span_of (box, AXIS_Y), down, shift.y);
  return (SmapBox){ x.ends[0], y.ends[0], x.ends[1], y.ends[1] };
}

SmapBox
snap_corners (Snapping *self, SmapPoint from, SmapPoint to)
{
  /* Each corner is brought in from the substrate's own, which also keeps the box from vanishing. */
  SmapBox box = { 0, 0, self->substrate->size.width, self->substrate->size.height };
  box = snap_box (self, box, EDGE_LEFT | EDGE_TOP,
                  (SmapPoint){ MIN (from.x, to.x), MIN (from.y, to.y) });
  SmapPoint first = self->guide;
  box = snap_box (self, box, EDGE_RIGHT | EDGE_BOTTOM,
                  (SmapPoint){ MAX (from.x, to.x) - box.right, MAX (from.y, to.y) - box.bottom });
  self->guide = (SmapPoint){ to.x < from.x ? first.x : self->guide.x,
                             to.y < from.y ? first.y : self->guide.y };
  return box;
}
