/* Shows the selection and the search on the marks of any layout that asks for it. Both change a
 * scene that nobody else has yet. */
#pragma once

#include "view-state.h"

/* Proportional highlighting (Rios-Berrios et al. 2012): within each SMAP_MARK_SHOWS_SHARE mark, a
 * mark of the role "highlight" whose area is the selected part of the whole, times the state's
 * scale. */
void highlight_selection (SmapScene *scene, const ViewState *state);

/* Colours each SMAP_MARK_SHOWS_MATCH mark by the mean score of its records, against the mark that
 * has the highest, and greys those with no match. */
void colour_by_match (SmapScene *scene, SmapColumn *scores, const ViewState *state);
