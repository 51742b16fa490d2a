#pragma once

#include <smap.h>

/* Keeps @count of @candidates, a longer array of Candidate that is sorted by relevance: the first
 * @n_best, and those that do most for the records which these leave out. @presence is records by
 * candidates. */
void keep_for_coverage (GArray *candidates, SmapMatrix *presence, guint n_best, guint count);
