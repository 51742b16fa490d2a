#include "ranks.h"

#include <mpi.h>

/* Between looks at a message. MPI's own waiting would keep a core busy, and miss a cancel. */
#define PAUSE_MICROSECONDS 200

Ranks
ranks_join (double patience)
{
  Ranks self = { .size = 1, .patience = patience };
  int was_started, threading;
  MPI_Initialized (&was_started);
  if (was_started || !(g_getenv ("PMIX_RANK") || g_getenv ("PMI_RANK")))
    return self;
  MPI_Init_thread (NULL, NULL, MPI_THREAD_FUNNELED, &threading);
  MPI_Comm_set_errhandler (MPI_COMM_WORLD, MPI_ERRORS_RETURN);
  MPI_Comm_rank (MPI_COMM_WORLD, &self.rank);
  MPI_Comm_size (MPI_COMM_WORLD, &self.size);
  self.is_joined = TRUE;
  return self;
}

gboolean
ranks_merge (const Ranks *self, gpointer words, gsize n_words, SmapJob *job, GError **error)
{
  if (self->size == 1 || n_words == 0)
    return TRUE;
  guint32 *merged = g_memdup2 (words, n_words * sizeof *merged);
  gint64 start = g_get_monotonic_time ();
  MPI_Request request;
  int is_done = FALSE;
  int status = MPI_Iallreduce (MPI_IN_PLACE, merged, (int) n_words, MPI_UINT32_T, MPI_BOR,
                               MPI_COMM_WORLD, &request);
  while (status == MPI_SUCCESS && !is_done && smap_job_continue (job, -1, NULL) &&
         (double) (g_get_monotonic_time () - start) < self->patience * G_USEC_PER_SEC) {
    g_usleep (PAUSE_MICROSECONDS);
    status = MPI_Test (&request, &is_done, MPI_STATUS_IGNORE);
  }
  // NOLINTNEXTLINE(clang-analyzer-optin.mpi.MPI-Checker): it does not know that MPI_Test ends one
  if (status != MPI_SUCCESS || !is_done) {
    smap_fail (error, SMAP_ERROR_FAILED,
               "rank %d has lost another, or has waited longer than 'patience' for it; "
               "the same command goes on from the last epoch",
               self->rank);
    return FALSE;
  }
  memcpy (words, merged, n_words * sizeof *merged);
  g_free (merged);
  return TRUE;
}

void
ranks_leave (Ranks *self)
{
  if (self->is_joined)
    MPI_Finalize ();
  self->is_joined = FALSE;
}
