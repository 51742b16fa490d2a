#pragma once

#include "../data/dataset.h"
#include "../input/sink.h"
#include "../input/source.h"
#include "job.h"

/* A plugin is a GObject that implements one of these interfaces. A C plugin gets there through
 * SMAP_DEFINE_<STAGE>. `run` returns a new reference, or NULL or FALSE with the error set. */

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

/* Reads one file into the sink. When the user gave no input, it is called once with no source. */
G_DECLARE_INTERFACE (SmapLoader, smap_loader, SMAP, LOADER, GObject)
struct _SmapLoaderInterface {
  GTypeInterface parent;
  gboolean (*read) (SmapLoader *self, SmapSource *source, SmapSink *sink, SmapJob *job,
                    GError **error);
  int (*probe) (SmapLoader *self, SmapSource *source);
  gpointer padding[6];
};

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

/* Returns other records: filtered, joined, derived. */
G_DECLARE_INTERFACE (SmapTransform, smap_transform, SMAP, TRANSFORM, GObject)
struct _SmapTransformInterface {
  GTypeInterface parent;
  SmapDataset *(*run) (SmapTransform *self, SmapDataset *data, SmapJob *job, GError **error);
  gpointer padding[7];
};

/* Returns the dataset with new terms, items or labels. */
G_DECLARE_INTERFACE (SmapPreprocessor, smap_preprocessor, SMAP, PREPROCESSOR, GObject)
struct _SmapPreprocessorInterface {
  GTypeInterface parent;
  SmapDataset *(*run) (SmapPreprocessor *self, SmapDataset *data, SmapJob *job, GError **error);
  gpointer padding[7];
};

/* Links the items. */
G_DECLARE_INTERFACE (SmapSimilarity, smap_similarity, SMAP, SIMILARITY, GObject)
struct _SmapSimilarityInterface {
  GTypeInterface parent;
  SmapNetwork *(*run) (SmapSimilarity *self, SmapDataset *data, SmapJob *job, GError **error);
  gpointer padding[7];
};

/* Places the items in the plane. */
G_DECLARE_INTERFACE (SmapReduction, smap_reduction, SMAP, REDUCTION, GObject)
struct _SmapReductionInterface {
  GTypeInterface parent;
  SmapPositions *(*run) (SmapReduction *self, SmapDataset *data, SmapJob *job, GError **error);
  gpointer padding[7];
};

/* Groups the items. */
G_DECLARE_INTERFACE (SmapClustering, smap_clustering, SMAP, CLUSTERING, GObject)
struct _SmapClusteringInterface {
  GTypeInterface parent;
  SmapClusters *(*run) (SmapClustering *self, SmapDataset *data, SmapJob *job, GError **error);
  gpointer padding[7];
};

/* Moves the items so that their labels can be read. */
G_DECLARE_INTERFACE (SmapOverlap, smap_overlap, SMAP, OVERLAP, GObject)
struct _SmapOverlapInterface {
  GTypeInterface parent;
  SmapPositions *(*run) (SmapOverlap *self, SmapDataset *data, SmapJob *job, GError **error);
  gpointer padding[7];
};

/* Turns the dataset into marks, for the job's view.
 *
 * `locate`, which is optional, returns every record behind the mark of that id, whatever the view
 * filters or shows; or NULL with no error where there is no such mark. With it the host narrows the
 * other views to one view's focus, and keeps a selection whole when a filter hides part of it. */
G_DECLARE_INTERFACE (SmapLayout, smap_layout, SMAP, LAYOUT, GObject)
struct _SmapLayoutInterface {
  GTypeInterface parent;
  SmapScene *(*run) (SmapLayout *self, SmapDataset *data, SmapJob *job, GError **error);
  SmapRecordSet *(*locate) (SmapLayout *self, SmapDataset *data, const char *mark, SmapJob *job,
                            GError **error);
  gpointer padding[6];
};

/* Returns a copy of the last scene, with a layer and its legend added. */
G_DECLARE_INTERFACE (SmapOverlay, smap_overlay, SMAP, OVERLAY, GObject)
struct _SmapOverlayInterface {
  GTypeInterface parent;
  SmapScene *(*run) (SmapOverlay *self, SmapDataset *data, SmapJob *job, GError **error);
  gpointer padding[7];
};

/* Measures the dataset, through smap_job_report(). */
G_DECLARE_INTERFACE (SmapMetric, smap_metric, SMAP, METRIC, GObject)
struct _SmapMetricInterface {
  GTypeInterface parent;
  gboolean (*run) (SmapMetric *self, SmapDataset *data, SmapJob *job, GError **error);
  gpointer padding[7];
};

/* Writes files, through smap_job_create_file(). */
G_DECLARE_INTERFACE (SmapExporter, smap_exporter, SMAP, EXPORTER, GObject)
struct _SmapExporterInterface {
  GTypeInterface parent;
  gboolean (*run) (SmapExporter *self, SmapDataset *data, SmapJob *job, GError **error);
  gpointer padding[7];
};
