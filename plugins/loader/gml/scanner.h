/* Splits GML into brackets and words: keys, numbers and strings. */
#pragma once

#include "common/reading/line-reader.h"

typedef enum {
  TOKEN_END,
  TOKEN_OPEN,
  TOKEN_CLOSE,
  TOKEN_WORD,
  TOKEN_STRING,
  TOKEN_UNCLOSED_STRING,
} Token;

typedef struct {
  LineReader *lines;
  GString *text; /* of the last word or string */
  const char *rest;
  guint line; /* on which the last token began */
} Scanner;

Token scan (Scanner *self);
