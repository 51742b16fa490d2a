/* A workflow that is ready to run: each step has its plugin, with its parameters set, and will get
 * the parts that it needs. Steps that the workflow implies are added: the preprocessors that supply
 * a missing part, the metrics that <require> names, and the automatic exporters. */
#pragma once

#include "registry.h"
#include "workflow.h"

typedef struct PlanStep PlanStep;
struct PlanStep {
  char *id;
  const Manifest *manifest;
  GObject *plugin;
  const PlanStep *from; /* NULL for a loader */
  SmapParts parts;      /* of the dataset that it gives */
  gboolean implied;
};

typedef struct {
  const Workflow *workflow; /* both borrowed */
  Registry *registry;
  GPtrArray *steps; /* in running order; the last one's dataset is the result */
} Plan;

Plan *plan_new (const Workflow *workflow, Registry *registry, GError **error);

/* Also gives the id of the step that is at fault, if one is. It is borrowed from the workflow. */
Plan *plan_new_or_blame (const Workflow *workflow, Registry *registry, const char **culprit,
                         GError **error);
void plan_free (Plan *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Plan, plan_free)
