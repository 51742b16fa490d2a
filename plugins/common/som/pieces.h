/* A block of vectors with many features each, cut by ranges of features. A range's part of a panel
 * fits the first-level cache, and stays there for all the vectors. */
#pragma once

#include "panel.h"

typedef struct Pieces Pieces;

/* NULL where that would not pay. */
Pieces *pieces_new (SmapMatrix *vectors);
void pieces_free (Pieces *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Pieces, pieces_free)

/* For each vector, what som_panel_products() gives, to the bit. It lasts until the next call. */
const Run *pieces_multiply (Pieces *self, const Som *som, guint panel);
