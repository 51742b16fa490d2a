/* What the command line of `smap open` asks for. */
#pragma once

#include "cli/workflow-options.h"
#include "opening.h"

/* @named are the arguments that are not options. The options are written into the text. */
Opening *opening_from_arguments (char **named, const WorkflowOptions *options, Registry *registry,
                                 GError **error);
