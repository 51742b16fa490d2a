#pragma once

#include "placement.h"

/* Who was whose nearest, second nearest and so on, before the labels moved. */
typedef struct {
  guint k;
  guint *nearest;
} Ranks;

Ranks *ranks_new (const Placement *placement);
void ranks_free (Ranks *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Ranks, ranks_free)

/* Sets, for each label, the move that would best restore that order. It is 0 where it holds. */
void ranks_restoring_moves (const Ranks *self, const Placement *placement, SmapPoint *moves);
