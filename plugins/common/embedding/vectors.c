#include "vectors.h"

#include "common/distances/ties.h"
#include "common/neighbours/neighbours.h"
#include "common/neighbours/rows.h"

/* Stands for a distance of 0, which a sparse matrix would drop. */
#define NEARLY_ZERO 1e-30

#define USUAL_NEIGHBOURS 10

SmapMatrix *
vectors_of (SmapMatrix *features, Normalise normalise)
{
  return vectors_are_normalised (features, normalise) ? rows_at_unit_length (features)
                                                      : smap_matrix_ref (features);
}

static double
inverse_squared_distance (double product, guint row, guint partner, gconstpointer data)
{
  const double *squared_lengths = data;
  return 1 / fmax (squared_lengths[row] + squared_lengths[partner] - 2 * product, NEARLY_ZERO);
}

static double
inverse (double value, guint row, guint column, gconstpointer data)
{
  return fmin (1 / value, G_MAXFLOAT);
}

static double
squared_chord (double cosine, guint row, guint column, gconstpointer data)
{
  return MAX (2 - 2 * cosine, NEARLY_ZERO);
}

SmapMatrix *
vectors_nearest (SmapMatrix *features, Normalise normalise, int count, SmapJob *job, GError **error)
{
  Pruning pruning = { .neighbours = count };
  if (vectors_are_normalised (features, normalise)) {
    g_autoptr (SmapMatrix) cosines = find_cosine_neighbours (features, pruning, job, error);
    return cosines ? rows_weighted (cosines, squared_chord, NULL) : NULL;
  }
  g_autofree double *squared_lengths = rows_sums_of_squares (features);
  NeighbourSearch search = { .rows = features,
                             .strength = inverse_squared_distance,
                             .data = squared_lengths,
                             .every_pair = TRUE,
                             .pruning = pruning };
  g_autoptr (SmapMatrix) strengths = find_neighbours (&search, job, error);
  return strengths ? rows_weighted (strengths, inverse, NULL) : NULL;
}

static double
log_weakness (double weight, guint row, guint column, gconstpointer heaviest)
{
  return fmax (log (*(const double *) heaviest / weight), NEARLY_ZERO);
}

SmapMatrix *
links_as_nearest (SmapNetwork *network, SmapJob *job)
{
  g_autoptr (SmapMatrix) ties = network_ties (network, job);
  double heaviest = ties_heaviest (ties);
  return rows_weighted (ties, log_weakness, &heaviest);
}

static double
closeness (double squared_distance, guint row, guint column, gconstpointer least_distance)
{
  return 1 / fmax (sqrt (squared_distance), *(const double *) least_distance);
}

SmapMatrix *
ties_or_nearest (SmapDataset *data, SmapJob *job, GError **error)
{
  if (smap_dataset_network (data))
    return network_ties (smap_dataset_network (data), job);
  g_autoptr (SmapMatrix) nearest =
      vectors_nearest (smap_dataset_features (data), NORMALISE_AUTO, USUAL_NEIGHBOURS, job, error);
  if (!nearest)
    return NULL;
  /* Otherwise the ties between duplicates would outweigh all others. */
  double least_distance = sqrt (ties_mean (nearest)) / 10;
  g_autoptr (SmapMatrix) weights = rows_weighted (nearest, closeness, &least_distance);
  g_autoptr (SmapNetwork) network = link_neighbours (weights, job);
  return network_ties (network, job);
}
