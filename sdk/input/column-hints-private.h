/* What a column's name implies, and the marks that stand for a missing value. */
#pragma once

#include "smap.h"

/* Whether a column of this name holds words or codes, even when all its values are digits. */
gboolean column_name_implies_text (const char *name);

/* For a cell among numbers or dates. */
gboolean text_means_missing (const char *text);

/* For a column of text. "NA" may be a title, a state or an id, but it is no abstract and no DOI. */
void column_clear_missing_marks (SmapColumn **column);
