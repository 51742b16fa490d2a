/* Precision and recall at k: whether nearness on the map means a link.
 *
 * An item's precision is the share of its k nearest that are linked to it, and its recall the share
 * of those linked to it that are among its k nearest. Both are averaged over the items with links.
 *
 * SMAP proposal, section 4.6. Time is about k n log n for n items, plus the links.
 */
#include "common/neighbours/neighbours.h"
#include "common/quality/vicinity.h"

typedef struct {
  int neighbours;
} Params;

static const SmapParam params[] = { VICINITY_PARAM (Params) };

static const SmapFigure figures[] = {
  { "precision", SMAP_HIGHER_IS_BETTER, "The share of an item's nearest that are linked to it" },
  { "recall", SMAP_HIGHER_IS_BETTER, "The share of an item's links that end among its nearest" },
  { NULL },
};

static gboolean
measure (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_auto (Vicinity) vicinity = vicinity_find (smap_dataset_positions (data), p->neighbours);
  g_autoptr (SmapMatrix) adjacency = smap_network_to_adjacency (smap_dataset_network (data));
  g_autoptr (SmapMatrix) positive = prune_neighbours (adjacency, (Pruning){ 0 });
  Retrieval retrieval = vicinity_retrieval (&vicinity, positive);
  smap_job_report (job, "precision", retrieval.precision);
  smap_job_report (job, "recall", retrieval.recall);
  return smap_job_continue (job, 1, error);
}

SMAP_DEFINE_METRIC (Params, params, measure, .needs = SMAP_NETWORK | SMAP_POSITIONS,
                    .figures = figures,
                    .summary = "Compares each item's nearest on the map with its links")
