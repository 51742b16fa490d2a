/* Association strength: how many times more often two items occur together than they would by
 * chance, N |A ∩ B| / (|A| |B|). A and B are the sets of the items' features, and N is the number
 * of features: for terms, the records that hold each, and all records.
 *
 * Van Eck and Waltman 2009. Costs as much as the cosine. */
#include "common/neighbours/neighbours.h"
#include "common/neighbours/rows.h"

typedef struct {
  int neighbours;
  double threshold;
} Params;

static const SmapParam params[] = {
  PRUNING_PARAMS (Params, 8),
};

typedef struct {
  const double *sizes;
  double n_features;
} Sets;

static double
observed_over_expected (double shared, guint item, guint partner, gconstpointer data)
{
  const Sets *sets = data;
  return shared * sets->n_features / (sets->sizes[item] * sets->sizes[partner]);
}

static SmapNetwork *
link_items (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (SmapMatrix) members = rows_as_sets (smap_dataset_features (data));
  g_autofree double *sizes = rows_sums (members);
  NeighbourSearch search = { .rows = members,
                             .strength = observed_over_expected,
                             .data = &(Sets){ sizes, smap_matrix_n_columns (members) },
                             .pruning = { p->neighbours, p->threshold } };
  return link_strongest (&search, job, error);
}

SMAP_DEFINE_SIMILARITY (Params, params, link_items, .needs = SMAP_ITEMS | SMAP_FEATURES,
                        .summary = "Links items that occur together more often than by chance",
                        .reference = "van Eck and Waltman 2009")
