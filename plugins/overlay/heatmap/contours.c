/* Marching squares. A ring is followed from one grid edge to the next, with the inside on its left;
 * an edge is named by its inner end and the direction in which it points outwards. */
#include "contours.h"

static SmapPoint
crossing (const Field *self, gsize inner, gsize outer, double level)
{
  double share = (self->values[inner] - level) / (self->values[inner] - self->values[outer]);
  share = isfinite (share) ? share : 0.5;
  gsize inner_row = inner / self->width, outer_row = outer / self->width;
  double x = (1 - share) * (double) (inner % self->width) + share * (double) (outer % self->width);
  double y = (1 - share) * (double) inner_row + share * (double) outer_row;
  return (SmapPoint){ self->corner.x + x * self->step, self->corner.y + y * self->step };
}

void
field_trace (const Field *self, double level, SmapMark *polygon)
{
  const gssize steps[4] = { 1, self->width, -1, -(gssize) self->width };
  gsize n_nodes = (gsize) self->width * self->height;
  g_autofree guint8 *traced = g_new0 (guint8, n_nodes); /* a bit for each direction */
  g_autoptr (GArray) ring = g_array_new (FALSE, FALSE, sizeof (SmapPoint));
  for (gsize start = 0; start < n_nodes; start++) {
    if (!(self->values[start] >= level) || self->values[start + 1] >= level || traced[start] & 1)
      continue;
    g_array_set_size (ring, 0);
    gsize node = start;
    for (guint out = 0; !(traced[node] & 1U << out);) {
      traced[node] |= 1U << out;
      SmapPoint point = crossing (self, node, node + steps[out], level);
      g_array_append_val (ring, point);
      guint along = (out + 1) % 4;
      if (!(self->values[node + steps[along]] >= level)) {
        out = along;
      } else if (!(self->values[node + steps[along] + steps[out]] >= level)) {
        node += steps[along];
      } else {
        node += steps[along] + steps[out];
        out = (out + 3) % 4;
      }
    }
    smap_mark_add_line (polygon, (const SmapPoint *) ring->data, ring->len);
  }
}
