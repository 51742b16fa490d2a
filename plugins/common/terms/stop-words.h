#pragma once

#include <smap.h>

/* The first choices of a `language` parameter; the languages follow, in the order of the lists. */
enum {
  STOP_WORDS_AUTO,
  STOP_WORDS_NONE,
  STOP_WORDS_ENGLISH
};

#define STOP_WORD_CHOICES                                                                          \
  "auto|none|english|dutch|french|german|italian|portuguese|russian|spanish|swedish"

/* The set of a language's function words, in lower case. For STOP_WORDS_AUTO, those of each
 * language that has a fair share of @terms. */
GHashTable *stop_words_new (guint choice, SmapTerms *terms);
