#include "cells.h"

SomMatch *
cells_match_items (const Som *som, SmapItems *items, SmapJob *job, GError **error)
{
  g_autoptr (SmapMatrix) vectors =
      som_vectors (som, smap_items_features (items), smap_items_feature_names (items));
  return som_match (som, vectors, job, error);
}

gboolean
cells_are_known (SmapDataset *data)
{
  SmapPositions *positions = smap_dataset_positions (data);
  return positions && smap_dataset_features (data) &&
         som_is_model (smap_positions_model (positions));
}
