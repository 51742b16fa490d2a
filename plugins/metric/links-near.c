/* The share of each item's k strongest links that end among its k nearest on the map, averaged over
 * the items with links. Unlike recall, it does not count against a hub that it has more links than
 * can lie near it.
 *
 * Time is about k n log n for n items, plus the links.
 */
#include "common/neighbours/neighbours.h"
#include "common/quality/vicinity.h"

typedef struct {
  int neighbours;
} Params;

static const SmapParam params[] = { VICINITY_PARAM (Params) };

static const SmapFigure figures[] = {
  { "links-near", SMAP_HIGHER_IS_BETTER,
    "The share of an item's strongest links that end among as many of its nearest" },
  { NULL },
};

static gboolean
measure (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_auto (Vicinity) vicinity = vicinity_find (smap_dataset_positions (data), p->neighbours);
  g_autoptr (SmapMatrix) adjacency = smap_network_to_adjacency (smap_dataset_network (data));
  g_autoptr (SmapMatrix) strongest =
      prune_neighbours (adjacency, (Pruning){ .neighbours = (int) vicinity.k });
  smap_job_report (job, "links-near", vicinity_retrieval (&vicinity, strongest).recall);
  return smap_job_continue (job, 1, error);
}

SMAP_DEFINE_METRIC (Params, params, measure, .needs = SMAP_NETWORK | SMAP_POSITIONS,
                    .figures = figures,
                    .summary = "Measures whether strongly linked items lie near each other")
