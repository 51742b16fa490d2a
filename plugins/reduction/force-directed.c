/* Fruchterman and Reingold's spring embedder (1991). Every two items repel each other
 * with the force 1 / d, and a link of weight w draws its ends together with w d^2. A falling
 * temperature limits how far an item moves in one iteration.
 * Cost of an iteration: n^2 in igraph; a large component takes a tree, and O(m + n log n). */
#include "common/embedding/vectors.h"
#include "common/springs/springs.h"

typedef struct {
  int iterations;
} Params;

static const SmapParam params[] = {
  SMAP_INT (Params, iterations, "How often every item is moved", .initial = 500, .min = 1),
};

static gboolean
place (Component *component, gconstpointer data, GError **error)
{
  const Params *p = data;
  return springs_fruchterman_reingold (component, p->iterations, error);
}

static SmapPositions *
reduce (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (SmapMatrix) ties = ties_or_nearest (data, job, error);
  if (!ties)
    return NULL;
  return place_components (ties, place, p, COMPONENTS_EQUAL_DENSITY, job, error);
}

SMAP_DEFINE_REDUCTION (Params, params, reduce, .needs_any = SMAP_NETWORK | SMAP_FEATURES,
                       .summary = "Lets links pull like springs while all items repel each other",
                       .reference = "Fruchterman and Reingold 1991")
