/* The 2.5D treemap (Liu, Cao and Lv 2008, section 3.1.1). Leaves stay as they are. From the bottom
 * up, a group's bottom right corner moves up and left as far as it can while the group still covers
 * the centres of its children, which so seem to lie on top of it. O(n). */
#include "tiles.h"

void
cascade_tiles (GArray *tiles)
{
  Tile *all = (Tile *) tiles->data;
  for (guint i = tiles->len; i-- > 0;) {
    Tile *group = &all[i];
    if (group->n_children == 0)
      continue;
    group->box.right = group->box.left;
    group->box.bottom = group->box.top;
    for (guint j = 0; j < group->n_children; j++) {
      SmapBox child = all[group->first_child + j].box;
      group->box.right = MAX (group->box.right, (child.left + child.right) / 2);
      group->box.bottom = MAX (group->box.bottom, (child.top + child.bottom) / 2);
    }
  }
}
