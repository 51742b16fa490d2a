/* Countries as a triangulation of sites, each of which is sea or belongs to a cluster.
 *
 * The items are sites, and borders only ever cross an edge between two owners. So an item always
 * lies in its own country, and a country has as many pieces as its sites have connected groups. */
#pragma once

#include "ground.h"

#define NO_EDGE G_MAXUINT

typedef struct {
  SmapPoint point;
  guint owner;
  gboolean is_item;
} Site;

/* Triangle t has the half-edges 3t, 3t + 1 and 3t + 2, and all triangles turn the same way. */
typedef struct {
  guint origin, twin;
} HalfEdge;

typedef struct {
  GArray *sites, *edges;
  Ground *ground; /* that the sites were taken from; NULL if there are no items */
} Mesh;

Mesh *mesh_new (const Settlement *settlement, SmapRandom random, GError **error);
void mesh_free (Mesh *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Mesh, mesh_free)

/* Makes the sites and triangles afresh, after a change to the ground. */
gboolean mesh_survey (Mesh *self, const Settlement *settlement, SmapRandom random, GError **error);

/* Puts a new site in the middle of an edge that has a twin. Only its two triangles change. */
void mesh_split (Mesh *self, guint edge, guint owner);

/* For each site, the first site of its connected group of one owner; as a new array. */
guint *mesh_find_pieces (const Mesh *self);

static inline guint
mesh_next (guint edge)
{
  return edge % 3 == 2 ? edge - 2 : edge + 1;
}

static inline HalfEdge *
mesh_edge (const Mesh *self, guint edge)
{
  return &g_array_index (self->edges, HalfEdge, edge);
}

static inline Site *
mesh_origin (const Mesh *self, guint edge)
{
  return &g_array_index (self->sites, Site, mesh_edge (self, edge)->origin);
}

static inline Site *
mesh_end (const Mesh *self, guint edge)
{
  return mesh_origin (self, mesh_next (edge));
}
