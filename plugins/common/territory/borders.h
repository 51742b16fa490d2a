#pragma once

#include "mesh.h"

/* Where the borders cross the mesh's edges. Neighbours share these points exactly. */
typedef struct {
  const Mesh *mesh;
  SmapPoint *crossings; /* by half-edge */
} Borders;

Borders *borders_new (const Mesh *mesh);
void borders_free (Borders *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Borders, borders_free)

/* Adds the outline of each group of clusters to its polygon: that of cluster c is marks[groups[c]].
 */
void borders_trace (const Borders *self, const guint *groups, SmapMark **marks);
