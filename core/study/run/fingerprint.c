#include "fingerprint.h"

#include "engine/runner.h"
#include "study/store/packed.h"

char *
instrument_key (const Instrument *self, const Plan *plan, StepCache *cache, const char *input)
{
  PlanStep step = { self->manifest->name, self->manifest, self->plugin, plan->steps->pdata[0] };
  return step_key (cache, plan, &step, input);
}

static gboolean
check_inputs (const Workflow *workflow, StepCache *cache, GError **error)
{
  for (guint i = 0; i < workflow->inputs->len; i++) {
    const char *path = ((Input *) workflow->inputs->pdata[i])->path;
    g_autofree char *stamp = cache->stamp (cache, path);
    if (stamp)
      continue;
    if (g_file_test (path, G_FILE_TEST_EXISTS))
      smap_fail (error, SMAP_ERROR_INPUT, "%s cannot be read, or only once; %s", path,
                 "a study needs a file that it may read, and no pipe");
    else
      smap_fail (error, SMAP_ERROR_INPUT, "there is no file %s; check the path", path);
    return FALSE;
  }
  return TRUE;
}

static void
put_view (GString *bytes, const Workflow *workflow)
{
  g_autofree char *view = view_state_to_text (workflow->view);
  packed_put_text (bytes, view);
  packed_put_text (bytes, workflow->title ? workflow->title : workflow->name);
  for (guint i = 0; i < workflow->requirements->len; i++) {
    const Requirement *requirement = workflow->requirements->pdata[i];
    g_autofree char *words = requirement_in_words (requirement);
    packed_put_text (bytes, words);
    packed_put_text (bytes, requirement->step);
    packed_put_number (bytes, requirement->if_defined);
  }
}

static void
put_samenesses (GString *bytes, const Manifest *manifest, const Reference *reference)
{
  for (guint i = 0; i < manifest->figures->len; i++)
    packed_put_number (
        bytes,
        reference_sameness (reference, g_array_index (manifest->figures, SmapFigure, i).name));
}

static void
put_reference (GString *bytes, const Reference *reference, const Plan *plan, StepCache *cache)
{
  const GPtrArray *lists[] = { reference->features, reference->similarities, reference->labels,
                               reference->metrics };
  packed_put_texts (bytes, reference->classes);
  for (guint i = 0; i < G_N_ELEMENTS (lists); i++) {
    packed_put_number (bytes, lists[i]->len);
    for (guint j = 0; j < lists[i]->len; j++) {
      const Instrument *instrument = lists[i]->pdata[j];
      g_autofree char *key = instrument_key (instrument, plan, cache, "");
      packed_put_text (bytes, key);
      packed_put_number (bytes, instrument->kind);
      put_samenesses (bytes, instrument->manifest, reference);
    }
  }
}

char *
fingerprint_of (const Variant *variant, const Reference *reference, StepCache *cache,
                GError **error)
{
  const Plan *plan = variant->plan;
  if (!check_inputs (variant->workflow, cache, error))
    return NULL;
  g_autoptr (GString) bytes = g_string_new (NULL);
  for (guint i = 0; i < plan->steps->len; i++) {
    const PlanStep *step = plan->steps->pdata[i];
    g_autofree char *key = step_key (cache, plan, step, step->from ? step->from->id : NULL);
    if (!key)
      return smap_fail (error, SMAP_ERROR_INPUT, "variant '%s': step '%s' %s", variant->name,
                        step->id, "names a file that cannot be read, or only once; use a copy");
    packed_put_text (bytes, step->id);
    packed_put_text (bytes, key);
    put_samenesses (bytes, step->manifest, reference);
  }
  put_view (bytes, variant->workflow);
  put_reference (bytes, reference, plan, cache);
  return packed_digest (bytes);
}
