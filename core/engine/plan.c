#include "plan.h"

#include "installation.h"
#include "wiring.h"

static void
free_step (gpointer data)
{
  PlanStep *step = data;
  g_free (step->id);
  g_object_unref (step->plugin);
  g_free (step);
}

void
plan_free (Plan *self)
{
  g_ptr_array_unref (self->steps);
  g_free (self);
}

static const PlanStep *
last_step (const Plan *self)
{
  return self->steps->len ? self->steps->pdata[self->steps->len - 1] : NULL;
}

static PlanStep *
find_step (const Plan *self, const char *id, const char *what, GError **error)
{
  g_autofree const char **ids = g_new0 (const char *, self->steps->len + 1);
  for (guint i = 0; i < self->steps->len; i++) {
    ids[i] = ((PlanStep *) self->steps->pdata[i])->id;
    if (g_str_equal (ids[i], id))
      return self->steps->pdata[i];
  }
  g_autofree char *cure = workflow_suggest_step (self->workflow, id, ids);
  return smap_fail (error, SMAP_ERROR_USAGE, "there is no %s '%s'; %s", what, id, cure);
}

static gboolean
is_id_taken (const Plan *self, const char *id)
{
  for (guint i = 0; i < self->workflow->steps->len; i++)
    if (g_strcmp0 (((Step *) self->workflow->steps->pdata[i])->id, id) == 0)
      return TRUE;
  return find_step (self, id, "step", NULL) != NULL;
}

/* With no @id the step is an implied one, and is called after its plugin. */
static PlanStep *
append (Plan *self, const char *id, const Manifest *manifest, GObject *plugin, const PlanStep *from)
{
  PlanStep *step = g_new (PlanStep, 1);
  *step = (PlanStep){ g_strdup (id ? id : manifest->name),
                      manifest,
                      plugin,
                      from,
                      smap_parts_after (from ? from->parts : 0, manifest->adds),
                      !id };
  for (guint number = 2; !id && is_id_taken (self, step->id); number++) {
    g_free (step->id);
    step->id = g_strdup_printf ("%s-%u", manifest->name, number);
  }
  g_ptr_array_add (self->steps, step);
  return step;
}

static gboolean
add_step (Plan *self, const char *id, const Manifest *manifest, const PlanStep *from,
          GError **error)
{
  if (manifest->stage == SMAP_STAGE_LOADER)
    from = NULL;
  const Manifest *supplier =
      from ? wiring_find_supplier (self->registry, manifest, from->parts) : NULL;
  if (supplier) {
    if (!add_step (self, NULL, supplier, from, error))
      return FALSE;
    from = last_step (self);
  }
  if (!wiring_check (self->registry, manifest, from ? from->parts : 0, error))
    return FALSE;
  GObject *plugin = registry_create (self->registry, manifest, error);
  return plugin && append (self, id, manifest, plugin, from);
}

static gboolean
add_written_step (Plan *self, const Step *step, GError **error)
{
  const PlanStep *from =
      step->from ? find_step (self, step->from, "earlier step", error) : last_step (self);
  if (step->from && !from)
    return FALSE;
  const Manifest *manifest = wiring_resolve (self->registry, step, from ? from->parts : 0, error);
  return manifest && add_step (self, step->id, manifest, from, error);
}

static const Manifest *
find_metric (const Plan *self, const char *figure, GError **error)
{
  GPtrArray *all = registry_manifests (self->registry);
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  for (guint i = 0; i < all->len; i++) {
    const Manifest *manifest = all->pdata[i];
    if (manifest->stage != SMAP_STAGE_METRIC)
      continue;
    if (manifest_reports (manifest, figure))
      return manifest;
    for (guint j = 0; j < manifest->figures->len; j++)
      g_ptr_array_add (names, (gpointer) g_array_index (manifest->figures, SmapFigure, j).name);
  }
  g_ptr_array_add (names, NULL);
  g_autofree char *cure = smap_suggest (figure, (const char *const *) names->pdata);
  return smap_fail (error, SMAP_ERROR_USAGE, "no plugin measures '%s'; %s", figure, cure);
}

static gboolean
provide_for (Plan *self, const Requirement *requirement, GError **error)
{
  if (requirement->step) {
    const PlanStep *step = find_step (self, requirement->step, "step", error);
    gboolean reports = step && manifest_reports (step->manifest, requirement->metric);
    if (step && !reports)
      smap_fail (error, SMAP_ERROR_USAGE, "step '%s' does not measure '%s'; see `smap describe %s`",
                 step->id, requirement->metric, step->manifest->name);
    return reports;
  }
  for (guint i = 0; i < self->steps->len; i++)
    if (manifest_reports (((PlanStep *) self->steps->pdata[i])->manifest, requirement->metric))
      return TRUE;
  const Manifest *metric = find_metric (self, requirement->metric, error);
  return metric && add_step (self, NULL, metric, last_step (self), error);
}

static gboolean
is_used (const Plan *self, const Manifest *manifest)
{
  for (guint i = 0; i < self->steps->len; i++)
    if (((PlanStep *) self->steps->pdata[i])->manifest == manifest)
      return TRUE;
  return FALSE;
}

static void
add_automatic_exporters (Plan *self)
{
  GPtrArray *all = registry_manifests (self->registry);
  for (guint i = 0; i < all->len; i++) {
    const Manifest *manifest = all->pdata[i];
    if (manifest->stage != SMAP_STAGE_EXPORTER || !manifest->automatic ||
        is_used (self, manifest) || !manifest_can_run_on (manifest, last_step (self)->parts))
      continue;
    GObject *plugin = registry_try_create (self->registry, manifest);
    if (plugin)
      append (self, NULL, manifest, plugin, last_step (self));
  }
}

/* NULL if the setting names no file. */
static char *
find_file (const Plan *self, const Setting *setting)
{
  if (*setting->value)
    return g_canonicalize_filename (setting->value, setting->folder);
  if (!setting->sample || self->workflow->inputs->len > 0)
    return NULL;
  g_autofree char *shipped = workflow_folder ();
  return g_build_filename (shipped, "samples", setting->sample, NULL);
}

static gboolean
apply (Plan *self, const Setting *setting, GError **error)
{
  const PlanStep *step = find_step (self, setting->step, "step", error);
  if (!step)
    return FALSE;
  GParamSpec *property =
      g_param_spec_is_valid_name (setting->name)
          ? g_object_class_find_property (G_OBJECT_GET_CLASS (step->plugin), setting->name)
          : NULL;
  gboolean is_file = property && smap_param_kind (property) == SMAP_PARAM_FILE;
  g_autofree char *path = is_file ? find_file (self, setting) : NULL;
  if (path && !g_file_test (path, G_FILE_TEST_EXISTS))
    smap_fail (error, SMAP_ERROR_USAGE, "parameter '%s': there is no file %s; check the path",
               setting->name, path);
  else if (smap_param_set (step->plugin, setting->name, path ? path : setting->value, error))
    return TRUE;
  g_prefix_error (error, "step '%s' (%s): ", step->id, step->manifest->name);
  return FALSE;
}

static gboolean
check_required (const PlanStep *step, GError **error)
{
  guint n_properties;
  g_autofree GParamSpec **properties =
      g_object_class_list_properties (G_OBJECT_GET_CLASS (step->plugin), &n_properties);
  for (guint i = 0; i < n_properties; i++) {
    g_autofree char *value = smap_param_get (step->plugin, properties[i]);
    if (smap_param_is_required (properties[i]) && !*value) {
      smap_fail (error, SMAP_ERROR_USAGE,
                 "%s needs the parameter '%s' (%s); add a <param>, or --set %s.%s=VALUE",
                 step->manifest->name, properties[i]->name, g_param_spec_get_blurb (properties[i]),
                 step->id, properties[i]->name);
      return FALSE;
    }
  }
  return TRUE;
}

static gpointer
blame_step (const Step *step, const char **culprit, GError **error)
{
  *culprit = step->id;
  g_prefix_error (error, "%s: step '%s': ", step->origin, step->id);
  return NULL;
}

static gboolean
check_panes (const Plan *self, GError **error)
{
  const GPtrArray *panes = self->workflow->view->panes;
  for (guint i = 0; i < panes->len; i++) {
    const PlanStep *step = find_step (self, ((Pane *) panes->pdata[i])->step, "step", error);
    if (step && step->manifest->adds & SMAP_SCENE)
      continue;
    if (step)
      smap_fail (error, SMAP_ERROR_USAGE, "step '%s' draws nothing; name a layout or an overlay",
                 step->id);
    g_prefix_error (error, "the view: ");
    return FALSE;
  }
  return TRUE;
}

Plan *
plan_new (const Workflow *workflow, Registry *registry, GError **error)
{
  const char *culprit;
  return plan_new_or_blame (workflow, registry, &culprit, error);
}

Plan *
plan_new_or_blame (const Workflow *workflow, Registry *registry, const char **culprit,
                   GError **error)
{
  *culprit = NULL;
  g_autoptr (Plan) self = g_new (Plan, 1);
  *self = (Plan){ workflow, registry, g_ptr_array_new_with_free_func (free_step) };
  for (guint i = 0; i < workflow->steps->len; i++)
    if (!add_written_step (self, workflow->steps->pdata[i], error))
      return blame_step (workflow->steps->pdata[i], culprit, error);
  for (guint i = 0; i < workflow->requirements->len; i++) {
    const Requirement *requirement = workflow->requirements->pdata[i];
    if (!provide_for (self, requirement, error)) {
      g_prefix_error (error, "%s: ", requirement->origin);
      return NULL;
    }
  }
  add_automatic_exporters (self);
  for (guint i = 0; i < workflow->settings->len; i++) {
    const Setting *setting = workflow->settings->pdata[i];
    if (!apply (self, setting, error)) {
      g_prefix_error (error, "%s: ", setting->origin);
      *culprit = setting->step;
      return NULL;
    }
  }
  for (guint i = 0; i < workflow->steps->len; i++) {
    const Step *step = workflow->steps->pdata[i];
    if (!check_required (find_step (self, step->id, "step", NULL), error))
      return blame_step (step, culprit, error);
  }
  return check_panes (self, error) ? g_steal_pointer (&self) : NULL;
}
