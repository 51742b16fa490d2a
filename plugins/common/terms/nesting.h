#pragma once

#include <smap.h>

guint count_words (const char *key);

/* Terms by terms: for each term, how often it holds each of the @wanted terms as a shorter run of
 * two words or more. "deep neural network model" holds "neural network". */
SmapMatrix *find_nested_terms (SmapTerms *terms, const guint *wanted, guint n_wanted);
