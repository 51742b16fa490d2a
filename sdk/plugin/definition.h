#pragma once

#include "param.h"
#include "stages.h"

/* Changes only when plugins that were built earlier would no longer work. */
#define SMAP_ABI 1

/* Rises with each release that adds to the SDK. Smap skips a plugin of a later revision than its
 * own, which may use what it does not know. */
#define SMAP_REVISION 1

typedef enum {
  SMAP_NEITHER_IS_BETTER,
  SMAP_HIGHER_IS_BETTER,
  SMAP_LOWER_IS_BETTER,
} SmapBetter;

/* A figure that a plugin reports, so that `<require>` and studies can know of it beforehand. */
typedef struct {
  const char *name;
  SmapBetter better;
  const char *help;
  gpointer padding[4];
} SmapFigure;

/**
 * SmapDefinition: (skip)
 * @summary: what the plugin does, in one line with no full stop
 * @reference: the paper that it follows
 * @needs: the parts that must all be there
 * @needs_any: parts of which at least one must be there
 * @adds: for a preprocessor, the parts that it sets. The other stages always add the same.
 * @figures: the figures that it reports, ended by an empty one
 * @automatic: an exporter runs on every result that has the parts it needs; a preprocessor is put
 *   before any step that needs what it adds
 * @probe: for a loader: see smap_loader_probe()
 * @locate: for a layout: every record behind the mark of that id, whatever the view shows; or NULL
 *   with no error where there is no such mark. With it the host narrows the other views to one
 *   view's focus, and keeps a selection whole when part of it is hidden.
 *
 * A C plugin, as constant data. SMAP_DEFINE_<STAGE> fills in the fields above @summary, and the
 * build writes the plugin's manifest from it.
 */
typedef struct {
  guint abi, revision;
  SmapStage stage;
  gsize params_size;
  const SmapParam *params;
  guint n_params;
  gpointer (*make) (SmapDataset *data, gconstpointer params, SmapJob *job, GError **error);
  gboolean (*act) (SmapDataset *data, gconstpointer params, SmapJob *job, GError **error);
  gboolean (*read) (SmapSource *source, SmapSink *sink, gconstpointer params, SmapJob *job,
                    GError **error);

  const char *summary;
  const char *reference;
  SmapParts needs, needs_any, adds;
  const SmapFigure *figures;
  gboolean automatic;
  int (*probe) (SmapSource *source);
  SmapRecordSet *(*locate) (SmapDataset *data, const char *mark, gconstpointer params, SmapJob *job,
                            GError **error);
  gpointer padding[8];
} SmapDefinition;

/**
 * smap_definition_register: (skip)
 *
 * SMAP_DEFINE_<STAGE> calls this. It offers the plugin to the host, unless it was built for another
 * ABI or a later revision.
 */
void smap_definition_register (const SmapDefinition *definition, gpointer module);

// NOLINTBEGIN(bugprone-macro-parentheses): a type name cannot stand in parentheses
#define SMAP_DEFINE_(STAGE, Params, table, ...)                                                    \
  G_MODULE_EXPORT const SmapDefinition smap_definition = { .abi = SMAP_ABI,                        \
                                                           .revision = SMAP_REVISION,              \
                                                           .stage = SMAP_STAGE_##STAGE,            \
                                                           .params_size = sizeof (Params),         \
                                                           .params = (table),                      \
                                                           .n_params = G_N_ELEMENTS (table),       \
                                                           __VA_ARGS__ };                          \
  G_MODULE_EXPORT void peas_register_types (gpointer module);                                      \
  void peas_register_types (gpointer module)                                                       \
  {                                                                                                \
    smap_definition_register (&smap_definition, module);                                           \
  }

#define SMAP_DEFINE_MAKER_(STAGE, Part, Params, table, function, ...)                              \
  static gpointer smap_call_ (SmapDataset *data_, gconstpointer params_, SmapJob *job_,            \
                              GError **error_)                                                     \
  {                                                                                                \
    Part *(*typed_) (SmapDataset *, const Params *, SmapJob *, GError **) = function;              \
    return typed_ (data_, params_, job_, error_);                                                  \
  }                                                                                                \
  SMAP_DEFINE_ (STAGE, Params, table, .make = smap_call_, __VA_ARGS__)

#define SMAP_DEFINE_ACTOR_(STAGE, Params, table, function, ...)                                    \
  static gboolean smap_call_ (SmapDataset *data_, gconstpointer params_, SmapJob *job_,            \
                              GError **error_)                                                     \
  {                                                                                                \
    gboolean (*typed_) (SmapDataset *, const Params *, SmapJob *, GError **) = function;           \
    return typed_ (data_, params_, job_, error_);                                                  \
  }                                                                                                \
  SMAP_DEFINE_ (STAGE, Params, table, .act = smap_call_, __VA_ARGS__)

/* Each takes the struct of parameters, their table, the function, then any of SmapDefinition's
 * fields by name. A loader's function takes the source, sink, parameters, job and error; any other
 * takes the dataset, parameters, job and error. SmapStage says what each returns. */
#define SMAP_DEFINE_LOADER(Params, table, function, ...)                                           \
  static gboolean smap_call_ (SmapSource *source_, SmapSink *sink_, gconstpointer params_,         \
                              SmapJob *job_, GError **error_)                                      \
  {                                                                                                \
    gboolean (*typed_) (SmapSource *, SmapSink *, const Params *, SmapJob *, GError **) =          \
        function;                                                                                  \
    return typed_ (source_, sink_, params_, job_, error_);                                         \
  }                                                                                                \
  SMAP_DEFINE_ (LOADER, Params, table, .read = smap_call_, __VA_ARGS__)
// NOLINTEND(bugprone-macro-parentheses)

#define SMAP_DEFINE_TRANSFORM(...) SMAP_DEFINE_MAKER_ (TRANSFORM, SmapDataset, __VA_ARGS__)
#define SMAP_DEFINE_PREPROCESSOR(...) SMAP_DEFINE_MAKER_ (PREPROCESSOR, SmapDataset, __VA_ARGS__)
#define SMAP_DEFINE_SIMILARITY(...) SMAP_DEFINE_MAKER_ (SIMILARITY, SmapNetwork, __VA_ARGS__)
#define SMAP_DEFINE_REDUCTION(...) SMAP_DEFINE_MAKER_ (REDUCTION, SmapPositions, __VA_ARGS__)
#define SMAP_DEFINE_CLUSTERING(...) SMAP_DEFINE_MAKER_ (CLUSTERING, SmapClusters, __VA_ARGS__)
#define SMAP_DEFINE_OVERLAP(...) SMAP_DEFINE_MAKER_ (OVERLAP, SmapPositions, __VA_ARGS__)
#define SMAP_DEFINE_LAYOUT(...) SMAP_DEFINE_MAKER_ (LAYOUT, SmapScene, __VA_ARGS__)
#define SMAP_DEFINE_OVERLAY(...) SMAP_DEFINE_MAKER_ (OVERLAY, SmapScene, __VA_ARGS__)
#define SMAP_DEFINE_METRIC(...) SMAP_DEFINE_ACTOR_ (METRIC, __VA_ARGS__)
#define SMAP_DEFINE_EXPORTER(...) SMAP_DEFINE_ACTOR_ (EXPORTER, __VA_ARGS__)
