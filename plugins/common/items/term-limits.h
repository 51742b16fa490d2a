/* The part of the vocabulary that describes documents: neither too rare to relate two of them, nor
 * too common to tell them apart. */
#pragma once

#include <smap.h>

typedef struct {
  int max_terms, min_records;
  double max_share;
} TermLimits;

/* For a struct with the fields of TermLimits. */
#define TERM_LIMIT_PARAMS(Params)                                                                  \
  SMAP_INT (Params, max_terms, "Use only this many terms, those in the most records; 0 for all"),  \
      SMAP_INT (Params, min_records,                                                               \
                "Leave out terms that fewer records use; 0 for between 2 and 5, by the number "    \
                "of records"),                                                                     \
      SMAP_DOUBLE (Params, max_share, "Leave out terms that a greater share of the records use",   \
                   .initial = 0.5, .max = 1)

/* The terms within the limits, commonest first. Warns of the records that are left with none. If no
 * term at all is within them, as among a handful of records, the limits are lifted. */
SmapTerms *limit_terms (SmapTerms *terms, TermLimits limits, SmapJob *job, GError **error);

/* The terms' keys as a column. */
SmapColumn *term_keys (SmapTerms *terms);

/* Records by @keys: the counts of those terms. A key that is no term gets an empty column. */
SmapMatrix *count_keys (SmapTerms *terms, SmapColumn *keys);
