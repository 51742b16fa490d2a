#include "pieces.h"

enum {
  RANGE = 192,     /* features; their part of a panel takes 24 kB */
  LEAST_PIECE = 5, /* values, on average */
};

typedef struct {
  guint vector, length;
} Piece;

struct Pieces {
  guint n_vectors, n_pieces;
  Piece *pieces;
  guint *columns; /* piece after piece */
  float *values;
  Run *products;
};

/* Adds the part of each of @rests that is before the feature @end. Pieces of one length follow each
 * other, so that the processor knows when each will end. */
static gsize
cut_range (Pieces *self, SmapRow *rests, guint end, gsize n_values)
{
  guint next[RANGE + 2] = { 0 };
  g_autofree guint *lengths = g_new0 (guint, self->n_vectors);
  for (guint i = 0; i < self->n_vectors; i++) {
    while (lengths[i] < rests[i].length && rests[i].columns[lengths[i]] < end)
      lengths[i]++;
    next[lengths[i] + 1] += lengths[i] > 0;
  }
  for (guint length = 0; length <= RANGE; length++)
    next[length + 1] += next[length];
  Piece *pieces = self->pieces + self->n_pieces;
  self->n_pieces += next[RANGE + 1];
  for (guint i = 0; i < self->n_vectors; i++)
    if (lengths[i] > 0)
      pieces[next[lengths[i]]++] = (Piece){ i, lengths[i] };
  for (const Piece *piece = pieces; piece < self->pieces + self->n_pieces; piece++) {
    SmapRow *rest = &rests[piece->vector];
    memcpy (self->columns + n_values, rest->columns, piece->length * sizeof (guint));
    memcpy (self->values + n_values, rest->values, piece->length * sizeof (float));
    n_values += piece->length;
    *rest = (SmapRow){ rest->length - piece->length, rest->columns + piece->length,
                       rest->values + piece->length };
  }
  return n_values;
}

Pieces *
pieces_new (SmapMatrix *vectors)
{
  gsize n_vectors = smap_matrix_n_rows (vectors), n_values = smap_matrix_n_values (vectors);
  guint n_ranges = smap_matrix_n_columns (vectors) / RANGE + 1;
  if (n_ranges == 1 || n_values <= LEAST_PIECE * n_vectors * n_ranges)
    return NULL;
  Pieces *self = g_new (Pieces, 1);
  *self = (Pieces){ .n_vectors = n_vectors,
                    .pieces = g_new0 (Piece, n_vectors * n_ranges),
                    .columns = g_new (guint, n_values),
                    .values = g_new (float, n_values),
                    .products = g_aligned_alloc (n_vectors, sizeof (Run), sizeof (Run)) };
  g_autofree SmapRow *rests = g_new (SmapRow, n_vectors);
  for (guint i = 0; i < n_vectors; i++)
    rests[i] = smap_matrix_row (vectors, i);
  for (gsize range = 1, n_cut = 0; range <= n_ranges; range++)
    n_cut = cut_range (self, rests, range * RANGE, n_cut);
  return self;
}

void
pieces_free (Pieces *self)
{
  g_free (self->pieces);
  g_free (self->columns);
  g_free (self->values);
  g_aligned_free (self->products);
  g_free (self);
}

VECTORISED static void
add_up_pieces (const Pieces *self, const Run *weights)
{
  SmapRow row = { 0, self->columns, self->values };
  Run *products = self->products;
  for (const Piece *piece = self->pieces, *end = piece + self->n_pieces; piece < end; piece++) {
    row = (SmapRow){ piece->length, row.columns + row.length, row.values + row.length };
    Run *kept = products + piece->vector, sums;
#pragma GCC unroll 8
    for (guint i = 0; i < G_N_ELEMENTS (sums.part); i++)
      sums.part[i] = kept->part[i];
    som_panel_add (&sums, weights, row);
#pragma GCC unroll 8
    for (guint i = 0; i < G_N_ELEMENTS (sums.part); i++)
      kept->part[i] = sums.part[i];
  }
}

const Run *
pieces_multiply (Pieces *self, const Som *som, guint panel)
{
  memset (self->products, 0, self->n_vectors * sizeof (Run));
  add_up_pieces (self, som_panel (som, panel));
  return self->products;
}
