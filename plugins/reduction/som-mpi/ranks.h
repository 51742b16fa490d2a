/* The processes that mpirun or srun started. Without such a launcher there is one. */
#pragma once

#include <smap.h>

typedef struct {
  int rank, size;
  gboolean is_joined;
  double patience; /* seconds to wait for the others */
} Ranks;

/* MPI can start only once in a process, so any later call gives a rank of its own. */
Ranks ranks_join (double patience);

/* Sets each of the words to the bitwise OR of its values on all ranks. After a failure the others
 * may still write there, so this works on a copy, which it then abandons. */
gboolean ranks_merge (const Ranks *self, gpointer words, gsize n_words, SmapJob *job,
                      GError **error);

/* Only after success. A process that ends without it makes the launcher stop the others. */
void ranks_leave (Ranks *self);
