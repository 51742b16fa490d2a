/* Uniform manifold approximation and projection (McInnes, Healy and Melville 2018) minimises the
 * cross entropy between a fuzzy neighbourhood graph of the data and one of the map. Each link is
 * sampled in proportion to its membership. A sample draws its two ends together, and pushes one of
 * them away from a few items picked at random.
 * Cost of an iteration: linear in the links. Each sample waits for the one before. */
#include "common/embedding/spectral.h"
#include "common/embedding/vectors.h"
#include "common/neighbours/rows.h"
#include "curve.h"
#include "memberships.h"

typedef struct {
  int neighbours;
  double min_distance;
  int iterations;
  Normalise normalise;
} Params;

static const SmapParam params[] = {
  SMAP_INT (Params, neighbours, "The size of an item's neighbourhood, counting itself",
            .initial = 15, .min = 2, .max = 1000),
  SMAP_DOUBLE (Params, min_distance, "How far apart the closest items stay", .initial = 0.1,
               .max = 1),
  SMAP_INT (Params, iterations, "Passes over the links; 0 for 500, or 200 above 10,000 items"),
  NORMALISE_PARAM (Params),
};

#define NEGATIVE_SAMPLES 5
#define LONGEST_GRADIENT 4

typedef struct {
  Curve curve;
  int iterations;
} Plan;

static inline SmapPoint
clipped_step (SmapPoint offset, double factor, double rate)
{
  return (SmapPoint){ rate * CLAMP (factor * offset.x, -LONGEST_GRADIENT, LONGEST_GRADIENT),
                      rate * CLAMP (factor * offset.y, -LONGEST_GRADIENT, LONGEST_GRADIENT) };
}

static void
attract (Curve curve, SmapPoint *own, SmapPoint *other, double rate)
{
  SmapPoint offset = { other->x - own->x, other->y - own->y };
  double squared = offset.x * offset.x + offset.y * offset.y;
  if (squared == 0)
    return;
  double power = curve.a * powf (squared, curve.b);
  SmapPoint step = clipped_step (offset, 2 * curve.b * power / (squared * (1 + power)), rate);
  *own = (SmapPoint){ own->x + step.x, own->y + step.y };
  *other = (SmapPoint){ other->x - step.x, other->y - step.y };
}

/* The pushes are all taken from one position, so that the processor can overlap them. */
static void
repel (Curve curve, SmapPoint *own, Component *component, double rate)
{
  SmapPoint from = *own;
  for (guint sample = 0; sample < NEGATIVE_SAMPLES; sample++) {
    SmapPoint other = component->points[smap_random_below (&component->random, component->n_items)];
    SmapPoint offset = { from.x - other.x, from.y - other.y };
    double squared = offset.x * offset.x + offset.y * offset.y;
    double factor = 2 * curve.b / ((0.001 + squared) * (1 + curve.a * powf (squared, curve.b)));
    SmapPoint step = clipped_step (offset, factor, rate);
    *own = (SmapPoint){ own->x + step.x, own->y + step.y };
  }
}

static gboolean
optimise (Component *component, gconstpointer data, GError **error)
{
  const Plan *plan = data;
  if (!spectral_start (component, 2.5, error))
    return FALSE;
  for (int iteration = 0; iteration < plan->iterations; iteration++) {
    double done = (double) iteration / plan->iterations;
    if (!component_continue (component, done, error))
      return FALSE;
    for (guint i = 0; i < component->n_items; i++) {
      SmapRow row = smap_matrix_row (component->ties, i);
      for (guint k = 0; k < row.length; k++) {
        /* A link of membership m is due in every 1/m-th iteration. */
        double membership = row.values[k];
        if ((guint) (membership * (iteration + 1)) == (guint) (membership * iteration))
          continue;
        attract (plan->curve, &component->points[i], &component->points[row.columns[k]], 1 - done);
        repel (plan->curve, &component->points[i], component, 1 - done);
      }
    }
  }
  return TRUE;
}

static double
square_root (double value, guint row, guint column, gconstpointer data)
{
  return sqrt (value);
}

static SmapMatrix *
find_distances (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  if (smap_dataset_network (data))
    return links_as_nearest (smap_dataset_network (data), job);
  g_autoptr (SmapMatrix) squared =
      vectors_nearest (smap_dataset_features (data), p->normalise, p->neighbours - 1, job, error);
  return squared ? rows_weighted (squared, square_root, NULL) : NULL;
}

static SmapPositions *
reduce (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (SmapMatrix) distances = find_distances (data, p, job, error);
  if (!distances)
    return NULL;
  g_autoptr (SmapMatrix) memberships = memberships_of (distances, p->neighbours);
  int usual_iterations = smap_matrix_n_rows (distances) > 10000 ? 200 : 500;
  Plan plan = { curve_fit (p->min_distance), p->iterations ? p->iterations : usual_iterations };
  return place_components (memberships, optimise, &plan, COMPONENTS_EQUAL_DENSITY, job, error);
}

SMAP_DEFINE_REDUCTION (Params, params, reduce, .needs_any = SMAP_NETWORK | SMAP_FEATURES,
                       .summary = "Keeps neighbours together and parts the clusters (UMAP)",
                       .reference = "McInnes, Healy and Melville 2018")
