#pragma once

#include "placement.h"

/* The repulsion between overlapping labels, which may be taken at any fraction of their size. */
typedef struct Contacts Contacts;

Contacts *contacts_new (Placement *placement, double label_scale);
void contacts_free (Contacts *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Contacts, contacts_free)

/* Pushes each overlapping pair apart by the shortest way. That may bring new overlaps, so it takes
 * many calls to part them all. */
void contacts_repel (Contacts *self);
