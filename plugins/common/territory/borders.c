/* A border starts half way between two owners' sites, as a Voronoi edge does, and is then pulled
 * smooth. It can only slide along the edges that it crosses, so no site ever changes sides. */
#include "borders.h"

#include "common/plane/pair.h"

enum {
  SMOOTHING_PASSES = 14
};

static const double clearance = 0.12; /* of an edge, at each end */

void
borders_free (Borders *self)
{
  g_free (self->crossings);
  g_free (self);
}

static gboolean
is_crossed (const Mesh *mesh, guint edge)
{
  return mesh_origin (mesh, edge)->owner != mesh_end (mesh, edge)->owner;
}

static gboolean
is_junction (const Mesh *mesh, guint edge)
{
  return is_crossed (mesh, edge) && is_crossed (mesh, mesh_next (edge)) &&
         is_crossed (mesh, mesh_next (mesh_next (edge)));
}

static SmapPoint
between (SmapPoint a, SmapPoint b, double share)
{
  return (SmapPoint){ a.x + share * (b.x - a.x), a.y + share * (b.y - a.y) };
}

/* The next point of the border that enters a triangle by @edge. */
static SmapPoint
point_beyond (const Borders *self, guint edge)
{
  guint second = mesh_next (edge), third = mesh_next (second), first = edge - edge % 3;
  if (is_junction (self->mesh, edge))
    return between (between (self->crossings[first], self->crossings[first + 1], 0.5),
                    self->crossings[first + 2], 1.0 / 3);
  return self->crossings[is_crossed (self->mesh, second) ? second : third];
}

static void
smooth_crossing (Borders *self, guint edge, guint twin)
{
  SmapPoint a = mesh_origin (self->mesh, edge)->point, b = mesh_end (self->mesh, edge)->point;
  SmapPoint target = between (point_beyond (self, edge), point_beyond (self, twin), 0.5);
  double length = plane_distance (a, b);
  double share =
      ((target.x - a.x) * (b.x - a.x) + (target.y - a.y) * (b.y - a.y)) / (length * length);
  if (isfinite (share))
    self->crossings[edge] = self->crossings[twin] = between (
        self->crossings[edge], between (a, b, CLAMP (share, clearance, 1 - clearance)), 0.6);
}

Borders *
borders_new (const Mesh *mesh)
{
  Borders *self = g_new (Borders, 1);
  *self = (Borders){ mesh, g_new0 (SmapPoint, mesh->edges->len + 1) };
  for (int pass = 0; pass <= SMOOTHING_PASSES; pass++)
    for (guint edge = 0; edge < mesh->edges->len; edge++) {
      guint twin = mesh_edge (mesh, edge)->twin;
      if (twin > edge || !is_crossed (mesh, edge))
        continue;
      if (pass == 0)
        self->crossings[edge] = self->crossings[twin] =
            between (mesh_origin (mesh, edge)->point, mesh_end (mesh, edge)->point, 0.5);
      else
        smooth_crossing (self, edge, twin);
    }
  return self;
}

static guint
group_of (const Site *site, const guint *groups)
{
  return site->owner == SEA ? SEA : groups[site->owner];
}

void
borders_trace (const Borders *self, const guint *groups, SmapMark **marks)
{
  const Mesh *mesh = self->mesh;
  g_autofree gboolean *traced = g_new0 (gboolean, mesh->edges->len + 1);
  g_autoptr (GArray) ring = g_array_new (FALSE, FALSE, sizeof (SmapPoint));
  for (guint start = 0; start < mesh->edges->len; start++) {
    guint group = group_of (mesh_origin (mesh, start), groups);
    if (traced[start] || group == SEA || group == group_of (mesh_end (mesh, start), groups))
      continue;
    /* Each edge on the way leads out of the group. In its triangle one edge leads back in, and
     * the twin of that is the next. */
    g_array_set_size (ring, 0);
    for (guint edge = start; edge != NO_EDGE && !traced[edge];) {
      traced[edge] = TRUE;
      g_array_append_val (ring, self->crossings[edge]);
      if (is_junction (mesh, edge)) {
        SmapPoint junction = point_beyond (self, edge);
        g_array_append_val (ring, junction);
      }
      edge = mesh_next (edge);
      if (group_of (mesh_end (mesh, edge), groups) != group)
        edge = mesh_next (edge);
      edge = mesh_edge (mesh, edge)->twin;
    }
    smap_mark_add_line (marks[group], (const SmapPoint *) ring->data, ring->len);
  }
}
