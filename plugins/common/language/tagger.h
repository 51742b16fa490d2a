#pragma once

#include "tokens.h"

typedef enum {
  STYLE_PROSE,      /* a capital inside the sentence marks a name */
  STYLE_TITLE_CASE, /* Most Words Have One */
  STYLE_CAPITALS,   /* ALL LETTERS ARE CAPITALS */
} SentenceStyle;

SentenceStyle sentence_style (const Token *tokens, guint n_tokens);

/* Sets each token's tag. @is_title: the words are a title or heading, which seldom has a finite
 * verb, so that "Particle Swarm Searches" ends in a noun. */
void tag_sentence (Token *tokens, guint n_tokens, SentenceStyle style, gboolean is_title);
