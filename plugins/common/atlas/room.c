#include "room.h"

#include "common/plane/overlaps.h"

double
room_at (SmapBox frame, const GArray *obstacles, SmapPoint centre, SmapSize size, double enough)
{
  double room = 2 * MIN (MIN (centre.x - frame.left, frame.right - centre.x) / size.width,
                         MIN (centre.y - frame.top, frame.bottom - centre.y) / size.height);
  for (guint i = 0; i < obstacles->len && room >= enough; i++) {
    SmapBox box = g_array_index (obstacles, SmapBox, i);
    double across = MAX (box.left - centre.x, centre.x - box.right) / size.width;
    double down = MAX (box.top - centre.y, centre.y - box.bottom) / size.height;
    room = MIN (room, 2 * MAX (across, down));
  }
  return room;
}

gboolean *
room_share_out (const SmapPoint *centres, const SmapSize *sizes, guint n_boxes, const guint *order,
                guint n_ordered)
{
  g_autoptr (GArray) pairs = plane_overlapping_pairs (centres, sizes, n_boxes);
  g_autoptr (SmapNetwork) overlaps = smap_network_new (n_boxes, FALSE);
  for (guint i = 0; i < pairs->len; i++)
    smap_network_add (overlaps, g_array_index (pairs, PlanePair, i).a,
                      g_array_index (pairs, PlanePair, i).b, 1);
  g_autoptr (SmapMatrix) rivals = smap_network_to_adjacency (overlaps);
  gboolean *is_kept = g_new0 (gboolean, n_boxes + 1);
  for (guint i = 0; i < n_ordered; i++) {
    SmapRow row = smap_matrix_row (rivals, order[i]);
    guint free = 0;
    while (free < row.length && !is_kept[row.columns[free]])
      free++;
    is_kept[order[i]] = free == row.length;
  }
  return is_kept;
}
