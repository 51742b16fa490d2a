#pragma once

#include "tagger.h"

/* @label is the phrase as a map should show it. @case_is_known is FALSE where a title or the
 * start of a sentence hid how the author would write it, and the lexicon had to guess. */
typedef void (*PhraseFunc) (const GString *label, gboolean case_is_known, gpointer user_data);

/* Calls @found for each noun phrase of a tagged sentence. @label is scratch space. */
void find_noun_phrases (const Token *tokens, guint n_tokens, SentenceStyle style, GString *label,
                        PhraseFunc found, gpointer user_data);

/* Appends the token as it would be written inside a sentence. Returns whether it was written so
 * already. */
gboolean append_in_natural_case (GString *label, const Token *token, SentenceStyle style,
                                 gboolean starts_sentence);
