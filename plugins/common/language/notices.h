/* Sentences that a journal adds to an abstract. They differ too much to be found by their
 * recurrence, so they are known by their wording. */
#pragma once

#include "tokens.h"

/* A text that is being read. Set only @rest. */
typedef struct {
  Span rest;
  gboolean has_begun, is_in_notice;
} Prose;

/* As next_sentence(), but it passes over publishers' notices: "© 2020 The Authors." */
gboolean next_own_sentence (Prose *prose, Span *sentence);

/* "PATIENTS AND METHODS:" */
gboolean is_section_heading (Span sentence);
