/* PRISM, the proximity stress model (Gansner and Hu 2010).
 *
 * The Delaunay triangulation is a scaffold. Each edge whose boxes overlap should grow by the factor
 * that would part them, and the others should keep their length. One step of stress majorization
 * moves towards those lengths; then the scaffold is built again. Once no edge has an overlap, the
 * pairs that overlap without being Delaunay neighbours join the scaffold.
 *
 * Each round costs a triangulation and O(√n) conjugate gradient steps of O(n). */

#include "common/plane/delaunay.h"
#include "common/plane/overlaps.h"
#include "common/spacing/removal.h"

/* The paper's s_max: asking for more at once would tear the scaffold. */
#define GREATEST_STRETCH 1.5

/* Asking for a little more than is needed ends the slow approach to touching. */
#define OVERSHOOT 1.02

/* Edges that must grow outweigh those that should stay. Otherwise they win only by enlarging all
 * around them, over many more rounds. */
#define OVERLAP_WEIGHT 100

#define MOST_ROUNDS 1000
#define SOLVER_TOLERANCE 0.03

/* The weighted Laplacian of the scaffold. */
typedef struct {
  const PlanePair *edges;
  const double *weights, *diagonal;
  guint n_edges, n_nodes;
} Laplacian;

static void
multiply (const Laplacian *self, const double *vector, double *product)
{
  memset (product, 0, self->n_nodes * sizeof *product);
  for (guint i = 0; i < self->n_edges; i++) {
    PlanePair edge = self->edges[i];
    double flow = self->weights[i] * (vector[edge.a] - vector[edge.b]);
    product[edge.a] += flow;
    product[edge.b] -= flow;
  }
}

/* Solves L x = @residual, which it uses up, by conjugate gradients with Jacobi's preconditioner. */
static double *
solve (const Laplacian *self, double *residual)
{
  guint length = self->n_nodes;
  double *solution = g_new0 (double, length);
  g_autofree double *direction = g_new0 (double, length), *product = g_new (double, length);
  double first_norm = 0, last_norm = 0;
  for (guint step = 0; step < 5 + sqrt (length); step++) {
    double norm = 0, curvature = 0;
    for (guint i = 0; i < length; i++)
      norm += residual[i] * residual[i] / self->diagonal[i];
    first_norm = step == 0 ? norm : first_norm;
    if (norm <= SOLVER_TOLERANCE * SOLVER_TOLERANCE * first_norm)
      break;
    double kept = step == 0 ? 0 : norm / last_norm;
    for (guint i = 0; i < length; i++)
      direction[i] = residual[i] / self->diagonal[i] + kept * direction[i];
    multiply (self, direction, product);
    for (guint i = 0; i < length; i++)
      curvature += direction[i] * product[i];
    if (!(curvature > 0))
      break;
    for (guint i = 0; i < length; i++) {
      solution[i] += norm / curvature * direction[i];
      residual[i] -= norm / curvature * product[i];
    }
    last_norm = norm;
  }
  return solution;
}

/* One majorization step for the stress Σ (distance − ideal)² / ideal², solved for the moves. */
static void
reduce_stress (Placement *placement, GArray *edges)
{
  SmapPoint *centres = placement->centres;
  guint length = placement->length;
  g_autofree double *weights = g_new0 (double, edges->len), *diagonal = g_new0 (double, length);
  g_autofree double *force_x = g_new0 (double, length), *force_y = g_new0 (double, length);
  for (guint i = 0; i < edges->len; i++) {
    PlanePair edge = g_array_index (edges, PlanePair, i);
    double factor = placement_overlap_factor (placement, edge);
    double stretch = factor > 1 ? MIN (factor * OVERSHOOT, GREATEST_STRETCH) : 1;
    double ideal_distance = stretch * plane_distance (centres[edge.a], centres[edge.b]);
    weights[i] = (factor > 1 ? OVERLAP_WEIGHT : 1) / MAX (ideal_distance * ideal_distance, 1e-200);
    double across = weights[i] * (stretch - 1) * (centres[edge.a].x - centres[edge.b].x);
    double down = weights[i] * (stretch - 1) * (centres[edge.a].y - centres[edge.b].y);
    force_x[edge.a] += across;
    force_x[edge.b] -= across;
    force_y[edge.a] += down;
    force_y[edge.b] -= down;
    diagonal[edge.a] += weights[i];
    diagonal[edge.b] += weights[i];
  }
  Laplacian laplacian = { &g_array_index (edges, PlanePair, 0), weights, diagonal, edges->len,
                          length };
  g_autofree double *move_x = solve (&laplacian, force_x), *move_y = solve (&laplacian, force_y);
  for (guint i = 0; i < length; i++)
    centres[i] = (SmapPoint){ centres[i].x + move_x[i], centres[i].y + move_y[i] };
}

static gboolean
any_overlaps (const Placement *placement, GArray *edges)
{
  for (guint i = 0; i < edges->len; i++)
    if (placement_overlap_factor (placement, g_array_index (edges, PlanePair, i)) > 1)
      return TRUE;
  return FALSE;
}

static gboolean
stretch_scaffold (Placement *placement, SmapJob *job, GError **error)
{
  gboolean with_all_overlaps = FALSE;
  for (int round = 0; round < MOST_ROUNDS; round++) {
    if (!smap_job_continue (job, -1, error))
      return FALSE;
    g_autoptr (GArray) edges = plane_delaunay_edges (placement->centres, placement->length, error);
    if (!edges)
      return FALSE;
    with_all_overlaps |= round >= MOST_ROUNDS / 2 || !any_overlaps (placement, edges);
    if (with_all_overlaps) {
      g_autoptr (GArray) pairs =
          plane_overlapping_pairs (placement->centres, placement->boxes, placement->length);
      if (pairs->len == 0)
        break;
      g_array_append_vals (edges, pairs->data, pairs->len);
    }
    reduce_stress (placement, edges);
  }
  return placement_scale_apart (placement, job, error);
}

static SmapPositions *
prism (SmapDataset *data, const RemovalParams *params, SmapJob *job, GError **error)
{
  return removal_run (stretch_scaffold, data, params, job, error);
}

SMAP_DEFINE_OVERLAP (RemovalParams, removal_params, prism, .needs = SMAP_POSITIONS | SMAP_LABELS,
                     .summary = "Stretches a triangulation of the labels where they overlap",
                     .reference = "Gansner and Hu 2010")
