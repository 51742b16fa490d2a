#include "wiring.h"

static const Manifest *
of_stage (GPtrArray *manifests, SmapStage stage)
{
  for (guint i = 0; i < manifests->len; i++)
    if (((Manifest *) manifests->pdata[i])->stage == stage)
      return manifests->pdata[i];
  return NULL;
}

/* The stage whose name begins as the id does: "reduce", "cluster", "export-graph". */
static const Manifest *
named_by_id (GPtrArray *namesakes, const char *id)
{
  for (guint i = 0; i < namesakes->len; i++) {
    const Manifest *manifest = namesakes->pdata[i];
    gboolean is_alike =
        manifest->stage == SMAP_STAGE_OVERLAP || manifest->stage == SMAP_STAGE_OVERLAY;
    if (strncmp (id, stage_names[manifest->stage], is_alike ? strlen ("overlap") : 4) == 0)
      return manifest;
  }
  return NULL;
}

static const Manifest *
only_one_useful (GPtrArray *namesakes, SmapParts parts)
{
  const Manifest *useful = NULL;
  for (guint i = 0; i < namesakes->len; i++) {
    const Manifest *manifest = namesakes->pdata[i];
    if (!manifest_can_run_on (manifest, parts) || (manifest->adds && !(manifest->adds & ~parts)))
      continue;
    if (useful)
      return NULL;
    useful = manifest;
  }
  return useful;
}

static const Manifest *
choose (Registry *registry, const char *name, const char *id, SmapParts parts, GError **error)
{
  g_autoptr (GPtrArray) namesakes = registry_find (registry, name, error);
  if (!namesakes)
    return NULL;
  const Manifest *chosen = namesakes->len == 1 ? namesakes->pdata[0] : named_by_id (namesakes, id);
  if (!chosen)
    chosen = only_one_useful (namesakes, parts);
  if (!chosen)
    smap_fail (error, SMAP_ERROR_USAGE, "more than one stage has a plugin '%s'; write %s or %s",
               name, ((Manifest *) namesakes->pdata[0])->full_name,
               ((Manifest *) namesakes->pdata[1])->full_name);
  return chosen;
}

const Manifest *
wiring_resolve (Registry *registry, const Step *step, SmapParts parts, GError **error)
{
  const Manifest *replaced =
      step->replaced ? choose (registry, step->replaced, step->id, parts, NULL) : NULL;
  if (!replaced || strchr (step->plugin, '/'))
    return choose (registry, step->plugin, step->id, parts, error);

  g_autoptr (GPtrArray) namesakes = registry_find (registry, step->plugin, NULL);
  const Manifest *chosen = namesakes ? of_stage (namesakes, replaced->stage) : NULL;
  if (chosen)
    return chosen;
  if (!registry_check_not_skipped (registry, step->plugin, error))
    return NULL;
  GPtrArray *all = registry_manifests (registry);
  g_autofree const char **names = g_new0 (const char *, all->len + 1);
  for (guint i = 0, n = 0; i < all->len; i++)
    if (((Manifest *) all->pdata[i])->stage == replaced->stage)
      names[n++] = ((Manifest *) all->pdata[i])->name;
  g_autofree char *cure = smap_suggest (step->plugin, names);
  return smap_fail (error, SMAP_ERROR_USAGE,
                    "there is no %s plugin '%s' (your own go on SMAP_PLUGIN_PATH); %s",
                    stage_names[replaced->stage], step->plugin, cure);
}

const Manifest *
wiring_find_supplier (Registry *registry, const Manifest *manifest, SmapParts parts)
{
  GPtrArray *all = registry_manifests (registry);
  for (guint i = 0; i < all->len; i++) {
    const Manifest *supplier = all->pdata[i];
    if (supplier->automatic && supplier->adds & manifest->needs & ~parts &&
        manifest_can_run_on (supplier, parts))
      return supplier;
  }
  return NULL;
}

/* "a similarity step (such as cosine)": of the stage that is made for it, and with plugins that
 * could run right there if there are any. */
static char *
step_that_adds (Registry *registry, SmapParts part, SmapParts parts)
{
  GPtrArray *all = registry_manifests (registry);
  g_autoptr (GString) examples = g_string_new (NULL);
  const Manifest *first = NULL;
  for (int strictness = 2; strictness >= 0 && !first; strictness--)
    for (guint i = 0, n = 0; i < all->len && n < 4; i++) {
      const Manifest *manifest = all->pdata[i];
      if (!(manifest->adds & part) || manifest->needs & part ||
          (first && manifest->stage != first->stage) ||
          (strictness > 0 && manifest->adds & ~(part | SMAP_ITEMS | SMAP_FEATURES)) ||
          (strictness > 1 && !manifest_can_run_on (manifest, parts)))
        continue;
      first = first ? first : manifest;
      g_string_append_printf (examples, "%s%s", n++ ? ", " : "", manifest->name);
    }
  if (!first)
    return g_strdup ("a step that makes them");
  return g_strdup_printf ("a %s step (such as %s)", stage_names[first->stage], examples->str);
}

gboolean
wiring_check (Registry *registry, const Manifest *manifest, SmapParts parts, GError **error)
{
  if (manifest_can_run_on (manifest, parts))
    return TRUE;
  SmapParts missing = manifest->needs & ~parts;
  g_autofree char *wanted =
      missing ? parts_to_text (missing, " and ") : parts_to_text (manifest->needs_any, " or ");
  missing = missing ? missing : manifest->needs_any;
  g_autofree char *cure =
      step_that_adds (registry, parts ? missing & -missing : SMAP_RECORDS, parts);
  smap_fail (error, SMAP_ERROR_USAGE,
             "%s needs %s, which the steps before it do not give; add %s before it", manifest->name,
             wanted, cure);
  return FALSE;
}
