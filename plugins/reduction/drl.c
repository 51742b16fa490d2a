/* DrL, also known as OpenOrd (Martin, Brown, Klavans and Boyack 2011), from igraph. Each item in
 * turn jumps to where its links are short and a grid of densities is low, through five stages of
 * simulated annealing. Long links are cut on the way, which lets clusters part.
 * Cost: linear in the items and links, with a large constant. */
#include "common/embedding/vectors.h"
#include "common/springs/springs.h"

typedef struct {
  double cut;
} Params;

static const SmapParam params[] = {
  SMAP_DOUBLE (Params, cut, "How readily long links are cut, from 0 for never to 1", .initial = 0.8,
               .max = 1),
};

/* Setting up the grid takes as long as placing hundreds of items, and a network can have thousands
 * of fragments. Those have no clusters to part, so plain springs place them. */
#define FRAGMENT_SIZE 100
#define FRAGMENT_ITERATIONS 500

static igraph_error_t
anneal (const igraph_t *graph, const igraph_vector_t *weights, igraph_matrix_t *points,
        gconstpointer data)
{
  const Params *p = data;
  igraph_layout_drl_options_t options;
  igraph_layout_drl_options_init (&options, IGRAPH_LAYOUT_DRL_DEFAULT);
  options.edge_cut = p->cut;
  return igraph_layout_drl (graph, points, TRUE, &options, weights);
}

static gboolean
place (Component *component, gconstpointer data, GError **error)
{
  if (component->rank > 0 && component->n_items < FRAGMENT_SIZE)
    return springs_fruchterman_reingold (component, FRAGMENT_ITERATIONS, error);
  return springs_place (component, sqrt (component->n_items), anneal, data, error);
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
                       .summary = "Anneals a force-directed layout, cutting long links (DrL)",
                       .reference = "Martin, Brown, Klavans and Boyack 2011")
