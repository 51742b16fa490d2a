#pragma once

#include <smap.h>

#define BM25_USUAL_K1 1.2
#define BM25_USUAL_B 0.75

/* Okapi BM25's weight for each count f in a row whose counts add up to L:
 *
 *   idf · f (k1 + 1) / (f + k1 (1 - b + b L / mean L)),   idf = ln (1 + (N - n + ½) / (n + ½))
 *
 * where n of the N rows use the column. The 1 in the logarithm keeps common columns from counting
 * against a match. Robertson and Zaragoza 2009. */
SmapMatrix *bm25_weights (SmapMatrix *counts, double k1, double b);
