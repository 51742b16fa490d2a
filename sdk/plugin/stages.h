#pragma once

#include "../data/dataset.h"
#include "../input/sink.h"
#include "../input/source.h"
#include "job.h"

/**
 * SmapStage:
 * @SMAP_STAGE_LOADER: reads one file into the sink. When the user gave no input, it is called once
 *   with no source.
 * @SMAP_STAGE_TRANSFORM: returns a SmapDataset with other records: filtered, joined, derived
 * @SMAP_STAGE_PREPROCESSOR: returns the SmapDataset with new terms, items or labels
 * @SMAP_STAGE_SIMILARITY: returns a SmapNetwork that links the items
 * @SMAP_STAGE_REDUCTION: returns the items' SmapPositions in the plane
 * @SMAP_STAGE_CLUSTERING: returns the items' SmapClusters
 * @SMAP_STAGE_OVERLAP: returns SmapPositions at which the labels can be read
 * @SMAP_STAGE_LAYOUT: returns a SmapScene, for the job's view
 * @SMAP_STAGE_OVERLAY: returns a copy of the last SmapScene, with a layer and its legend added
 * @SMAP_STAGE_METRIC: measures the dataset, through smap_job_report()
 * @SMAP_STAGE_EXPORTER: writes files, through smap_job_create_file()
 *
 * What a plugin's function does. It returns a new reference, or TRUE where there is no result; on
 * failure, NULL or FALSE with the error set.
 */
typedef enum {
  SMAP_STAGE_LOADER,
  SMAP_STAGE_TRANSFORM,
  SMAP_STAGE_PREPROCESSOR,
  SMAP_STAGE_SIMILARITY,
  SMAP_STAGE_REDUCTION,
  SMAP_STAGE_CLUSTERING,
  SMAP_STAGE_OVERLAP,
  SMAP_STAGE_LAYOUT,
  SMAP_STAGE_OVERLAY,
  SMAP_STAGE_METRIC,
  SMAP_STAGE_EXPORTER,
} SmapStage;

/* One of smap_job_loaders(). */
typedef struct _SmapLoader SmapLoader;

/**
 * smap_loader_read:
 * @source: (nullable):
 */
gboolean smap_loader_read (SmapLoader *self, SmapSource *source, SmapSink *sink, SmapJob *job,
                           GError **error);

/**
 * smap_loader_probe:
 * @source: (nullable):
 *
 * Returns: from the file's head, how sure the loader is that the file is its own: 0 for no, 10 for
 *   a general format that would do (any table), up to 100 for its very format
 */
int smap_loader_probe (SmapLoader *self, SmapSource *source);
