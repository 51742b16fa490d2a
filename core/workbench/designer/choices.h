/* Edits that fill in what the user has not said yet, by the guidelines of the proposal. None of
 * them commits. */
#pragma once

#include "draft.h"

/* A proposal for the draft's data, steered by the step's parameters. */
Substrate *choose_substrate (Draft *draft, GError **error);

/* Adds and selects a region that is like the last, for the next value that none takes yet. */
void choose_region (Draft *draft, SmapBox box);

/* These change the selected region. */

/* Takes the commonest value of @attribute that no other region does. NULL picks the attribute. */
void choose_rule (Draft *draft, const char *attribute);

/* The label follows the value for as long as it is the same. */
void choose_value (Draft *draft, const char *value);

/* The id follows the label for as long as it is made from that. */
void choose_label (Draft *draft, const char *label);

/* Copies another region's axis of that attribute, so that the two align. NULL picks one. */
void choose_axis (Draft *draft, guint direction, const char *attribute);
