/* A dataset's parts as stored bytes, from which they come back exactly as they were. */
#pragma once

#include "packed.h"

/* In the order in which a dataset is put together. Scenes are not stored. */
typedef enum {
  PART_RECORDS,
  PART_LINKS,
  PART_TERMS,
  PART_ITEMS,
  PART_LABELS,
  PART_NETWORK,
  PART_POSITIONS,
  PART_CLUSTERS,
  N_PARTS,
} Part;

/* Borrowed; NULL if the dataset has none. */
gpointer dataset_part (SmapDataset *data, Part part);

/* A new dataset: @data with @value as that part. For the records, @data is NULL. */
SmapDataset *part_attach (SmapDataset *data, Part part, gpointer value);

void part_put (GString *bytes, Part part, gpointer value);

/* part_attach() for the value that was put. */
SmapDataset *part_read (Packed *packed, SmapDataset *data, Part part);
