#include "smap.h"

SmapBox
smap_box_around (const SmapPoint *points, const SmapSize *sizes, guint n_points)
{
  if (n_points == 0)
    return (SmapBox){ 0 };
  SmapBox box = { INFINITY, INFINITY, -INFINITY, -INFINITY };
  for (guint i = 0; i < n_points; i++) {
    SmapSize size = sizes ? sizes[i] : (SmapSize){ 0 };
    box.left = MIN (box.left, points[i].x - size.width / 2);
    box.top = MIN (box.top, points[i].y - size.height / 2);
    box.right = MAX (box.right, points[i].x + size.width / 2);
    box.bottom = MAX (box.bottom, points[i].y + size.height / 2);
  }
  return box;
}
