/* What a column's name implies, and the marks that stand for a missing value. */
#pragma once

#include "smap.h"

/* Whether a column of this name holds words or codes, even when all its values are digits. */
gboolean column_name_implies_text (const char *name);

/* A name such as "award number" or "version", whose column may hold codes or quantities. */
gboolean column_name_may_be_code (const char *name);

/* Whether @text, which reads as a number, is spelt as a code that the number would not give back:
 * "2E3", or under such a name "3.10". */
gboolean number_may_be_code (const char *text, gboolean name_may_be_code);

/* For a cell among numbers or dates. */
gboolean text_means_missing (const char *text);

/* For a column of text. "NA" may be a title, a state or an id, but it is no abstract and no DOI. */
void column_clear_missing_marks (SmapColumn **column);
