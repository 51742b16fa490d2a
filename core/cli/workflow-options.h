/* The options with which `run`, `check` and `open` change a workflow. */
#pragma once

#include "engine/workflow.h"

typedef struct {
  char **use, **set, **add, **export, **focus, **expand, **control;
  char *seed, *page, *select, *filter, *show, *search, *title;
  char *threads, *output;
} WorkflowOptions;

void workflow_options_clear (WorkflowOptions *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (WorkflowOptions, workflow_options_clear)

/* Parses `COMMAND WORKFLOW [INPUT...] [OPTION...]`, and returns the workflow as they change it. */
Workflow *workflow_options_parse (WorkflowOptions *self, char **arguments, const char *summary,
                                  GError **error);

/* The two halves of that. The first returns the arguments that are not options. Unless the command
 * @runs a workflow it needs none, and takes neither --output nor --threads. */
char **workflow_options_read (WorkflowOptions *self, char **arguments, const char *usage,
                              const char *summary, gboolean runs, GError **error);
gboolean workflow_options_apply (const WorkflowOptions *self, Workflow *workflow, GError **error);
