/* The options with which `run` and `check` change a workflow. */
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
