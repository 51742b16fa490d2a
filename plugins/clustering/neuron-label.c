/* Neuron-label clustering. Each unit of a self-organising map is labelled by its heaviest feature,
 * the units with the same label form a cluster, and each item takes the cluster of its best unit.
 *
 * A large map has hundreds of such labels. So only those that the most items would get are kept,
 * and the other units take the heaviest of those. If the items were not placed by a self-organising
 * map, a small one is trained here.
 *
 * Skupin 2004. Costs as much as one epoch of training.
 */
#include "common/som/training.h"
#include "common/subjects/cells.h"

typedef struct {
  int clusters;
} Params;

static const SmapParam params[] = {
  SMAP_INT (Params, clusters, "The most labels to keep; 0 keeps all", .initial = 24),
};

#define NO_LABEL G_MAXUINT

static Som *
train_small_map (SmapItems *items, SmapJob *job, GError **error)
{
  SmapMatrix *features = smap_items_features (items);
  guint n = smap_items_length (items), side = (guint) CLAMP (sqrt (n / 5.0), 2, 10);
  g_autoptr (Som) som = som_new ((SomGrid){ side, side, TRUE }, smap_matrix_n_columns (features),
                                 smap_items_feature_names (items), TRUE);
  g_autoptr (SmapMatrix) vectors = som_vectors (som, features, NULL);
  g_autoptr (SmapMatrix) by_feature = smap_matrix_transpose (vectors);
  g_autofree SomMatch *start = g_new0 (SomMatch, n + 1);
  SmapRandom random = smap_job_random (job, 0);
  for (guint item = 0; item < n; item++)
    start[item].best = smap_random_below (&random, side * side);
  SomSchedule schedule = { .epochs = 20, .first_radius = side / 2.0, .last_radius = 0.7 };
  if (!som_average (som, by_feature, start, 1, job, error) ||
      !som_train_batch (som, vectors, schedule, NULL, job, error))
    return NULL;
  return g_steal_pointer (&som);
}

/* Each item's label: the feature, among @allowed, that weighs most in its unit. */
static guint *
label_items (const Som *som, const SomMatch *matches, guint n_items, const guint *allowed,
             guint n_allowed)
{
  guint n_units = som_grid_n_units (som->grid);
  g_autofree guint *of_unit = g_new0 (guint, n_units);
  for (guint unit = 0; unit < n_units; unit++) {
    float heaviest = 0;
    of_unit[unit] = NO_LABEL;
    for (guint i = 0; i < n_allowed; i++)
      if (*som_weight (som, unit, allowed[i]) > heaviest) {
        heaviest = *som_weight (som, unit, allowed[i]);
        of_unit[unit] = allowed[i];
      }
  }
  guint *of_item = g_new0 (guint, n_items + 1);
  for (guint item = 0; item < n_items; item++)
    of_item[item] = of_unit[matches[item].best];
  return of_item;
}

/* The label of each cluster that @of_item makes, the largest first. */
static guint *
labels_of_clusters (SmapClusters *clusters, const guint *of_item)
{
  guint *labels = g_new0 (guint, smap_clusters_count (clusters) + 1);
  for (guint item = 0; item < smap_clusters_n_items (clusters); item++)
    labels[smap_clusters_membership (clusters)[item]] = of_item[item];
  return labels;
}

static guint *
label_by_commonest (const Som *som, const SomMatch *matches, guint n_items, guint most_labels)
{
  g_autofree guint *allowed = g_new (guint, som->n_features + 1);
  for (guint feature = 0; feature < som->n_features; feature++)
    allowed[feature] = feature;
  g_autofree guint *of_item = label_items (som, matches, n_items, allowed, som->n_features);
  g_autoptr (SmapClusters) all = smap_clusters_new (of_item, n_items);
  if (most_labels == 0 || smap_clusters_count (all) <= most_labels)
    return g_steal_pointer (&of_item);

  g_autofree guint *labels = labels_of_clusters (all, of_item);
  guint n_allowed = 0;
  for (guint i = 0; i < smap_clusters_count (all) && n_allowed < most_labels; i++)
    if (labels[i] != NO_LABEL)
      allowed[n_allowed++] = labels[i];
  return label_items (som, matches, n_items, allowed, n_allowed);
}

/* A feature's name is a term's key, which may be a stem. */
static const char *
readable_name (SmapTerms *terms, const char *key)
{
  for (guint term = 0; terms && term < smap_terms_length (terms); term++)
    if (g_strcmp0 (smap_terms_key (terms, term), key) == 0)
      return smap_terms_label (terms, term);
  return key;
}

static SmapClusters *
cluster (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapItems *items = smap_dataset_items (data);
  g_autoptr (Som) som =
      cells_are_known (data)
          ? som_from_model (smap_positions_model (smap_dataset_positions (data)), error)
          : train_small_map (items, job, error);
  g_autofree SomMatch *matches = som ? cells_match_items (som, items, job, error) : NULL;
  if (!matches)
    return NULL;

  guint n_items = smap_items_length (items);
  g_autofree guint *of_item = label_by_commonest (som, matches, n_items, p->clusters);
  SmapClusters *clusters = smap_clusters_new (of_item, n_items);
  g_autofree guint *labels = labels_of_clusters (clusters, of_item);
  for (guint i = 0; som->feature_names && i < smap_clusters_count (clusters); i++)
    if (labels[i] != NO_LABEL)
      smap_clusters_set_name (clusters, i,
                              readable_name (smap_dataset_terms (data),
                                             smap_column_text (som->feature_names, labels[i])));
  return clusters;
}

SMAP_DEFINE_CLUSTERING (
    Params, params, cluster, .needs = SMAP_FEATURES,
    .summary = "Groups the cells of a self-organising map by their heaviest term",
    .reference = "Skupin 2004")
