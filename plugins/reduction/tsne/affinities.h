/* t-SNE's input: p(j|i) + p(i|j) for each pair of neighbours, as a symmetric matrix. */
#pragma once

#include "common/embedding/vectors.h"

SmapMatrix *affinities_of (SmapDataset *data, double perplexity, Normalise normalise, SmapJob *job,
                           GError **error);
