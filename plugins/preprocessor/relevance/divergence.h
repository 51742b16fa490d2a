#pragma once

#include <smap.h>

/* For each column of @presence (records by terms, commonest term first; the values are not read):
 * how far the term's second-order co-occurrence is from that of all terms, in bits. */
double *second_order_divergences (SmapMatrix *presence, SmapJob *job, GError **error);
