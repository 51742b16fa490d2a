/* Shares a box among siblings, by cutting their sorted list and the box in two, again and again. */
#pragma once

#include "tiles.h"

typedef struct {
  guint place;      /* how many siblings come before it */
  gboolean is_wide; /* the box was wider than high, so the cut is upright */
} Cut;

typedef struct {
  Tile *tiles;
  const double *demands; /* the area that each asks for */
  Cut *cuts;             /* one fewer than the siblings are used */
  guint count;
} Siblings;

/* Chooses the cuts and sets each sibling's box. */
void siblings_cut (Siblings siblings, SmapBox box);

/* The same with the cuts of the last time, which only move. */
void siblings_cut_again (Siblings siblings, SmapBox box);
