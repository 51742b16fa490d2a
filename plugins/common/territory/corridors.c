/* A corridor is a shortest path from triangle to triangle, with a new site on each edge that it
 * crosses. Running along a border or over the sea parts no country. Crossing a country could, if
 * the path came back to the line of borders that it left; but crossing costs so much that the path
 * would sooner follow that line. So it crosses only to get into or out of an enclave. */
#include "corridors.h"

#include "common/plane/pair.h"

enum {
  MOST_EXCLAVES = 400,
  MOST_SITES_WIDENED = 5000,
  MOST_SITES_ADDED = 200000
};

static const double cost_of_sea = 2, cost_of_crossing = 1e6;

typedef struct {
  double cost;
  guint entrance; /* the half-edge by which the path came in */
  GSequenceIter *queued;
  gboolean reached;
} Visit;

/* The smallest piece of a country that has several, and how many pieces there are too many. */
static guint
find_exclave (const Mesh *mesh, const guint *pieces, guint n_clusters, guint *n_exclaves)
{
  const Site *sites = (const Site *) mesh->sites->data;
  g_autofree guint *sizes = g_new0 (guint, mesh->sites->len + 1),
                   *counts = g_new0 (guint, n_clusters + 1);
  for (guint edge = 0; edge < mesh->edges->len; edge++)
    sizes[pieces[mesh_edge (mesh, edge)->origin]]++;
  *n_exclaves = 0;
  for (guint site = 0; site < mesh->sites->len; site++)
    if (sizes[site] > 0 && sites[site].owner != SEA)
      *n_exclaves += counts[sites[site].owner]++ > 0;
  guint smallest = G_MAXUINT;
  for (guint site = 0; site < mesh->sites->len; site++)
    if (sizes[site] > 0 && sites[site].owner != SEA && counts[sites[site].owner] > 1 &&
        (smallest == G_MAXUINT || sizes[site] < sizes[smallest]))
      smallest = site;
  return smallest;
}

static SmapPoint
centre_of (const Mesh *mesh, guint edge)
{
  SmapPoint a = mesh_origin (mesh, edge)->point, b = mesh_end (mesh, edge)->point;
  SmapPoint c = mesh_end (mesh, mesh_next (edge))->point;
  return (SmapPoint){ (a.x + b.x + c.x) / 3, (a.y + b.y + c.y) / 3 };
}

static double
cost_of_edge (const Mesh *mesh, guint edge)
{
  const Site *a = mesh_origin (mesh, edge), *b = mesh_end (mesh, edge);
  double distance =
      plane_distance (centre_of (mesh, edge), centre_of (mesh, mesh_edge (mesh, edge)->twin));
  /* A short edge is one that earlier corridors have already narrowed. */
  double narrowness = CLAMP (mesh->ground->step / plane_distance (a->point, b->point), 1, 100);
  return MAX (distance, 0.01 * mesh->ground->step) * narrowness *
         (a->owner != b->owner ? 1
          : a->owner == SEA    ? cost_of_sea
                               : cost_of_crossing);
}

static int
cheaper_first (gconstpointer a, gconstpointer b, gpointer unused)
{
  const Visit *first = a, *second = b;
  if (first->cost != second->cost)
    return first->cost < second->cost ? -1 : 1;
  return (first > second) - (first < second);
}

static void
reach (GSequence *queue, Visit *visit, double cost, guint entrance)
{
  if (visit->reached && cost >= visit->cost)
    return;
  if (visit->queued)
    g_sequence_remove (visit->queued);
  *visit = (Visit){ cost, entrance, NULL, TRUE };
  visit->queued = g_sequence_insert_sorted (queue, visit, cheaper_first, NULL);
}

/* Dijkstra's search. Returns the first triangle that touches another piece of the country. */
static guint
search (const Mesh *mesh, const guint *pieces, guint exclave, Visit *visits)
{
  guint owner = g_array_index (mesh->sites, Site, exclave).owner;
  g_autoptr (GSequence) queue = g_sequence_new (NULL);
  for (guint edge = 0; edge < mesh->edges->len; edge++)
    if (pieces[mesh_edge (mesh, edge)->origin] == exclave)
      reach (queue, visits + edge / 3, 0, NO_EDGE);
  while (!g_sequence_is_empty (queue)) {
    Visit *visit = g_sequence_get (g_sequence_get_begin_iter (queue));
    g_clear_pointer (&visit->queued, g_sequence_remove);
    guint triangle = visit - visits;
    for (guint edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      guint twin = mesh_edge (mesh, edge)->twin;
      if (mesh_origin (mesh, edge)->owner == owner &&
          pieces[mesh_edge (mesh, edge)->origin] != exclave)
        return triangle;
      if (twin != NO_EDGE)
        reach (queue, visits + twin / 3, visit->cost + cost_of_edge (mesh, edge), twin);
    }
  }
  return G_MAXUINT;
}

static gboolean
build_corridor (Mesh *mesh, const guint *pieces, guint exclave)
{
  g_autofree Visit *visits = g_new0 (Visit, mesh->edges->len / 3 + 1);
  guint triangle = search (mesh, pieces, exclave, visits);
  if (triangle == G_MAXUINT)
    return FALSE;
  g_autoptr (GArray) entrances = g_array_new (FALSE, FALSE, sizeof (guint));
  for (; visits[triangle].entrance != NO_EDGE;
       triangle = mesh_edge (mesh, visits[triangle].entrance)->twin / 3)
    g_array_append_val (entrances, visits[triangle].entrance);
  /* From the start, so that each entrance is still in a triangle that has not been split. */
  for (guint i = entrances->len; i-- > 0;)
    mesh_split (mesh, g_array_index (entrances, guint, i),
                g_array_index (mesh->sites, Site, exclave).owner);
  return TRUE;
}

/* Returns how many exclaves remain. */
static guint
build_corridors (Mesh *mesh, guint n_clusters, SmapJob *job)
{
  guint most_sites = mesh->sites->len + MOST_SITES_ADDED;
  for (;;) {
    g_autofree guint *pieces = mesh_find_pieces (mesh);
    guint n_exclaves, exclave = find_exclave (mesh, pieces, n_clusters, &n_exclaves);
    if (n_exclaves == 0 || n_exclaves > MOST_EXCLAVES || mesh->sites->len > most_sites ||
        !smap_job_continue (job, -1, NULL) || !build_corridor (mesh, pieces, exclave))
      return n_exclaves;
  }
}

gboolean
mesh_join_pieces (Mesh *self, const Settlement *settlement, SmapJob *job, GError **error)
{
  guint n_sites = self->sites->len,
        n_exclaves = build_corridors (self, settlement->n_clusters, job);
  /* Such a corridor is too thin to see. If there are few, widen them on the ground and start again,
   * which leaves thin ones only where they squeeze between labels. */
  if (n_exclaves == 0 && self->sites->len > n_sites &&
      self->sites->len < n_sites + MOST_SITES_WIDENED) {
    for (guint i = n_sites; i < self->sites->len; i++)
      ground_claim (self->ground, g_array_index (self->sites, Site, i).point,
                    g_array_index (self->sites, Site, i).owner);
    if (!mesh_survey (self, settlement, smap_job_random (job, 1), error))
      return FALSE;
    n_exclaves = build_corridors (self, settlement->n_clusters, job);
  }
  if (!smap_job_continue (job, -1, error))
    return FALSE;
  if (n_exclaves > 0)
    smap_job_warn (
        job,
        "the clusters are too mingled for corridors, and %u exclaves remain; add a `spread` "
        "step after the reduction, or set `corridors` to false",
        n_exclaves);
  return TRUE;
}
