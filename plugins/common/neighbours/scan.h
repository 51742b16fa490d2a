/* The ways to find inner products: over sparse rows and over full ones. Each offers some rows their
 * partners, and adds up a product in the order of the columns, so all give the same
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

/* Some rows of a matrix. */
typedef struct {
  const guint *rows;
  guint length;
} Subset;

/* Those rows in full, laid out to be the partners in scan_dense(). */
float *scan_dense_panels (SmapMatrix *matrix, Subset subset);
void scan_dense (const NeighbourSearch *search, Subset rows, Subset partners, const float *panels,
                 Shortlist *lists);

/* The approximate search, for many full rows of unit length that are their own partners. @all lists
 * every row. */
gboolean scan_cells (const NeighbourSearch *search, Subset all, Shortlist *lists, SmapJob *job,
                     GError **error);
