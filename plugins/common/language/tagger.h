#pragma once

#include "tokens.h"

typedef enum {
  STYLE_PROSE,      /* a capital inside the sentence marks a name */
  STYLE_TITLE_CASE, /* Most Words Have One */
  STYLE_CAPITALS,   /* ALL LETTERS ARE CAPITALS */
} SentenceStyle;

typedef struct {
  Token *tokens;
  guint n_tokens;
  SentenceStyle style;
  gboolean is_title; /* a title seldom has a finite verb: "Particle Swarm Searches" */
} Sentence;

/* Borrows @tokens, an array of Token, and finds their style. */
Sentence sentence_new (GArray *tokens, gboolean is_title);

/* Sets each token's tag. */
void tag_sentence (const Sentence *sentence);
