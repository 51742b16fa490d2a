/* BM25 similarity: each item is a query, made of the features that it has, and its partners are the
 * items that the search ranks first. The score of b for a is the sum of b's BM25 weights (see
 * common/items/bm25.h) over a's features. That is not symmetric: two items that choose each other
 * are linked by the greater score.
 *
 * Robertson and Zaragoza 2009; for maps, Boyack et al. 2011. Costs as much as the cosine. */
#include "common/items/bm25.h"
#include "common/items/term-limits.h"
#include "common/neighbours/neighbours.h"
#include "common/neighbours/rows.h"

typedef struct {
  double k1, b;
  int neighbours;
  double threshold;
} Params;

static const SmapParam params[] = {
  SMAP_DOUBLE (Params, k1, "How much repeats of a term count; at 0 they do not",
               .initial = BM25_USUAL_K1, .max = 1000),
  SMAP_DOUBLE (Params, b, "How far long items are marked down, from not at all to in proportion",
               .initial = BM25_USUAL_B, .max = 1),
  PRUNING_PARAMS (Params, 8),
};

/* BM25 does its own weighting, so it looks behind features that are weighted already. */
static SmapMatrix *
plain_counts (SmapDataset *data)
{
  SmapItems *items = smap_dataset_items (data);
  SmapColumn *keys = smap_items_feature_names (items);
  if (smap_items_kind (items) == SMAP_ITEMS_DOCUMENTS && keys && smap_dataset_terms (data)) {
    g_autoptr (SmapMatrix) counts = count_keys (smap_dataset_terms (data), keys);
    return rows_combined (smap_items_occurrences (items), counts);
  }
  return smap_matrix_ref (smap_items_kind (items) == SMAP_ITEMS_TERMS
                              ? smap_items_occurrences (items)
                              : smap_items_features (items));
}

static SmapNetwork *
link_items (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (SmapMatrix) counts = plain_counts (data);
  if (rows_have_negative_values (counts))
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "BM25 weighs counts, and some of these features are negative; use the "
                      "similarity 'cosine' or 'correlation'");
  g_autoptr (SmapMatrix) queries = rows_as_sets (counts);
  g_autoptr (SmapMatrix) weights = bm25_weights (counts, p->k1, p->b);
  NeighbourSearch search = { .rows = queries,
                             .partners = weights,
                             .pruning = { p->neighbours, p->threshold } };
  return link_strongest (&search, job, error);
}

SMAP_DEFINE_SIMILARITY (Params, params, link_items, .needs = SMAP_ITEMS | SMAP_FEATURES,
                        .summary = "Links each item to those that a search for it would find",
                        .reference = "Robertson and Zaragoza 2009")
