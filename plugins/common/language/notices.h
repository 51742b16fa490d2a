/* Sentences that a journal adds to an abstract. They differ too much to be found by their
 * recurrence, so they are known by their wording. */
#pragma once

#include "tokens.h"

/* "© 2020 The Authors." A notice may go on in the next sentence: "Ecology published by Wiley." */
gboolean is_publishers_notice (Span sentence, gboolean follows_notice);

/* "PATIENTS AND METHODS:" */
gboolean is_section_heading (Span sentence);
