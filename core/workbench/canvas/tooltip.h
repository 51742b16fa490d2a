#pragma once

#include <smap.h>

/* What there is to say of a mark, as new plain text: its label, value and note, the number of its
 * records, and the part of it that is in @selection, which may be NULL. */
char *tooltip_text (SmapMark *mark, SmapRecordSet *selection);
