/* A plugin is a GObject that implements one of these. A C plugin gets there through
 * SMAP_DEFINE_<STAGE> and a Python one through its base class, so this header is not installed. */
#pragma once

#include "stages.h"

G_DECLARE_INTERFACE (SmapLoader, smap_loader, SMAP, LOADER, GObject)
struct _SmapLoaderInterface {
  GTypeInterface parent;
  gboolean (*read) (SmapLoader *self, SmapSource *source, SmapSink *sink, SmapJob *job,
                    GError **error);
  int (*probe) (SmapLoader *self, SmapSource *source);
  gpointer padding[6];
};

G_DECLARE_INTERFACE (SmapTransform, smap_transform, SMAP, TRANSFORM, GObject)
struct _SmapTransformInterface {
  GTypeInterface parent;
  SmapDataset *(*run) (SmapTransform *self, SmapDataset *data, SmapJob *job, GError **error);
  gpointer padding[7];
};

G_DECLARE_INTERFACE (SmapPreprocessor, smap_preprocessor, SMAP, PREPROCESSOR, GObject)
struct _SmapPreprocessorInterface {
  GTypeInterface parent;
  SmapDataset *(*run) (SmapPreprocessor *self, SmapDataset *data, SmapJob *job, GError **error);
  gpointer padding[7];
};

G_DECLARE_INTERFACE (SmapSimilarity, smap_similarity, SMAP, SIMILARITY, GObject)
struct _SmapSimilarityInterface {
  GTypeInterface parent;
  SmapNetwork *(*run) (SmapSimilarity *self, SmapDataset *data, SmapJob *job, GError **error);
  gpointer padding[7];
};

G_DECLARE_INTERFACE (SmapReduction, smap_reduction, SMAP, REDUCTION, GObject)
struct _SmapReductionInterface {
  GTypeInterface parent;
  SmapPositions *(*run) (SmapReduction *self, SmapDataset *data, SmapJob *job, GError **error);
  gpointer padding[7];
};

G_DECLARE_INTERFACE (SmapClustering, smap_clustering, SMAP, CLUSTERING, GObject)
struct _SmapClusteringInterface {
  GTypeInterface parent;
  SmapClusters *(*run) (SmapClustering *self, SmapDataset *data, SmapJob *job, GError **error);
  gpointer padding[7];
};

G_DECLARE_INTERFACE (SmapOverlap, smap_overlap, SMAP, OVERLAP, GObject)
struct _SmapOverlapInterface {
  GTypeInterface parent;
  SmapPositions *(*run) (SmapOverlap *self, SmapDataset *data, SmapJob *job, GError **error);
  gpointer padding[7];
};

G_DECLARE_INTERFACE (SmapLayout, smap_layout, SMAP, LAYOUT, GObject)
struct _SmapLayoutInterface {
  GTypeInterface parent;
  SmapScene *(*run) (SmapLayout *self, SmapDataset *data, SmapJob *job, GError **error);
  SmapRecordSet *(*locate) (SmapLayout *self, SmapDataset *data, const char *mark, SmapJob *job,
                            GError **error);
  gpointer padding[6];
};

G_DECLARE_INTERFACE (SmapOverlay, smap_overlay, SMAP, OVERLAY, GObject)
struct _SmapOverlayInterface {
  GTypeInterface parent;
  SmapScene *(*run) (SmapOverlay *self, SmapDataset *data, SmapJob *job, GError **error);
  gpointer padding[7];
};

G_DECLARE_INTERFACE (SmapMetric, smap_metric, SMAP, METRIC, GObject)
struct _SmapMetricInterface {
  GTypeInterface parent;
  gboolean (*run) (SmapMetric *self, SmapDataset *data, SmapJob *job, GError **error);
  gpointer padding[7];
};

G_DECLARE_INTERFACE (SmapExporter, smap_exporter, SMAP, EXPORTER, GObject)
struct _SmapExporterInterface {
  GTypeInterface parent;
  gboolean (*run) (SmapExporter *self, SmapDataset *data, SmapJob *job, GError **error);
  gpointer padding[7];
};
