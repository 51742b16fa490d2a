#include "placement.h"

#include "engine/wiring.h"

static SmapParts
with_implied (Registry *registry, const Manifest *manifest, SmapParts parts)
{
  const Manifest *supplier = wiring_find_supplier (registry, manifest, parts);
  return supplier ? smap_parts_after (parts, supplier->adds) : parts;
}

gboolean
placement_fits (Registry *registry, const Manifest *manifest, SmapParts parts)
{
  return manifest_can_run_on (manifest, with_implied (registry, manifest, parts));
}

Placement *
placement_trace (const Workflow *workflow, Registry *registry)
{
  Placement *trace = g_new0 (Placement, workflow->steps->len);
  for (guint i = 0; i < workflow->steps->len; i++) {
    const Step *step = workflow->steps->pdata[i];
    Placement *place = &trace[i];
    place->source = (int) i - 1;
    for (guint j = 0; step->from && j < i; j++)
      if (g_str_equal (((Step *) workflow->steps->pdata[j])->id, step->from))
        place->source = (int) j;
    place->reaching = place->leaving = place->source < 0 ? 0 : trace[place->source].leaving;
    place->manifest = wiring_resolve (registry, step, place->reaching, NULL);
    if (place->manifest)
      place->leaving = smap_parts_after (with_implied (registry, place->manifest, place->reaching),
                                         place->manifest->adds);
  }
  return trace;
}

/* Lower is better, and each reason outweighs all those after it. */
static int
rate (const Workflow *workflow, Registry *registry, guint added)
{
  g_autofree Placement *trace = placement_trace (workflow, registry);
  guint n_steps = workflow->steps->len;
  int n_lacking = 0, n_disordered = 0;
  for (guint i = 0; i < n_steps; i++) {
    const Manifest *manifest = trace[i].manifest, *newcomer = trace[added].manifest;
    if (!manifest || !newcomer)
      continue;
    n_lacking += !placement_fits (registry, manifest, trace[i].reaching);
    n_disordered +=
        i < added ? manifest->stage > newcomer->stage : manifest->stage < newcomer->stage;
  }
  int n_parts = __builtin_popcount (trace[n_steps - 1].leaving);
  const Manifest *above = trace[added - 1].manifest;
  gboolean is_apart =
      !above || !trace[added].manifest || above->stage != trace[added].manifest->stage;
  return ((n_lacking * 32 - n_parts) * 2 + is_apart) * (int) n_steps + n_disordered;
}

const char *
placement_find (const Workflow *workflow, Registry *registry, const Manifest *plugin)
{
  Step trial = { .id = "", .plugin = plugin->full_name };
  Workflow changed = *workflow;
  const char *best = NULL;
  int least = G_MAXINT;
  for (guint i = 0; i < workflow->steps->len; i++) {
    g_autoptr (GPtrArray) steps = changed.steps = g_ptr_array_new ();
    g_ptr_array_extend (steps, workflow->steps, NULL, NULL);
    g_ptr_array_insert (steps, (int) i + 1, &trial);
    int rating = rate (&changed, registry, i + 1);
    if (rating <= least) {
      least = rating;
      best = ((Step *) workflow->steps->pdata[i])->id;
    }
  }
  return best;
}

gboolean
placement_ends_in_figure (const Workflow *workflow, Registry *registry)
{
  g_autofree Placement *trace = placement_trace (workflow, registry);
  return (trace[workflow->steps->len - 1].leaving & SMAP_SCENE) != 0;
}

gboolean
placement_draws_in_vain (const Placement *trace, guint n_steps, guint index)
{
  if (!trace[index].manifest || !(trace[index].manifest->adds & SMAP_SCENE))
    return FALSE;
  int later = (int) n_steps - 1;
  while (later > (int) index && trace[later].leaving & SMAP_SCENE)
    later = trace[later].source;
  return later != (int) index;
}
