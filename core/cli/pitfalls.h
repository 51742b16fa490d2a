/* Mistakes that are easily made at the command line, and that the engine takes at their word. */
#pragma once

#include "engine/runner.h"

/* Where @name was not found as one kind of thing but is a shipped workflow or study, replaces
 * @error by the command that takes it. */
void pitfalls_redirect (const char *name, GError **error);

/* A step that changes what a figure was drawn from leaves the result without one. Fails if `--add`
 * put it there, and warns if the workflow's file did. */
gboolean pitfalls_check_plan (const Plan *plan, GError **error);

/* Warns of a view that shows, selects or finds no record. */
void pitfalls_check_view (const Run *run);
