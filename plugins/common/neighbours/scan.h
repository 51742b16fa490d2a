/* The two ways to find inner products: over sparse rows and over full ones. Each offers a block of
 * rows their partners, and adds up a product in the order of the columns, so both give the same
 * bits. */
#pragma once

#include "shortlist.h"

static inline void
scan_offer (const NeighbourSearch *search, Shortlist *list, guint row, guint partner, float product)
{
  if (partner == row || (product == 0 && !search->every_pair))
    return;
  float strength =
      search->strength ? (float) search->strength (product, row, partner, search->data) : product;
  shortlist_offer (list, partner, strength);
}

/* @index is the transpose of the partners; @lists has one for every row. */
void scan_sparse (const NeighbourSearch *search, SmapMatrix *index, guint begin, guint end,
                  Shortlist *lists);

/* The partners in full, laid out for scan_dense(). */
float *scan_dense_panels (SmapMatrix *partners);
void scan_dense (const NeighbourSearch *search, const float *panels, guint begin, guint end,
                 Shortlist *lists);
