#include "changes.h"

#include "engine/wiring.h"

static gboolean
has_parameter (Registry *registry, const Manifest *manifest, const char *name)
{
  g_autoptr (GObject) plugin = registry_create (registry, manifest, NULL);
  return plugin && g_param_spec_is_valid_name (name) &&
         g_object_class_find_property (G_OBJECT_GET_CLASS (plugin), name);
}

/* The loader that makes the sample in place of this step's, if it has the parameter. */
static const Manifest *
find_generator (const Target *target, const Step *step, const char *param)
{
  const Manifest *own = wiring_resolve (target->registry, step, 0, NULL);
  if (!own || own->stage != SMAP_STAGE_LOADER || has_parameter (target->registry, own, param))
    return NULL;
  GPtrArray *all = registry_manifests (target->registry);
  for (guint i = 0; i < all->len; i++) {
    const Manifest *manifest = all->pdata[i];
    g_autoptr (GObject) loader = manifest->stage == SMAP_STAGE_LOADER
                                     ? registry_create (target->registry, manifest, NULL)
                                     : NULL;
    if (loader && smap_loader_probe (SMAP_LOADER (loader), NULL) > 0 &&
        has_parameter (target->registry, manifest, param))
      return manifest;
  }
  return NULL;
}

gboolean
change_is_of_sample (const Target *target, const xmlNode *node)
{
  const Step *step = workflow_find_step (target->workflow, xml_attribute (node, "step"));
  const char *param = xml_attribute (node, "param");
  return step && param && find_generator (target, step, param);
}

gboolean
change_fits (const Target *target, const xmlNode *node)
{
  const char *id = xml_attribute (node, "step"), *param = xml_attribute (node, "param");
  const char *after = xml_attribute (node, "after");
  if (xml_is (node, "add"))
    return !after || workflow_find_step (target->workflow, after);
  const Step *step = workflow_find_step (target->workflow, id);
  if (!param)
    return step != NULL;
  if (step) {
    const Manifest *manifest = wiring_resolve (target->registry, step, 0, NULL);
    return !manifest || has_parameter (target->registry, manifest, param) ||
           (target->workflow->inputs->len == 0 && find_generator (target, step, param));
  }
  /* A step that the workflow only implies is called after its plugin. */
  g_autoptr (GPtrArray) implied = registry_find (target->registry, id, NULL);
  return implied && ((Manifest *) implied->pdata[0])->automatic &&
         has_parameter (target->registry, implied->pdata[0], param);
}

static void
leave_out (Workflow *workflow, Step *step)
{
  guint index = 0;
  g_ptr_array_find (workflow->steps, step, &index);
  const char *before =
      step->from || index == 0 ? step->from : ((Step *) workflow->steps->pdata[index - 1])->id;
  for (guint i = index + 1; i < workflow->steps->len; i++) {
    Step *later = workflow->steps->pdata[i];
    if (later->from ? g_str_equal (later->from, step->id) : i == index + 1) {
      g_free (later->from);
      later->from = g_strdup (before);
    }
  }
  g_ptr_array_remove_index (workflow->steps, index);
}

gboolean
change_apply (const Target *target, const xmlNode *node, const char *value, GError **error)
{
  Workflow *workflow = target->workflow;
  const char *id = xml_attribute (node, "step"), *param = xml_attribute (node, "param");
  g_autofree char *origin = study_origin (target->study, node);
  Step *step = workflow_find_step (workflow, id);
  if (param) {
    const Manifest *generator =
        step && workflow->inputs->len == 0 ? find_generator (target, step, param) : NULL;
    if (generator)
      workflow_use (workflow, id, generator->full_name, origin, NULL);
    workflow_add_setting (workflow, id, param, value, target->study->folder, origin);
    return TRUE;
  }
  if (xml_is (node, "add"))
    return workflow_add_step (workflow, id, value, xml_attribute (node, "after"), origin, error) ||
           study_blame (target->study, node, error);
  if (!workflow_use (workflow, id, value, origin, error))
    return study_blame (target->study, node, error);
  if (step && g_str_equal (value, "none") && workflow->steps->len > 1)
    leave_out (workflow, step);
  return TRUE;
}
