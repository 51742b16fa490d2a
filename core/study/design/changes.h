/* What <add>, <use>, <set> and <vary> do to a workflow. */
#pragma once

#include "engine/registry.h"
#include "engine/workflow.h"
#include "study.h"

typedef struct {
  const Study *study;
  Registry *registry;
  Workflow *workflow;
} Target;

/* Whether the workflow has the element's step, and that step's plugin any parameter that the
 * element names. A generated sample's parameter fits too, whichever loader the workflow has. */
gboolean change_fits (const Target *target, const xmlNode *node);

/* Whether the element sets a parameter that only the generated sample has. */
gboolean change_is_of_sample (const Target *target, const xmlNode *node);

/* @value is the plugin or the parameter's value. The plugin "none" leaves the step out. */
gboolean change_apply (const Target *target, const xmlNode *node, const char *value,
                       GError **error);
