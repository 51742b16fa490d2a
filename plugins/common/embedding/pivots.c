#include "pivots.h"

#include "vectors.h"

#define EXACT_UP_TO 2000
#define USUAL_PIVOTS 200
#define USUAL_DISTANCES 2e7
#define MOST_PIVOTS 6000
#define MOST_DISTANCES 6e7

typedef struct {
  const IdealDistances *ideal;
  Pivots *pivots;
} Sweep;

static void
measure_block (guint begin, guint end, gpointer data)
{
  const Sweep *sweep = data;
  for (guint item = begin; item < end; item++) {
    sweep->pivots->items[item] = item;
    ideal_distances_from (sweep->ideal, item,
                          sweep->pivots->distances + (gsize) item * sweep->pivots->count);
  }
}

/* Each pivot is drawn in proportion to its distance from those before it (Ortmann, Klimenta and
 * Brandes 2016), which covers the network without taking only its outermost items. */
static gboolean
spread_pivots (Pivots *self, const IdealDistances *ideal, Component *component, GError **error)
{
  guint n = component->n_items, next = smap_random_below (&component->random, n);
  g_autofree float *nearest = g_new0 (float, n);
  for (guint pivot = 0; pivot < self->count; pivot++) {
    if (!component_continue (component, 0, error))
      return FALSE;
    float *distances = self->distances + (gsize) pivot * n;
    self->items[pivot] = next;
    ideal_distances_from (ideal, next, distances);
    double total = 0;
    for (guint i = 0; i < n; i++)
      total += nearest[i] = pivot == 0 ? distances[i] : MIN (nearest[i], distances[i]);
    double left = total * smap_random_uniform (&component->random);
    for (guint i = 0; i < n && left >= 0; i++) {
      left -= nearest[i];
      next = nearest[i] > 0 ? i : next;
    }
  }
  return TRUE;
}

static guint
count_pivots (guint n, PivotOptions options, GError **error)
{
  /* By similarity an item is equally far from all pivots that it has no link to. */
  if (options.distances == IDEAL_SIMILARITY && n > MOST_PIVOTS) {
    smap_fail (error, SMAP_ERROR_INPUT,
               "distances by similarity need every pair of the %u connected items, and the limit "
               "is %u items; set 'distances' to paths, or use the reduction 'tsne'",
               n, MOST_PIVOTS);
    return 0;
  }
  if (options.distances == IDEAL_SIMILARITY || (options.pivots == 0 && n <= EXACT_UP_TO))
    return n;
  guint count = options.pivots > 0 ? MIN ((guint) MAX (options.pivots, 3), n)
                                   : (guint) CLAMP (USUAL_DISTANCES / n, 10, USUAL_PIVOTS);
  guint most = (guint) MIN (MOST_PIVOTS, MOST_DISTANCES / n);
  if (count <= most)
    return count;
  smap_fail (error, SMAP_ERROR_INPUT,
             "the distances from %u pivots to %u items would take too much memory; set 'pivots' to "
             "at most %u, or use the reduction 'tsne'",
             count, n, most);
  return 0;
}

Pivots *
pivots_choose (Component *component, PivotOptions options, GError **error)
{
  guint n = component->n_items, count = count_pivots (n, options, error);
  if (count == 0)
    return NULL;
  g_autoptr (Pivots) self = g_new (Pivots, 1);
  *self = (Pivots){ count, g_new0 (guint, count), g_new0 (float, (gsize) count *n) };
  g_autoptr (IdealDistances) ideal = ideal_distances_over (component->ties, options.distances);
  Sweep sweep = { ideal, self };
  gboolean done = count == n
                      ? smap_job_parallel (component->job, n, 64, measure_block, &sweep, error)
                      : spread_pivots (self, ideal, component, error);
  return done ? g_steal_pointer (&self) : NULL;
}

void
pivots_free (Pivots *self)
{
  g_free (self->items);
  g_free (self->distances);
  g_free (self);
}

SmapPositions *
place_by_distances (SmapDataset *data, IdealKind kind, ComponentFunc place, gconstpointer params,
                    SmapJob *job, GError **error)
{
  g_autoptr (SmapMatrix) ties = ties_or_nearest (data, job, error);
  if (!ties)
    return NULL;
  /* Lengths are settled before the split, since they depend on the heaviest link of all. */
  g_autoptr (IdealDistances) ideal = ideal_distances_new (ties, kind);
  return place_components (ideal_distances_lengths (ideal), place, params, COMPONENTS_KEEP_SCALE,
                           job, error);
}
