/* What reaches each step of a workflow that may be wrongly wired, and where a new step belongs. */
#pragma once

#include "engine/registry.h"
#include "engine/workflow.h"

typedef struct {
  const Manifest *manifest; /* NULL if the plugin is not installed */
  int source;               /* the index of the step that it follows, or -1 */
  SmapParts reaching, leaving;
} Placement;

/* A new array, with one for each step. */
Placement *placement_trace (const Workflow *workflow, Registry *registry);

/* Whether the plugin can run on @parts, counting the steps that would be implied. */
gboolean placement_fits (Registry *registry, const Manifest *manifest, SmapParts parts);

/* The step after which @plugin does the most good: where the fewest steps lack what they need, the
 * most parts arrive at the end, it follows a step of its own stage, and the stages keep their
 * order. Borrowed from @workflow. */
const char *placement_find (const Workflow *workflow, Registry *registry, const Manifest *plugin);

gboolean placement_ends_in_figure (const Workflow *workflow, Registry *registry);

/* Whether the step of that @index draws something that the figure then lacks, since the last step
 * is on another branch or a step between them replaces what was drawn. */
gboolean placement_draws_in_vain (const Placement *trace, guint n_steps, guint index);
