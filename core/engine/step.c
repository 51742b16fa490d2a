#include "step.h"

#include "cluster-names.h"
#include "inputs.h"
#include "wiring.h"

typedef struct {
  Registry *registry;
  const Manifest *manifest;
  GObject *plugin;
} Asker;

/* Hands on the parameters that the user set, where the other loader has the same. */
static void
share_parameters (GObject *from, GObject *to)
{
  guint n_properties;
  g_autofree GParamSpec **properties =
      g_object_class_list_properties (G_OBJECT_GET_CLASS (from), &n_properties);
  for (guint i = 0; i < n_properties; i++) {
    g_auto (GValue) value = G_VALUE_INIT;
    g_object_get_property (from, properties[i]->name, &value);
    g_autofree char *text = smap_param_get (from, properties[i]);
    if (!g_param_value_defaults (properties[i], &value))
      smap_param_set (to, properties[i]->name, text, NULL);
  }
}

static void
list_loaders (SmapJob *job, GPtrArray *loaders, const Asker *asker)
{
  GPtrArray *all = registry_manifests (asker->registry);
  for (guint i = 0; i < all->len; i++) {
    const Manifest *manifest = all->pdata[i];
    if (manifest->stage != SMAP_STAGE_LOADER || manifest == asker->manifest)
      continue;
    g_autoptr (GObject) loader = registry_try_create (asker->registry, manifest);
    if (loader && SMAP_LOADER_GET_IFACE (loader)->probe) {
      share_parameters (asker->plugin, loader);
      g_ptr_array_add (loaders, g_steal_pointer (&loader));
    }
  }
}

static SmapDataset *
with_positions (SmapDataset *data, SmapPositions *made)
{
  g_autoptr (SmapPositions) positions = made;
  return positions ? smap_dataset_with_positions (data, positions) : NULL;
}

/* The origin goes on a copy, since a plugin that moves nothing may return its very input. */
static SmapDataset *
with_moved_positions (SmapDataset *data, SmapPositions *made)
{
  SmapPositions *before = smap_dataset_positions (data);
  if (!made || !before || smap_positions_length (made) != smap_positions_length (before))
    return with_positions (data, made);
  g_autoptr (SmapPositions) moved = made;
  SmapPositions *copy =
      smap_positions_new (smap_positions_points (moved), smap_positions_length (moved));
  SmapPositions *origin = smap_positions_origin (before);
  smap_positions_set_model (copy, smap_positions_model (moved));
  smap_positions_set_origin (copy, origin ? origin : before);
  return with_positions (data, copy);
}

static SmapDataset *
with_scene (SmapDataset *data, SmapScene *made)
{
  g_autoptr (SmapScene) scene = made;
  return scene ? smap_dataset_with_scene (data, scene) : NULL;
}

static SmapDataset *
dispatch (SmapStage stage, gpointer plugin, SmapDataset *data, const char *const *inputs,
          SmapJob *job, GError **error)
{
  switch (stage) {
  case SMAP_STAGE_LOADER:
    return inputs_load (inputs, plugin, job, error);
  case SMAP_STAGE_TRANSFORM:
    return smap_transform_run (plugin, data, job, error);
  case SMAP_STAGE_PREPROCESSOR:
    return smap_preprocessor_run (plugin, data, job, error);
  case SMAP_STAGE_SIMILARITY: {
    g_autoptr (SmapNetwork) network = smap_similarity_run (plugin, data, job, error);
    return network ? smap_dataset_with_network (data, network) : NULL;
  }
  case SMAP_STAGE_REDUCTION:
    return with_positions (data, smap_reduction_run (plugin, data, job, error));
  case SMAP_STAGE_CLUSTERING: {
    g_autoptr (SmapClusters) clusters = smap_clustering_run (plugin, data, job, error);
    return clusters ? smap_dataset_with_clusters (data, clusters) : NULL;
  }
  case SMAP_STAGE_OVERLAP:
    return with_moved_positions (data, smap_overlap_run (plugin, data, job, error));
  case SMAP_STAGE_LAYOUT:
    return with_scene (data, smap_layout_run (plugin, data, job, error));
  case SMAP_STAGE_OVERLAY:
    return with_scene (data, smap_overlay_run (plugin, data, job, error));
  case SMAP_STAGE_METRIC:
    return smap_metric_run (plugin, data, job, error) ? smap_dataset_ref (data) : NULL;
  case SMAP_STAGE_EXPORTER:
    return smap_exporter_run (plugin, data, job, error) ? smap_dataset_ref (data) : NULL;
  }
  return NULL;
}

static char *
find_wrong_length (SmapDataset *data, guint n_items)
{
  SmapLabels *labels = smap_dataset_labels (data);
  SmapNetwork *network = smap_dataset_network (data);
  SmapPositions *positions = smap_dataset_positions (data);
  SmapClusters *clusters = smap_dataset_clusters (data);
  const struct {
    const char *name;
    guint length;
  } parts[] = { { "labels", labels ? smap_labels_length (labels) : n_items },
                { "a network", network ? smap_network_n_nodes (network) : n_items },
                { "positions", positions ? smap_positions_length (positions) : n_items },
                { "clusters", clusters ? smap_clusters_n_items (clusters) : n_items } };
  for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
    if (parts[i].length != n_items)
      return g_strdup_printf ("gave %s for %u items, and not for each item of the %u",
                              parts[i].name, parts[i].length, n_items);
  return NULL;
}

/* Later steps index these parts without looking, so a plugin's mistake must stop here. */
static const char *
find_fault (SmapDataset *data, SmapParts promised)
{
  if ((smap_dataset_parts (data) & promised) != promised)
    return "did not give the parts that it declares";
  guint n_records = smap_table_n_rows (smap_dataset_records (data));
  SmapTerms *terms = smap_dataset_terms (data);
  if (terms && smap_matrix_n_rows (smap_terms_counts (terms)) != n_records)
    return "gave term counts that do not have one row for each record";
  SmapItems *items = smap_dataset_items (data);
  if (items && smap_matrix_n_columns (smap_items_occurrences (items)) != n_records)
    return "gave occurrences that do not have one column for each record";

  guint n_items = items ? smap_items_length (items) : 0, n_links = 0;
  g_autofree char *wrong_length = find_wrong_length (data, n_items);
  if (wrong_length)
    return g_intern_string (wrong_length);
  SmapNetwork *network = smap_dataset_network (data);
  SmapPositions *positions = smap_dataset_positions (data);
  for (guint i = 0; positions && i < n_items; i++)
    if (!isfinite (smap_positions_points (positions)[i].x + smap_positions_points (positions)[i].y))
      return "gave a position that is not a finite number";
  const SmapLink *links = network ? smap_network_links (network, &n_links) : NULL;
  for (guint i = 0; i < n_links; i++)
    if (!isfinite (links[i].weight))
      return "gave a link whose weight is not a finite number";
  return NULL;
}

/* A study or a <require> would look for a misspelt figure in vain. */
static void
check_figure (SmapJob *job, const char *name, double value, const Manifest *manifest)
{
  if (manifest->stage == SMAP_STAGE_METRIC && !manifest_reports (manifest, name))
    smap_job_warn (job,
                   "the plugin reports '%s', which it does not declare; correct the name, or "
                   "add it to %s",
                   name, manifest->is_python ? "the manifest as an X-Figure" : ".figures");
}

SmapDataset *
step_run (Registry *registry, const Manifest *manifest, GObject *plugin, SmapDataset *data,
          const char *const *inputs, SmapJob *job, GError **error)
{
  if (!smap_job_continue (job, -1, error) ||
      !wiring_check (registry, manifest, data ? smap_dataset_parts (data) : 0, error))
    return NULL;
  smap_job_continue (job, 0, NULL);
  Asker asker = { registry, manifest, plugin };
  gulong handler = g_signal_connect (job, "list-loaders", G_CALLBACK (list_loaders), &asker);
  gulong watcher = g_signal_connect (job, "figure", G_CALLBACK (check_figure), (gpointer) manifest);
  g_autoptr (GError) failure = NULL;
  g_autoptr (SmapDataset) result = dispatch (manifest->stage, plugin, data, inputs, job, &failure);
  g_signal_handler_disconnect (job, handler);
  g_signal_handler_disconnect (job, watcher);
  if (!smap_job_continue (job, -1, error))
    return NULL;
  if (failure) {
    g_propagate_error (error, g_steal_pointer (&failure));
    return NULL;
  }
  const char *fault = result ? find_fault (result, manifest->adds) : "failed and did not say why";
  if (fault)
    return smap_fail (error, SMAP_ERROR_FAILED, "the plugin %s; tell its author", fault);
  if (manifest->adds & SMAP_CLUSTERS)
    name_clusters (result, smap_dataset_clusters (result));
  return g_steal_pointer (&result);
}
