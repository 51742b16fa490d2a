/* Cuts plain UTF-8 text into sentences, and sentences into tokens. */
#pragma once

#include "lexicon.h"

typedef struct {
  const char *text;
  gsize length;
} Span;

typedef enum {
  TOKEN_WORD,    /* has a letter; may hold digits and hyphens: "X-ray", "CO2", "3D" */
  TOKEN_NUMBER,  /* "12", "3.5", "1990-95" */
  TOKEN_FORMULA, /* mathematics or an address: "L_X", "z=2", "http://example.org" */
  TOKEN_MARK,    /* punctuation or a symbol */
} TokenKind;

typedef enum {
  CASE_LOWER,
  CASE_CAPITALISED, /* "Arctic", "Navier-Stokes" */
  CASE_UPPER,       /* "DNA", "CO2" */
  CASE_MIXED,       /* "mRNA", "GRBs" */
} TokenCase;

typedef struct {
  const char *text;
  const Word *word; /* NULL if the lexicon does not have it */
  guint length;
  guint32 pending_hash; /* for tokenise() alone: not 0 if the word is still to be looked up */
  TokenKind kind;
  TokenCase casing;
  Tag tag; /* set by tag_sentence() */
} Token;

/* Takes the next sentence off the front of @text; FALSE when none is left. A colon and a line
 * feed end a sentence too, so that a heading stands alone. A NUL must follow @text. */
gboolean next_sentence (Span *text, Span *sentence);

/* Replaces the contents of @tokens, an array of Token, which point into @text. */
void tokenise (Span text, GArray *tokens);

/* Describes a token that was cut out by other means. */
Token token_new (const char *text, gsize length);
