/* Where there is room for text on a map. All is in the scene's coordinates. */
#pragma once

#include <smap.h>

/* The factor by which a box of @size at @centre could grow before it met the @frame or one of the
 * @obstacles (of SmapBox). The search stops once that is below @enough. */
double room_at (SmapBox frame, const GArray *obstacles, SmapPoint centre, SmapSize size,
                double enough);

/* Goes through the boxes in @order, and keeps each that overlaps none that was kept. For each box
 * it gives whether it is, as a new array; those that @order leaves out are not. */
gboolean *room_share_out (const SmapPoint *centres, const SmapSize *sizes, guint n_boxes,
                          const guint *order, guint n_ordered);
