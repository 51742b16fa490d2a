/* The lines of each section of a Pajek file. */
#pragma once

#include "common/network-reading/draft.h"

typedef struct {
  SmapSink *sink;
  Draft *draft;
  guint n_vertices;
  guint n_in_first_mode;    /* 0 unless the network has two modes */
  gboolean directed;        /* the links of this section */
  GString *field;           /* the column that this partition or vector fills */
  const char *meaning;      /* the common field that it may also fill */
  guint64 n_values;         /* so far in this matrix, partition or vector */
  guint64 n_words;          /* so far in the file */
  gboolean is_past_network; /* a project's second has begun */
  guint line;
} Pajek;

/* Each takes the words of one line, of which there is at least one. */
typedef void (*ReadLine) (Pajek *self, char **words, guint n_words);

void read_vertex (Pajek *self, char **words, guint n_words);
void read_link (Pajek *self, char **words, guint n_words);
void read_neighbours (Pajek *self, char **words, guint n_words);
void read_matrix_row (Pajek *self, char **words, guint n_words);
void read_vertex_values (Pajek *self, char **words, guint n_words);

/* The vertex of that number, which need not have had a line of its own. */
Node *vertex_numbered (Pajek *self, guint number);
