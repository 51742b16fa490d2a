#pragma once

#include <smap.h>

/* Cuts @candidates down to those from which @count terms are to be chosen, commonest first, and
 * returns records by candidates. @nested is NULL, or as in nesting.h. */
SmapMatrix *keep_pool (GArray *candidates, SmapTerms *terms, SmapMatrix *nested, guint count);

/* @counts without the records that repeat an earlier one. The partners of one grant each file the
 * same abstract, which would make its own words seem a topic. */
SmapMatrix *without_copies (SmapMatrix *counts);
