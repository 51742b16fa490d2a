#include "bridge.h"

#include <locale.h>

struct GraphTurn {
  SmapJob *job;
  char *reason;
  GHashTable *warnings;
  locale_t c_locale, outer_locale;
};

/* igraph's handlers take no argument of ours, so the turn that holds the lock is global. */
static GMutex lock;
static GraphTurn *current;

/* Called again by each function that the error passes through. The first gives the cause. */
static void
keep_reason (const char *reason, const char *file, int line, igraph_error_t status)
{
  if (!current->reason && reason && *reason)
    current->reason = g_utf8_make_valid (reason, -1);
  IGRAPH_FINALLY_FREE ();
}

static void
warn_once (const char *reason, const char *file, int line)
{
  g_autofree char *text = g_utf8_make_valid (reason, -1);
  if (g_hash_table_add (current->warnings, g_strdup (text)))
    smap_job_warn (current->job, "%s", text);
}

static igraph_error_t
stop_if_cancelled (void *unused)
{
  if (smap_job_continue (current->job, -1, NULL))
    return IGRAPH_SUCCESS;
  IGRAPH_FINALLY_FREE ();
  return IGRAPH_INTERRUPTED;
}

GraphTurn *
graph_turn_begin (SmapJob *job)
{
  GraphTurn *turn = g_new0 (GraphTurn, 1);
  turn->job = job;
  turn->warnings = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  turn->c_locale = newlocale (LC_ALL_MASK, "C", NULL);
  turn->outer_locale = uselocale (turn->c_locale);

  g_mutex_lock (&lock);
  current = turn;
  igraph_set_error_handler (keep_reason);
  igraph_set_warning_handler (warn_once);
  igraph_set_interruption_handler (stop_if_cancelled);
  SmapRandom random = smap_job_random (job, 0);
  igraph_rng_seed (igraph_rng_default (), smap_random_bits (&random));
  /* Otherwise igraph would seed itself from the clock at its first draw. */
  igraph_rng_default ()->is_seeded = true;
  return turn;
}

void
graph_turn_end (GraphTurn *turn)
{
  igraph_set_attribute_table (NULL);
  igraph_set_interruption_handler (NULL);
  igraph_set_warning_handler (igraph_warning_handler_ignore);
  igraph_set_error_handler (igraph_error_handler_ignore);
  current = NULL;
  g_mutex_unlock (&lock);

  uselocale (turn->outer_locale);
  freelocale (turn->c_locale);
  g_hash_table_unref (turn->warnings);
  g_free (turn->reason);
  g_free (turn);
}

gboolean
graph_check (GraphTurn *turn, igraph_error_t status, GError **error)
{
  g_autofree char *reason = g_steal_pointer (&turn->reason);
  if (!smap_job_continue (turn->job, -1, error))
    return FALSE;
  if (status == IGRAPH_SUCCESS)
    return TRUE;
  smap_fail (error, status == IGRAPH_PARSEERROR ? SMAP_ERROR_INPUT : SMAP_ERROR_FAILED, "%s",
             reason ? reason : igraph_strerror (status));
  return FALSE;
}

gboolean
graph_from_network (GraphTurn *turn, SmapNetwork *network, igraph_t *graph,
                    igraph_vector_t *weights, GError **error)
{
  g_autoptr (SmapMatrix) adjacency = smap_network_to_adjacency (network);
  guint n_nodes = smap_network_n_nodes (network);
  igraph_integer_t n_links = smap_matrix_n_values (adjacency) / 2, n_kept = 0;
  g_auto (igraph_vector_int_t) ends = { 0 };
  if (!graph_check (turn, igraph_vector_int_init (&ends, 2 * n_links), error) ||
      !graph_check (turn, igraph_vector_init (weights, n_links), error))
    return FALSE;

  for (guint node = 0; node < n_nodes; node++) {
    SmapRow row = smap_matrix_row (adjacency, node);
    for (guint i = 0; i < row.length && n_kept < n_links; i++) {
      if (row.columns[i] < node || !(row.values[i] > 0))
        continue;
      VECTOR (ends)[2 * n_kept] = node;
      VECTOR (ends)[2 * n_kept + 1] = row.columns[i];
      VECTOR (*weights)[n_kept++] = row.values[i];
    }
  }
  if (n_kept < n_links)
    smap_job_warn (turn->job, "links of negative weight were ignored: %" IGRAPH_PRId,
                   n_links - n_kept);
  return graph_check (turn, igraph_vector_int_resize (&ends, 2 * n_kept), error) &&
         graph_check (turn, igraph_vector_resize (weights, n_kept), error) &&
         graph_check (turn, igraph_create (graph, &ends, n_nodes, IGRAPH_UNDIRECTED), error);
}
