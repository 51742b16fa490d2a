/* How a view's camera moves, and where it puts things on the page. */
#pragma once

#include <smap.h>

gboolean camera_equal (SmapCamera a, SmapCamera b);

/* Both start from the scene's camera, and are given page units. Zooming keeps what is at @pivot
 * there, but on the way out it drifts so as to end on the whole frame. */
SmapCamera camera_zoomed (SmapScene *scene, double factor, SmapPoint pivot);
SmapCamera camera_panned (SmapScene *scene, SmapPoint shift);

/* The camera that fills most of the frame with @box, which is in the scene's coordinates. */
SmapCamera camera_on (SmapScene *scene, SmapBox box);

/* From the coordinates of @mark to the page, through the scene's camera. NULL stands for any mark
 * that is not `on_page`. */
SmapProjection camera_projection (SmapScene *scene, SmapMark *mark);

/* The view of that id, and the one whose page holds @point; or NULL. @figure may be NULL. */
SmapScene *figure_view (SmapDataset *figure, const char *id);
SmapScene *figure_view_at (SmapDataset *figure, SmapPoint point);

/* Whether the two differ in nothing but their cameras. */
gboolean scenes_share_marks (SmapScene *a, SmapScene *b);

static inline SmapPoint
project (SmapProjection projection, SmapPoint point)
{
  return (SmapPoint){ projection.offset.x + projection.scale * point.x,
                      projection.offset.y + projection.scale * point.y };
}

static inline SmapPoint
unproject (SmapProjection projection, SmapPoint point)
{
  return (SmapPoint){ (point.x - projection.offset.x) / projection.scale,
                      (point.y - projection.offset.y) / projection.scale };
}

static inline SmapBox
project_box (SmapProjection projection, SmapBox box)
{
  SmapPoint first = project (projection, (SmapPoint){ box.left, box.top }),
            last = project (projection, (SmapPoint){ box.right, box.bottom });
  return (SmapBox){ first.x, first.y, last.x, last.y };
}

static inline gboolean
box_holds (SmapBox box, SmapPoint point)
{
  return point.x >= box.left && point.x < box.right && point.y >= box.top && point.y < box.bottom;
}

static inline SmapPoint
box_middle (SmapBox box)
{
  return (SmapPoint){ (box.left + box.right) / 2, (box.top + box.bottom) / 2 };
}

static inline void
trace_box (cairo_t *cairo, SmapBox box)
{
  cairo_rectangle (cairo, box.left, box.top, box.right - box.left, box.bottom - box.top);
}
