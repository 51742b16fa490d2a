#pragma once

#include "mesh.h"

#define SEA_COLOUR 0xd6e6f0ffU

/* A pastel colour for each of @n_groups groups of clusters, chosen so that groups which touch
 * differ as much as they can, also for colour-blind readers. */
typedef struct {
  guint n_groups;
  guint *choices;
} Palette;

Palette *palette_new (const Mesh *mesh, const guint *groups, guint n_groups);
void palette_free (Palette *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Palette, palette_free)

/* Changes as little as it can to suit a mesh in which more groups touch. */
void palette_adapt (Palette *self, const Mesh *mesh, const guint *groups);

SmapColour palette_pastel (const Palette *self, guint group);

/* The same hue, for dots and lines; and dark enough for text. */
SmapColour palette_strong (const Palette *self, guint group);
SmapColour palette_ink (const Palette *self, guint group);
