#pragma once

#include "tagger.h"

/* @label is the phrase as a map should show it; see append_in_natural_case() for the flag. */
typedef void (*PhraseFunc) (const GString *label, gboolean case_is_known, gpointer user_data);

/* Calls @found for each noun phrase of a tagged sentence. @label is scratch space. */
void find_noun_phrases (const Sentence *sentence, GString *label, PhraseFunc found,
                        gpointer user_data);
