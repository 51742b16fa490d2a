/* The one way into igraph, which is not thread-safe and by default aborts on an error.
 *
 *   g_autoptr (GraphTurn) turn = graph_turn_begin (job);
 *   g_auto (igraph_t) graph = { 0 };
 *   g_auto (igraph_vector_t) weights = { 0 };
 *   if (!graph_from_network (turn, network, &graph, &weights, error) ||
 *       !graph_check (turn, igraph_anything (&graph, &weights), error))
 *     return NULL;
 *
 * Declare the turn first, so that it ends after igraph's objects are destroyed.
 */
#pragma once

#include <igraph.h>
#include <smap.h>

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (igraph_t, igraph_destroy)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (igraph_vector_t, igraph_vector_destroy)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (igraph_vector_int_t, igraph_vector_int_destroy)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (igraph_matrix_t, igraph_matrix_destroy)

/* One step's exclusive use of igraph. Turns do not nest. */
typedef struct GraphTurn GraphTurn;

/* Waits for igraph to be free. Until the turn ends, igraph draws its random numbers from the job's
 * seed, warns through the job, stops when the job is cancelled, and reads and writes numbers in the
 * C locale. An attribute table that the caller installs is removed at the end. */
GraphTurn *graph_turn_begin (SmapJob *job);
void graph_turn_end (GraphTurn *turn);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GraphTurn, graph_turn_end)

/* Takes what an igraph function returned. A failure becomes SMAP_ERROR_CANCELLED, SMAP_ERROR_INPUT
 * (a file that does not parse) or SMAP_ERROR_FAILED, with igraph's own reason as the message. */
gboolean graph_check (GraphTurn *turn, igraph_error_t status, GError **error);

/* Initialises @graph and @weights as a simple undirected graph with the network's nodes. Direction
 * is ignored and repeated links add up. Loops are left out, and so, with a warning, are links whose
 * weight is negative. */
gboolean graph_from_network (GraphTurn *turn, SmapNetwork *network, igraph_t *graph,
                             igraph_vector_t *weights, GError **error);
