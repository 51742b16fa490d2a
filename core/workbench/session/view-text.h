/* Puts a view state back into the text of a workflow. */
#pragma once

#include "engine/workflow.h"

/* A copy of @state without the panes of steps that @workflow no longer has. */
ViewState *view_state_for (const ViewState *state, const Workflow *workflow);

/* @text must be a workflow. Its comments stay, and so do the <view>'s page and filter. */
char *text_with_view (const char *text, const ViewState *state);
