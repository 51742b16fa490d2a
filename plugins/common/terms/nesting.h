#pragma once

#include <smap.h>

/* Keeps the search linear when a "term" is a whole sentence. */
#define MAX_NESTED_WORDS 8

guint count_words (const char *key);

/* Terms by terms: for each term, how often it holds each of the @wanted terms as a shorter run of
 * two words or more. "deep neural network model" holds "neural network". */
SmapMatrix *find_nested_terms (SmapTerms *terms, const guint *wanted, guint n_wanted);
