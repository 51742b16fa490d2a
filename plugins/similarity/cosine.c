/* Cosine similarity: s(a, b) = a·b / (|a| |b|) between the items' features. A term's features are
 * its counts in each record, and a document's are the weights of its terms.
 *
 * Salton and McGill 1983. Costs the sum, over the features, of the square of how many items have
 * each. */
#include "common/neighbours/neighbours.h"

typedef struct {
  int neighbours;
  double threshold;
} Params;

static const SmapParam params[] = {
  PRUNING_PARAMS (Params, 8),
};

static SmapNetwork *
link_items (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  return link_by_cosine (smap_dataset_features (data), (Pruning){ p->neighbours, p->threshold },
                         job, error);
}

SMAP_DEFINE_SIMILARITY (Params, params, link_items, .needs = SMAP_ITEMS | SMAP_FEATURES,
                        .summary = "Links items whose features point the same way",
                        .reference = "Salton and McGill 1983")
