#include "springs.h"

#include "common/distances/ties.h"
#include "common/embedding/spectral.h"

static SmapNetwork *
with_mean_weight_one (SmapMatrix *ties)
{
  guint n = smap_matrix_n_rows (ties);
  double mean = ties_mean (ties);
  SmapNetwork *network = smap_network_new (n, FALSE);
  for (guint i = 0; i < n; i++) {
    SmapRow row = smap_matrix_row (ties, i);
    for (guint k = 0; k < row.length && row.columns[k] < i; k++)
      smap_network_add (network, i, row.columns[k], MAX (row.values[k] / mean, 1e-6));
  }
  return network;
}

gboolean
springs_place (Component *component, double deviation, SpringMethod method, gconstpointer params,
               GError **error)
{
  if (!component_continue (component, 0, error) || !spectral_start (component, deviation, error))
    return FALSE;
  g_autoptr (SmapNetwork) network = with_mean_weight_one (component->ties);
  g_autoptr (GraphTurn) turn = graph_turn_begin (component->job);
  g_auto (igraph_t) graph = { 0 };
  g_auto (igraph_vector_t) weights = { 0 };
  g_auto (igraph_matrix_t) points = { 0 };
  if (!graph_from_network (turn, network, &graph, &weights, error) ||
      !graph_check (turn, igraph_matrix_init (&points, component->n_items, 2), error))
    return FALSE;
  for (guint i = 0; i < component->n_items; i++) {
    MATRIX (points, i, 0) = component->points[i].x;
    MATRIX (points, i, 1) = component->points[i].y;
  }
  if (!graph_check (turn, method (&graph, &weights, &points, params), error))
    return FALSE;
  for (guint i = 0; i < component->n_items; i++)
    component->points[i] = (SmapPoint){ MATRIX (points, i, 0), MATRIX (points, i, 1) };
  return TRUE;
}
