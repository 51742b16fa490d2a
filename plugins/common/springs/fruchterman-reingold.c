/* igraph sums the repulsion over all pairs. For large graphs it offers to drop all but the nearest,
 * which tangles the clusters; so there the same forces are summed by a tree instead. */
#include "springs.h"

#include "common/distances/ties.h"
#include "common/embedding/repulsion.h"
#include "common/embedding/spectral.h"

#define ALL_PAIRS_UP_TO 1500

static double
first_temperature (double n_items)
{
  return sqrt (n_items) / 10;
}

static igraph_error_t
with_all_pairs (const igraph_t *graph, const igraph_vector_t *weights, igraph_matrix_t *points,
                gconstpointer iterations)
{
  return igraph_layout_fruchterman_reingold (graph, points, TRUE, *(const int *) iterations,
                                             first_temperature (igraph_vcount (graph)),
                                             IGRAPH_LAYOUT_NOGRID, weights, NULL, NULL, NULL, NULL);
}

static void
move_items (Component *component, const Vector *points, const Vector *repulsions, double unit,
            double temperature)
{
  for (guint i = 0; i < component->n_items; i++) {
    SmapPoint force = { repulsions[i].x, repulsions[i].y };
    SmapRow row = smap_matrix_row (component->ties, i);
    for (guint k = 0; k < row.length; k++) {
      float x = points[row.columns[k]].x - points[i].x, y = points[row.columns[k]].y - points[i].y;
      double pull = row.values[k] / unit * sqrtf (x * x + y * y);
      force = (SmapPoint){ force.x + pull * x, force.y + pull * y };
    }
    double share = temperature / fmax (hypot (force.x, force.y), temperature);
    component->points[i].x += share * force.x;
    component->points[i].y += share * force.y;
  }
}

static gboolean
with_tree (Component *component, int iterations, GError **error)
{
  guint n = component->n_items;
  double unit = ties_mean (component->ties);
  g_autoptr (Repulsion) repulsion = repulsion_new (n, REPULSION_INVERSE_DISTANCE);
  g_autofree Vector *points = g_new0 (Vector, n);
  g_autofree Vector *repulsions = g_new0 (Vector, n);
  for (int iteration = 0; iteration < iterations; iteration++) {
    double done = (double) iteration / iterations;
    for (guint i = 0; i < n; i++)
      points[i] = (Vector){ component->points[i].x, component->points[i].y };
    if (!component_continue (component, done, error) ||
        !repulsion_compute (repulsion, points, repulsions, NULL, component->job, error))
      return FALSE;
    move_items (component, points, repulsions, unit, first_temperature (n) * (1 - done));
  }
  return TRUE;
}

gboolean
springs_fruchterman_reingold (Component *component, int iterations, GError **error)
{
  double deviation = sqrt (component->n_items) / 4;
  if (component->n_items <= ALL_PAIRS_UP_TO)
    return springs_place (component, deviation, with_all_pairs, &iterations, error);
  return spectral_start (component, deviation, error) && with_tree (component, iterations, error);
}
