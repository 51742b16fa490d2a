/* The items' features, as the reductions compare them: by Euclidean distance. */
#pragma once

#include "../neighbours/normalise.h"

SmapMatrix *vectors_of (SmapMatrix *features, Normalise normalise);

/* Row i holds the squared distance to each of i's @count nearest. Among normalised vectors, those
 * at a right angle or more have nothing in common, and are never neighbours. */
SmapMatrix *vectors_nearest (SmapMatrix *features, Normalise normalise, int count, SmapJob *job,
                             GError **error);

/* The same for a network: row i holds -log (w / heaviest w) for each of i's links. */
SmapMatrix *links_as_nearest (SmapNetwork *network, SmapJob *job);

/* For the methods that work on links: the network's ties or, with no network, ties from each item
 * to its nearest by their features, weighted by the inverse of the distance. */
SmapMatrix *ties_or_nearest (SmapDataset *data, SmapJob *job, GError **error);
