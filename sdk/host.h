/* What only the host calls. This is no part of the SDK: it is not installed, and any release may
 * change it. <smap.h> includes it where SMAP_HOST is defined. */
#pragma once

#include "plugin/definition.h"
#include "plugin/interfaces.h"

/* Jobs. The host listens to the signals "progress" (double), "warning" (string) and "figure"
 * (string, double), which come from whichever thread made the call, and answers "list-loaders". */

/* @folder, where an exporter's files go, and @cancellable may be NULL. */
SmapJob *smap_job_new (guint64 seed, guint n_threads, GCancellable *cancellable, SmapView *view,
                       const char *folder);

/* Any object, on which smap_job_remember() keeps what it is given. */
void smap_job_set_memory (SmapJob *self, GObject *memory);

/* Whether smap_job_random() was called. If not, any seed gives this result. */
gboolean smap_job_used_seed (SmapJob *self);

/* Stages. */

GType smap_stage_interface (SmapStage stage);
SmapDataset *smap_transform_run (SmapTransform *self, SmapDataset *data, SmapJob *job,
                                 GError **error);
SmapDataset *smap_preprocessor_run (SmapPreprocessor *self, SmapDataset *data, SmapJob *job,
                                    GError **error);
SmapNetwork *smap_similarity_run (SmapSimilarity *self, SmapDataset *data, SmapJob *job,
                                  GError **error);
SmapPositions *smap_reduction_run (SmapReduction *self, SmapDataset *data, SmapJob *job,
                                   GError **error);
SmapClusters *smap_clustering_run (SmapClustering *self, SmapDataset *data, SmapJob *job,
                                   GError **error);
SmapPositions *smap_overlap_run (SmapOverlap *self, SmapDataset *data, SmapJob *job,
                                 GError **error);
SmapScene *smap_layout_run (SmapLayout *self, SmapDataset *data, SmapJob *job, GError **error);
SmapScene *smap_overlay_run (SmapOverlay *self, SmapDataset *data, SmapJob *job, GError **error);
gboolean smap_metric_run (SmapMetric *self, SmapDataset *data, SmapJob *job, GError **error);
gboolean smap_exporter_run (SmapExporter *self, SmapDataset *data, SmapJob *job, GError **error);
SmapRecordSet *smap_layout_locate (SmapLayout *self, SmapDataset *data, const char *mark,
                                   SmapJob *job, GError **error);

/* Parameters. */

/* Gives a property the kind, choices and format of @param, which must outlive it. */
void smap_param_declare (GParamSpec *property, const SmapParam *param);

SmapParamKind smap_param_kind (GParamSpec *property);
gboolean smap_param_is_required (GParamSpec *property);

/* Both may return NULL. */
const char *smap_param_format (GParamSpec *property);
const char *const *smap_param_choices (GParamSpec *property);

/* Sets a parameter from text, or says why the name or the value is wrong. */
gboolean smap_param_set (GObject *plugin, const char *name, const char *text, GError **error);

/* The value as new text that smap_param_set() accepts. */
char *smap_param_get (GObject *plugin, GParamSpec *property);

/* Datasets. */

/* @links, the input's own between records, may be NULL. */
SmapDataset *smap_dataset_new (SmapTable *records, SmapNetwork *links);
SmapParts smap_dataset_parts (SmapDataset *self);

/* Whether a column of this name holds codes, such as ids or ZIP codes, which are no quantities. */
gboolean smap_column_name_is_code (const char *name);

/* The parts that a dataset with @before has once @added are set. Any new part drops the scenes. */
SmapParts smap_parts_after (SmapParts before, SmapParts added);

/* Adds @scene as the last, in place of any other of the same view. */
SmapDataset *smap_dataset_with_scene (SmapDataset *self, SmapScene *scene);

/* New, and sorted. */
char **smap_dataset_note_keys (SmapDataset *self);

/* For the result of every overlap step. */
void smap_positions_set_origin (SmapPositions *self, SmapPositions *origin);

/* Views and scenes. */

#define SMAP_USUAL_HIGHLIGHT 0xffb81cffU

const char *smap_view_id (SmapView *self);
void smap_view_set_title (SmapView *self, const char *title);
void smap_view_set_focus (SmapView *self, const char *mark);
void smap_view_expand (SmapView *self, const char *mark);
void smap_view_set_shown (SmapView *self, SmapRecordSet *records);
void smap_view_set_selection (SmapView *self, SmapRecordSet *records);
void smap_view_set_highlight_colour (SmapView *self, SmapColour colour);
void smap_view_set_scores (SmapView *self, SmapColumn *scores);
void smap_view_set_pointer (SmapView *self, SmapPoint on_page);
void smap_view_set_camera (SmapView *self, SmapCamera camera);

/* A switch is on where @low is not 0. */
void smap_view_set_control (SmapView *self, const char *control, double low, double high);

/* The same marks through another camera. They are shared, so neither scene may change afterwards.
 */
SmapScene *smap_scene_with_camera (SmapScene *self, SmapCamera camera);
SmapFollows smap_scene_follows (SmapScene *self);
guint smap_scene_n_controls (SmapScene *self);
const SmapControl *smap_scene_control (SmapScene *self, guint index);

/* The id that it zooms to or expands. */
const char *smap_mark_target (SmapMark *self);
