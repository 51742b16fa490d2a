#pragma once

#include "tagger.h"

/* Appends token @i as it would be written inside a sentence. Returns FALSE if a title or the start
 * of the sentence hid how the author would write it, so that the lexicon had to guess. */
gboolean append_in_natural_case (GString *label, const Sentence *sentence, guint i);
