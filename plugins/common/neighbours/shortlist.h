/* The strongest of the partners that one row has been offered so far. */
#pragma once

#include "neighbours.h"

typedef struct {
  guint partner;
  float strength;
} Neighbour;

typedef struct {
  Neighbour *kept;
  guint length, room;
  guint wanted; /* 0 for all */
  float floor;  /* nothing weaker can still get in */
} Shortlist;

Shortlist shortlist_new (Pruning pruning);
void shortlist_add (Shortlist *self, guint partner, float strength);

/* Nearly every offer is too weak, so that test is made in the caller's loop. NaN fails it too. */
static inline void
shortlist_offer (Shortlist *self, guint partner, float strength)
{
  if (strength >= self->floor)
    shortlist_add (self, partner, strength);
}

/* Moves the list into a new last row of @neighbours. */
void shortlist_move_to (Shortlist *self, SmapMatrix *neighbours);

/* Puts @kept in order, strongest first. Nothing may be offered afterwards. */
void shortlist_sort (Shortlist *self);
