#include "vicinity.h"

#include "../plane/nearest.h"

Vicinity
vicinity_find (SmapPositions *positions, guint k)
{
  guint n = smap_positions_length (positions);
  Vicinity self = { .n_items = n, .k = n > 1 ? MIN (k, n - 1) : 0 };
  self.nearest =
      self.k > 0 ? plane_nearest (smap_positions_points (positions), n, self.k) : g_new0 (guint, 1);
  return self;
}

void
vicinity_clear (Vicinity *self)
{
  g_free (self->nearest);
}

Retrieval
vicinity_retrieval (const Vicinity *self, SmapMatrix *partners)
{
  g_autofree guint *near_to = g_new0 (guint, self->n_items + 1); /* the latest such item, plus 1 */
  double precision = 0, recall = 0, n_linked = 0;
  for (guint item = 0; item < self->n_items; item++) {
    SmapRow row = smap_matrix_row (partners, item);
    if (row.length == 0)
      continue;
    for (guint i = 0; i < self->k; i++)
      near_to[vicinity_of (self, item)[i]] = item + 1;
    double n_found = 0;
    for (guint i = 0; i < row.length; i++)
      n_found += near_to[row.columns[i]] == item + 1;
    precision += n_found / self->k;
    recall += n_found / row.length;
    n_linked++;
  }
  return (Retrieval){ precision / n_linked, recall / n_linked };
}

double
vicinity_hits (const SmapPoint *points, const guint *class_of, guint n_points, guint k)
{
  g_autoptr (SmapPositions) positions = smap_positions_new (points, n_points);
  g_auto (Vicinity) vicinity = vicinity_find (positions, k);
  double n_hits = 0;
  for (guint point = 0; point < n_points; point++)
    for (guint i = 0; i < vicinity.k; i++)
      n_hits += class_of[vicinity_of (&vicinity, point)[i]] == class_of[point];
  return n_hits / vicinity.k;
}
