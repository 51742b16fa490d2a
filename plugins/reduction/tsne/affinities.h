/* t-SNE's input: p(j|i) + p(i|j) for each pair of neighbours, as a symmetric matrix. */
#pragma once

#include <smap.h>

SmapMatrix *affinities_of (SmapDataset *data, double perplexity, SmapJob *job, GError **error);
