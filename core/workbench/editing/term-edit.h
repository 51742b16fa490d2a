/* Writes dropped and merged terms into the workflow. */
#pragma once

#include "session/session.h"

/* Drops @terms, which the step @seen_at shows, or with a @replacement merges them into that. They
 * go into a step that has a parameter for them, where the last terms are made. If there is none,
 * one is added. It is one step of the history. Returns that step's id as new text. */
char *session_rewrite_terms (Session *self, const char *seen_at, const char *const *terms,
                             const char *replacement, GError **error);
