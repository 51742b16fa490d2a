#include "mesh.h"

#include "common/graph/union-find.h"
#include "common/plane/geos.h"

enum {
  LARGEST_POND = 60 /* sites */
};

void
mesh_free (Mesh *self)
{
  g_array_unref (self->sites);
  g_array_unref (self->edges);
  g_clear_pointer (&self->ground, ground_free);
  g_free (self);
}

/* Away from the borders the ground is all of one owner, and a few cells are enough. */
static gboolean
is_needed (const Ground *ground, guint x, guint y)
{
  if (x == 0 || y == 0 || x + 1 == ground->width || y + 1 == ground->height)
    return (x % 8 == 0 || x + 1 == ground->width) && (y % 8 == 0 || y + 1 == ground->height);
  const guint *here = ground->owners + (gsize) y * ground->width + x;
  gssize width = ground->width;
  return here[-1] != *here || here[1] != *here || here[-width] != *here || here[width] != *here ||
         (*here == SEA && x % 8 == 0 && y % 8 == 0);
}

static void
place_sites (Mesh *self, const Settlement *settlement, const Ground *ground, SmapRandom *random)
{
  for (guint item = 0; item < settlement->n_items; item++) {
    Site site = { settlement->points[item], settlement->membership[item], TRUE };
    g_array_append_val (self->sites, site);
  }
  for (guint y = 0; y < ground->height; y++)
    for (guint x = 0; x < ground->width; x++)
      if (is_needed (ground, x, y)) {
        /* Shaken a little, so that no four sites lie on a circle. */
        Site site = { ground_centre (ground, x, y), ground->owners[y * ground->width + x], FALSE };
        site.point.x += 0.1 * ground->step * (smap_random_uniform (random) - 0.5);
        site.point.y += 0.1 * ground->step * (smap_random_uniform (random) - 0.5);
        g_array_append_val (self->sites, site);
      }
}

static guint
hash_point (gconstpointer point)
{
  const SmapPoint *p = point;
  double mixed = p->x + 0.7548776662466927 * p->y + 0.0;
  guint64 bits;
  memcpy (&bits, &mixed, sizeof bits);
  return (guint) (bits ^ bits >> 32);
}

static gboolean
same_point (gconstpointer a, gconstpointer b)
{
  const SmapPoint *first = a, *second = b;
  return first->x == second->x && first->y == second->y;
}

static gboolean
triangulate (Mesh *self, GError **error)
{
  guint n_sites = self->sites->len;
  g_autofree SmapPoint *points = g_new (SmapPoint, n_sites);
  g_autoptr (GHashTable) known = g_hash_table_new (hash_point, same_point);
  for (guint i = n_sites; i-- > 0;) { /* of sites that coincide, the first is kept */
    points[i] = g_array_index (self->sites, Site, i).point;
    g_hash_table_add (known, points + i);
  }
  g_autoptr (GEOSGeometry) cloud = plane_geos_points (points, n_sites);
  g_autoptr (GEOSGeometry) triangles =
      cloud ? GEOSDelaunayTriangulation_r (plane_geos (), cloud, 0, FALSE) : NULL;
  if (!triangles)
    return plane_geos_fail (error, "triangulate the map") != NULL;
  for (int i = 0; i < GEOSGetNumGeometries_r (plane_geos (), triangles); i++) {
    guint n_corners;
    g_autofree SmapPoint *c = plane_geos_coordinates (
        GEOSGetExteriorRing_r (plane_geos (), GEOSGetGeometryN_r (plane_geos (), triangles, i)),
        &n_corners);
    for (int k = 0; k < 3; k++) { /* GEOS turns them all the same way */
      HalfEdge edge = { (const SmapPoint *) g_hash_table_lookup (known, c + k) - points, NO_EDGE };
      g_array_append_val (self->edges, edge);
    }
  }
  return TRUE;
}

static void
join (Mesh *self, guint edge, guint twin)
{
  mesh_edge (self, edge)->twin = twin;
  if (twin != NO_EDGE)
    mesh_edge (self, twin)->twin = edge;
}

static void
find_twins (Mesh *self)
{
  /* The edges that leave each site, as linked lists. */
  g_autofree guint *first = g_new (guint, self->sites->len),
                   *next = g_new (guint, self->edges->len + 1);
  memset (first, 0xff, self->sites->len * sizeof (guint));
  for (guint edge = 0; edge < self->edges->len; edge++) {
    guint origin = mesh_edge (self, edge)->origin;
    for (guint other = first[mesh_edge (self, mesh_next (edge))->origin]; other != NO_EDGE;
         other = next[other])
      if (mesh_edge (self, mesh_next (other))->origin == origin)
        join (self, edge, other);
    next[edge] = first[origin];
    first[origin] = edge;
  }
}

guint *
mesh_find_pieces (const Mesh *self)
{
  guint *pieces = g_new0 (guint, self->sites->len);
  for (guint site = 0; site < self->sites->len; site++)
    pieces[site] = site;
  for (guint edge = 0; edge < self->edges->len; edge++)
    if (mesh_origin (self, edge)->owner == mesh_end (self, edge)->owner) {
      guint a = root_of (pieces, mesh_edge (self, edge)->origin);
      guint b = root_of (pieces, mesh_edge (self, mesh_next (edge))->origin);
      pieces[MAX (a, b)] = MIN (a, b);
    }
  for (guint site = 0; site < self->sites->len; site++)
    pieces[site] = root_of (pieces, site);
  return pieces;
}

/* Land on which no item lies, and ponds, go to a neighbour. Returns whether any did. */
static gboolean
absorb_empty_pieces (Mesh *self)
{
  g_autofree guint *pieces = mesh_find_pieces (self), *sizes = g_new0 (guint, self->sites->len);
  g_autofree gboolean *kept = g_new0 (gboolean, self->sites->len);
  g_autofree const Site **heirs = g_new0 (const Site *, self->sites->len);
  Site *sites = (Site *) self->sites->data;
  for (guint site = 0; site < self->sites->len; site++)
    if (sites[site].is_item || (sites[site].owner == SEA && ++sizes[pieces[site]] > LARGEST_POND))
      kept[pieces[site]] = TRUE;
  for (guint edge = 0; edge < self->edges->len; edge++)
    if (mesh_edge (self, edge)->twin == NO_EDGE)
      kept[pieces[mesh_edge (self, edge)->origin]] = TRUE;
  for (guint edge = 0; edge < self->edges->len; edge++) {
    guint piece = pieces[mesh_edge (self, edge)->origin];
    if (!kept[piece] && kept[pieces[mesh_edge (self, mesh_next (edge))->origin]])
      heirs[piece] = mesh_end (self, edge);
  }
  gboolean any = FALSE;
  for (guint site = 0; site < self->sites->len; site++)
    if (heirs[pieces[site]]) {
      sites[site].owner = heirs[pieces[site]]->owner;
      any = TRUE;
    }
  return any;
}

gboolean
mesh_survey (Mesh *self, const Settlement *settlement, SmapRandom random, GError **error)
{
  g_array_set_size (self->sites, 0);
  g_array_set_size (self->edges, 0);
  place_sites (self, settlement, self->ground, &random);
  if (!triangulate (self, error))
    return FALSE;
  find_twins (self);
  while (absorb_empty_pieces (self))
    continue;
  return TRUE;
}

Mesh *
mesh_new (const Settlement *settlement, SmapRandom random, GError **error)
{
  g_autoptr (Mesh) self = g_new (Mesh, 1);
  *self = (Mesh){ g_array_new (FALSE, FALSE, sizeof (Site)),
                  g_array_new (FALSE, FALSE, sizeof (HalfEdge)), NULL };
  if (settlement->n_items == 0)
    return g_steal_pointer (&self);
  self->ground = ground_new (settlement, random);
  return mesh_survey (self, settlement, random, error) ? g_steal_pointer (&self) : NULL;
}

/* Turns the triangle (a, b, c) of the edge a-b into (a, middle, c) and a new (middle, b, c), whose
 * first edge it returns. */
static guint
split_triangle (Mesh *self, guint edge, guint middle)
{
  guint next = mesh_next (edge), added = self->edges->len;
  HalfEdge triangle[3] = { { middle, NO_EDGE },
                           *mesh_edge (self, next),
                           { mesh_edge (self, mesh_next (next))->origin, NO_EDGE } };
  g_array_append_vals (self->edges, triangle, 3);
  join (self, added + 1, triangle[1].twin);
  join (self, added + 2, next);
  mesh_edge (self, next)->origin = middle;
  return added;
}

void
mesh_split (Mesh *self, guint edge, guint owner)
{
  SmapPoint a = mesh_origin (self, edge)->point, b = mesh_end (self, edge)->point;
  Site site = { { (a.x + b.x) / 2, (a.y + b.y) / 2 }, owner, FALSE };
  guint middle = self->sites->len, twin = mesh_edge (self, edge)->twin;
  g_array_append_val (self->sites, site);
  guint second_half = split_triangle (self, edge, middle);
  guint twins_second_half = split_triangle (self, twin, middle);
  join (self, edge, twins_second_half);
  join (self, twin, second_half);
}
