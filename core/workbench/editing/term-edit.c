#include "term-edit.h"

#include "parameters.h"
#include "placement.h"
#include "session-edit.h"
#include "terms/term-list.h"

static gboolean
makes_only_terms (const Manifest *manifest)
{
  return manifest && manifest->adds == SMAP_TERMS;
}

static int
count_formats (Registry *registry, const Manifest *manifest)
{
  if (!makes_only_terms (manifest) || !(manifest->needs & SMAP_TERMS))
    return 0;
  return (parameter_of_format (registry, manifest, FORMAT_STOP_WORDS) != NULL) +
         (parameter_of_format (registry, manifest, FORMAT_THESAURUS) != NULL);
}

/* One that takes both lists needs only one step for all changes. */
static const Manifest *
find_plugin (Registry *registry, const char *format)
{
  const GPtrArray *all = registry_manifests (registry);
  const Manifest *best = NULL;
  for (guint i = 0; i < all->len; i++)
    if (count_formats (registry, all->pdata[i]) > count_formats (registry, best) &&
        parameter_of_format (registry, all->pdata[i], format))
      best = all->pdata[i];
  return best;
}

/* The last step, on the way through @step, whose terms are not yet items. */
static int
find_last_terms (const Placement *trace, int n_steps, int step)
{
  while (step > 0 && trace[step].source >= 0 && trace[step].leaving & SMAP_ITEMS)
    step = trace[step].source;
  for (int next = step + 1; next < n_steps; next++)
    if (trace[next].source == step && makes_only_terms (trace[next].manifest))
      step = next;
  return step;
}

static char *
extend_list (const char *list, const char *const *terms, const char *replacement)
{
  g_autoptr (GArray) entries = term_list_parse (list, replacement != NULL);
  /* Merging back the other way would otherwise make a circle. */
  if (replacement)
    term_list_remove (entries, replacement);
  for (guint i = 0; terms[i]; i++)
    if (g_strcmp0 (terms[i], replacement) != 0)
      term_list_add (entries, terms[i], replacement);
  return term_list_write (entries);
}

char *
session_rewrite_terms (Session *self, const char *seen_at, const char *const *terms,
                       const char *replacement, GError **error)
{
  const char *format = replacement ? FORMAT_THESAURUS : FORMAT_STOP_WORDS;
  Registry *registry = session_registry (self);
  GPtrArray *steps = session_workflow (self)->steps;
  guint seen;
  if (!g_ptr_array_find (steps, session_find_step (self, seen_at), &seen))
    return smap_fail (error, SMAP_ERROR_USAGE, "the step '%s' has been removed; undo that first",
                      seen_at);
  g_autofree Placement *trace = placement_trace (session_workflow (self), registry);
  int last = find_last_terms (trace, (int) steps->len, (int) seen);
  /* A step further up would see the terms before they were merged or stemmed. */
  gboolean exists = count_formats (registry, trace[last].manifest) > 0 &&
                    parameter_of_format (registry, trace[last].manifest, format);
  const Manifest *plugin = exists ? trace[last].manifest : find_plugin (registry, format);
  if (!plugin)
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "no plugin takes a list of the format '%s'; install one", format);
  const char *above = ((Step *) steps->pdata[last])->id;
  const char *name = parameter_of_format (registry, plugin, format);
  g_autofree char *id =
      exists ? g_strdup (above) : workflow_edit_free_id (session_text (self), plugin->name);
  g_autofree char *text =
      exists ? g_strdup (session_text (self)) : session_text_with_step (self, id, plugin, above);
  g_autofree char *list = extend_list (session_parameter (self, id, name), terms, replacement);
  return session_apply (self, workflow_edit_set_parameter (text, id, name, *list ? list : NULL),
                        NULL, error)
             ? g_steal_pointer (&id)
             : NULL;
}
