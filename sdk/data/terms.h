#pragma once

#include "column.h"
#include "matrix.h"

/* A vocabulary, and how often each record uses each of its terms. */
SMAP_DECLARE_SHARED (SmapTerms, smap_terms)

/**
 * smap_terms_new:
 * @keys: each term's normal form, by which it is matched: unique and in lower case
 * @labels: each term as a reader should see it
 * @counts: records by terms
 */
SmapTerms *smap_terms_new (SmapColumn *keys, SmapColumn *labels, SmapMatrix *counts);

guint smap_terms_length (SmapTerms *self);
const char *smap_terms_key (SmapTerms *self, guint term);
const char *smap_terms_label (SmapTerms *self, guint term);

/**
 * smap_terms_counts:
 *
 * Returns: (transfer none): records by terms
 */
SmapMatrix *smap_terms_counts (SmapTerms *self);
