#include "smap.h"

G_DEFINE_INTERFACE (SmapLoader, smap_loader, G_TYPE_OBJECT)

static void
smap_loader_default_init (SmapLoaderInterface *interface)
{
}

gboolean
smap_loader_read (SmapLoader *self, SmapSource *source, SmapSink *sink, SmapJob *job,
                  GError **error)
{
  return SMAP_LOADER_GET_IFACE (self)->read (self, source, sink, job, error);
}

int
smap_loader_probe (SmapLoader *self, SmapSource *source)
{
  const SmapLoaderInterface *interface = SMAP_LOADER_GET_IFACE (self);
  return interface->probe ? interface->probe (self, source) : 0;
}

// NOLINTBEGIN(bugprone-macro-parentheses): a type name cannot stand in parentheses
#define DEFINE_STAGE(Type, prefix, PREFIX, Result)                                                 \
  G_DEFINE_INTERFACE (Type, prefix, G_TYPE_OBJECT)                                                 \
  static void prefix##_default_init (Type##Interface *interface)                                   \
  {                                                                                                \
  }                                                                                                \
  Result prefix##_run (Type *self, SmapDataset *data, SmapJob *job, GError **error)                \
  {                                                                                                \
    return PREFIX##_GET_IFACE (self)->run (self, data, job, error);                                \
  }
// NOLINTEND(bugprone-macro-parentheses)

DEFINE_STAGE (SmapTransform, smap_transform, SMAP_TRANSFORM, SmapDataset *)
DEFINE_STAGE (SmapPreprocessor, smap_preprocessor, SMAP_PREPROCESSOR, SmapDataset *)
DEFINE_STAGE (SmapSimilarity, smap_similarity, SMAP_SIMILARITY, SmapNetwork *)
DEFINE_STAGE (SmapReduction, smap_reduction, SMAP_REDUCTION, SmapPositions *)
DEFINE_STAGE (SmapClustering, smap_clustering, SMAP_CLUSTERING, SmapClusters *)
DEFINE_STAGE (SmapOverlap, smap_overlap, SMAP_OVERLAP, SmapPositions *)
DEFINE_STAGE (SmapLayout, smap_layout, SMAP_LAYOUT, SmapScene *)
DEFINE_STAGE (SmapOverlay, smap_overlay, SMAP_OVERLAY, SmapScene *)
DEFINE_STAGE (SmapMetric, smap_metric, SMAP_METRIC, gboolean)
DEFINE_STAGE (SmapExporter, smap_exporter, SMAP_EXPORTER, gboolean)

SmapRecordSet *
smap_layout_locate (SmapLayout *self, SmapDataset *data, const char *mark, SmapJob *job,
                    GError **error)
{
  const SmapLayoutInterface *interface = SMAP_LAYOUT_GET_IFACE (self);
  return interface->locate ? interface->locate (self, data, mark, job, error) : NULL;
}

GType
smap_stage_interface (SmapStage stage)
{
  static GType (*const types[]) (void) = {
    smap_loader_get_type,     smap_transform_get_type, smap_preprocessor_get_type,
    smap_similarity_get_type, smap_reduction_get_type, smap_clustering_get_type,
    smap_overlap_get_type,    smap_layout_get_type,    smap_overlay_get_type,
    smap_metric_get_type,     smap_exporter_get_type,
  };
  g_return_val_if_fail (stage < G_N_ELEMENTS (types), G_TYPE_INVALID);
  return types[stage]();
}
