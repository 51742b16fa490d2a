/* Jaccard's index: the features that two items share, over those that either has. */
#include <smap.h>

typedef struct {
  double threshold;
} Params;

static const SmapParam params[] = {
  SMAP_DOUBLE (Params, threshold, "Links up to this weight are dropped", .initial = 0.2, .max = 1),
};

static double
jaccard (SmapRow a, SmapRow b)
{
  guint shared = 0;
  for (guint i = 0, j = 0; i < a.length && j < b.length;) {
    guint left = a.columns[i], right = b.columns[j];
    shared += left == right;
    i += left <= right;
    j += right <= left;
  }
  return shared ? (double) shared / (a.length + b.length - shared) : 0;
}

static SmapNetwork *
link_items (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapMatrix *features = smap_dataset_features (data);
  guint n_items = smap_matrix_n_rows (features);
  g_autoptr (SmapNetwork) network = smap_network_new (n_items, FALSE);
  for (guint a = 0; a < n_items; a++) {
    if (!smap_job_continue (job, (double) a / n_items, error))
      return NULL;
    for (guint b = a + 1; b < n_items; b++) {
      double weight = jaccard (smap_matrix_row (features, a), smap_matrix_row (features, b));
      if (weight > p->threshold)
        smap_network_add (network, a, b, weight);
    }
  }
  return g_steal_pointer (&network);
}

SMAP_DEFINE_SIMILARITY (Params, params, link_items, .needs = SMAP_FEATURES,
                        .summary = "Links items that share many of their features")
