/* Where each view of a figure stands on the page, and what its plugin is told of its state. */
#pragma once

#include "plan.h"

gboolean step_is_hidden (const ViewState *state, const PlanStep *step);

/* A view for @layout, one of a figure's @steps, with all but the sets of records. Views with no
 * place of their own stand in a row, and one that is alone or hidden takes the whole page. */
SmapView *pane_make_view (const ViewState *state, SmapSize page, const GPtrArray *steps,
                          const PlanStep *layout);

/* Warns of each control that is set, but that the scene does not offer. */
void pane_check_controls (const ViewState *state, SmapScene *scene, SmapJob *job);
