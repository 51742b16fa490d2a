/* Each row's strongest partners among the other rows of a matrix, without ever holding all pairs.
 *
 * Most similarities are a function of the inner product of two rows and of a total of each, so one
 * search serves them all. Lists of neighbours are a square matrix: row i holds the strength of each
 * of i's partners, by ascending partner. Only positive strengths are kept, and a row is never its
 * own partner, so a list may be short or empty. Of equally strong partners the first wins.
 */
#pragma once

#include <smap.h>

typedef struct {
  int neighbours;   /* how many partners each row keeps; 0 for all */
  double threshold; /* the least strength that is kept */
} Pruning;

/* The parameters of every similarity, for a struct with the fields `neighbours` and `threshold`. */
#define PRUNING_PARAMS(Params, usual_neighbours)                                                   \
  SMAP_INT (Params, neighbours,                                                                    \
            "Keeps a link if it is among this many strongest of either of its items; 0 keeps all", \
            .initial = (usual_neighbours)),                                                        \
      SMAP_DOUBLE (Params, threshold, "Drops links that are weaker than this")

/* The strength of a pair whose inner product is @product. Any thread may call it. */
typedef double (*StrengthFunc) (double product, guint row, guint partner, gconstpointer data);

typedef struct {
  SmapMatrix *rows;
  SmapMatrix *partners;  /* the same things, weighted differently as partners; NULL for @rows */
  StrengthFunc strength; /* NULL for the product itself */
  gconstpointer data;
  gboolean every_pair; /* pairs with a product of 0 may be strong too, at a cost of rows squared */
  Pruning pruning;
} NeighbourSearch;

SmapMatrix *find_neighbours (const NeighbourSearch *search, SmapJob *job, GError **error);

/* The search by the cosine of the rows. Between rows of unit length, distance² = 2 - 2 cosine.
 * Among more than 30,000 full rows it is approximate: see scan-cells.c. */
SmapMatrix *find_cosine_neighbours (SmapMatrix *rows, Pruning pruning, SmapJob *job,
                                    GError **error);

/* Prunes strengths that are already known, such as a network's adjacency matrix. */
SmapMatrix *prune_neighbours (SmapMatrix *strengths, Pruning pruning);

/* The undirected network with a link wherever either end lists the other, at the greater strength.
 * Warns of the items that are left with no link. */
SmapNetwork *link_neighbours (SmapMatrix *neighbours, SmapJob *job);

/* find_neighbours(), then link_neighbours(). */
SmapNetwork *link_strongest (const NeighbourSearch *search, SmapJob *job, GError **error);
SmapNetwork *link_by_cosine (SmapMatrix *rows, Pruning pruning, SmapJob *job, GError **error);
