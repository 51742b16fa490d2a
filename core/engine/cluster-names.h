#pragma once

#include <smap.h>

/* Names the clusters, at each level, that their plugin left unnamed. */
void name_clusters (SmapDataset *data, SmapClusters *clusters);
